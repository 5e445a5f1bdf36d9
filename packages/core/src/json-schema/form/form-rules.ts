import { extrasOf, type FieldDescription, type FormRules, type Frame } from '../../engine';
import { readableName } from '../../errors/form-messages';
import { toLocalTime, withLocalOffset } from '../../formats/control-time';
import { readKey } from '../../path/access';
import { copyValue } from '../../path/values';
import type { ApplicableSchemas } from '../assemble/applicable-schemas';
import { decide } from '../assemble/decide';
import { evaluate } from '../assemble/evaluation';
import { intendedKinds } from '../assemble/kinds';
import { type InstanceLocation, possibleTypes } from '../assemble/location';
import { satisfies } from '../assemble/score-branch';
import { ANYTHING, commonValues, TYPES } from '../node';
import { offersAt, sharesOneControl } from './alternatives';
import { checkedFormat, offeredValues } from './field-meta';
import { describeProperty, type EmptyRules, importedInput } from './imported-input';
import { listedValuesOf } from './listed-values';

function emptyRulesOf({ presence, roots, context }: InstanceLocation): EmptyRules {
  return {
    isProperty: presence !== 'root' && presence !== 'item',
    allows: (empty, frame) => roots.every((root) => satisfies(context, root, empty, frame)),
  };
}

function isEmptyText(raw: unknown): boolean {
  return raw === undefined || raw === '';
}

/** The one value of a required property. A lone `true` is consent, which only the user can give. */
function constantOf({ roots, presence, role }: InstanceLocation): unknown {
  if (presence !== 'required' || role === 'deciding') return undefined;
  const [value, ...more] = commonValues(roots.map((root) => root.allowedValues)) ?? [];
  return more.length || value === true || value === null ? undefined : value;
}

/** A tuple without the empty items at its end that it need not have. */
function withoutEmptyTail(
  { certain }: ApplicableSchemas,
  frame: Frame,
  items: unknown[],
): unknown[] {
  const least = Math.max(0, ...certain.nodes.map(({ limits }) => limits.minItems ?? 0));
  const isEmptyAt = (index: number): boolean => {
    const item = readKey(items, index);
    const nodes = certain.nodes.flatMap((node) => node.prefixItems[index] ?? []);
    if (!nodes.length) return false;
    return isEmptyText(item) || (item === null && !(possibleTypes(nodes) & TYPES.null));
  };
  let end = items.length;
  while (end > 0 && isEmptyAt(end - 1)) end--;
  const { optional, nullable } = frame.plan.def.spec;
  const length = end === 0 && (optional || nullable) ? 0 : Math.max(end, least);
  return length >= items.length ? items : Array.from({ length }, (_item, index) => items[index]);
}

function describeAlternatives(
  applicable: ApplicableSchemas,
  frame: Frame,
  description: FieldDescription,
): void {
  const options = offersAt(applicable.location);
  const kind = applicable.kind === 'mixed' ? 'string' : applicable.kind;
  const first = options.findIndex(({ type }) => type === kind);
  if (first < 0) return;
  const { branching } = options[first] ?? {};
  const branches = branching ? decide(evaluate(applicable, frame), branching).taken : [];
  const taken = options.findIndex(
    ({ type, branch }) => type === kind && !!branch && branches.includes(branch),
  );
  description.alternatives = {
    label: description.label,
    options: options.map(({ label, type, keys }) => ({ label, type, keys })),
    taken: taken < 0 ? first : taken,
  };
}

/** What the description of a location's field says, whatever its value. */
type ControlFacts = Partial<FieldDescription> & { placeholder?: string };

function describeControl({ location, kind, certain }: ApplicableSchemas): ControlFacts {
  const { roots } = location;
  const kinds = intendedKinds(roots);
  const options = offeredValues(roots, kind);
  const isStructured = options?.some((option) => typeof option === 'object' && kind !== 'date');
  if (isStructured || (kinds.length > 1 && sharesOneControl(roots, kinds))) {
    // Its control must not change with the kind of what has been entered so far.
    const words = options ? undefined : listedValuesOf(roots, 'string');
    return { type: 'mixed', holds: undefined, options, format: undefined, ...placeholderOf(words) };
  }
  const listsOwnOptions = certain.nodes.some((node) => node.listsOptions);
  if (!options || kinds.length < 2 || listsOwnOptions) return {};
  // Beside other kinds, `false` is an answer that a checkbox could not give.
  return kind === 'boolean' ? { type: 'mixed', options } : { options };
}

function placeholderOf(words: readonly unknown[] | undefined): { placeholder?: string } {
  return words ? { placeholder: words.join(', ') } : {};
}

/** How the values of one kind at a location behave in a form. */
export function formRulesOf(applicable: ApplicableSchemas): FormRules {
  const { location, kind, certain } = applicable;
  const rules = emptyRulesOf(location);
  const constant = constantOf(location);
  const isTuple = kind === 'array' && certain.nodes.some((node) => node.prefixItems.length);
  const isListed = certain.nodes.some((node) => node.allowedValues);
  const isTime = kind === 'string' && checkedFormat(certain.nodes, location) === 'time';
  const isTextItem = location.presence === 'item' && (kind === 'string' || kind === 'mixed');
  const takesConstant = ({ raw }: Frame): boolean =>
    constant !== undefined && (raw === null || isEmptyText(raw) || !!location.isInPickedBranch);
  let control: ControlFacts | undefined;
  const controlFacts = (): ControlFacts => {
    control ??= describeControl(applicable);
    return control;
  };

  return {
    input(frame) {
      const { raw } = frame;
      if (location.role === 'omitted') {
        extrasOf(frame).blank = true;
        return undefined;
      }
      if (takesConstant(frame)) return copyValue(constant);
      // Nothing describes it, so nothing says that its text must not be blank.
      if (raw === '' && location.roots[0] === ANYTHING) return raw;
      // An item cannot be left out, so blank text is its value wherever the document allows that.
      if (raw === '' && isTextItem && rules.allows(raw, frame)) return raw;
      if (isTime && typeof raw === 'string')
        return importedInput(frame, rules, withLocalOffset(raw));
      if (!isTuple || isListed) return importedInput(frame, rules);
      const isList = Array.isArray(raw);
      const input = importedInput(
        frame,
        rules,
        isList ? withoutEmptyTail(applicable, frame, raw) : raw,
      );
      return !isList && Array.isArray(input) ? withoutEmptyTail(applicable, frame, input) : input;
    },
    options: () => controlFacts().options,
    describe(frame, description: FieldDescription) {
      const { placeholder, ...facts } = controlFacts();
      Object.assign(description, facts);
      if (isTime) {
        description.format = 'time';
        description.time = { toText: toLocalTime, fromText: withLocalOffset };
      }
      if (placeholder) addFieldMeta(description, { placeholder });
      // An entry is there for as long as its row is on the page.
      if (rules.isProperty && location.role !== 'entry') describeProperty(frame, description);
      if (location.role === 'leftOver') description.isLeftOver = true;
      if (location.role === 'misfit') description.isMisfit = true;
      if (location.role === 'entry') labelEntry(description, String(frame.key));
      describeAlternatives(applicable, frame, description);
      if (constant === undefined) return;
      description.getDefault = () => copyValue(constant);
      if (takesConstant(frame) && frame.raw !== constant) description.shownValue = constant;
    },
  };
}

/** An entry's key is the user's own text, so `es5-shim` must not read "Es 5 shim". */
function labelEntry(description: FieldDescription, key: string): void {
  const isOneWord = /^\p{Ll}{2,}$/u.test(key);
  if (!isOneWord && description.label === readableName([key])) description.label = key;
}

function addFieldMeta(description: FieldDescription, field: object): void {
  const { meta } = description;
  description.meta = { ...meta, field: { ...field, ...(meta?.field as object | undefined) } };
}

/** For a location that allows no value but perhaps `null`. A form has nothing to ask there. */
export function rulesForNoValue(location: InstanceLocation): FormRules {
  const rules = emptyRulesOf(location);
  return {
    input: (frame) => (location.role === 'omitted' ? undefined : importedInput(frame, rules)),
    describe(frame, description: FieldDescription) {
      const isEmpty = frame.raw == null || frame.raw === '';
      if (isEmpty && rules.isProperty && !description.required) description.skipped = true;
    },
  };
}
