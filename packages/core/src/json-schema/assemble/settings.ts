import {
  DEFINED,
  type Definition,
  newRule,
  NOT_NULL,
  RECURSIVE_DEFAULT,
  REQUIRED,
  REQUIRED_NOT_NULL,
  RuleTest,
  TYPE,
} from '../../engine';
import { readKey, writeKey } from '../../path/access';
import { isObject } from '../../schema/object-keys';
import { fieldMetaOf } from '../form/field-meta';
import { titleOf } from '../form/titles';
import { kindOf, type Node } from '../node';
import { childLocation, childNodes, type InstanceLocation, collectSubschemas } from './location';

/** Worded as `required()`, but not it: a form gives `null` for such a key when it is left empty. */
const REQUIRED_OR_NULL = /* @__PURE__ */ newRule('optionality', {
  group: 'mixed',
  key: 'required',
});

/**
 * The first default that the location would accept. The specification lets a default be invalid, and
 * filling that in would fail a value that is valid.
 */
function defaultOf(nodes: readonly Node[], location: InstanceLocation): unknown {
  const { context, roots } = location;
  const isValid = (value: unknown): boolean =>
    roots.every((root) => context.validatorOf(root).isValidSync(value, { strict: true }));
  const isUsable = (value: unknown): boolean => {
    if (!isObject(value)) return isValid(value);
    // An object is completed by its fields' defaults, which in a recursive one would never end.
    if (nodes.some((node) => node.isRecursive)) return false;
    const completed = { ...value } as Record<string, unknown>;
    for (const key of nodes.flatMap((node) => [...node.required])) {
      if (readKey(completed, key) !== undefined) continue;
      const field = collectSubschemas(childNodes(nodes, key), 'mixed').nodes;
      writeKey(completed, key, defaultOf(field, childLocation(location, nodes, key)));
    }
    return isValid(completed);
  };
  return nodes.find((node) => node.default !== undefined && isUsable(node.default))?.default;
}

/** Where a location takes several kinds, its default belongs to the schema of one of them. */
function isDefaultFor(type: string, fallback: unknown): boolean {
  if (fallback === undefined) return false;
  return fallback === null || ['mixed', 'date', kindOf(fallback)].includes(type);
}

/** A property is called by its own title, or else by its key. Only a row may take its type's. */
function labelOf({ roots, presence, role }: InstanceLocation): string | undefined {
  if (role === 'entry') return undefined;
  return titleOf(roots, presence === 'root' || presence === 'item');
}

function addAnnotations(def: Definition, nodes: readonly Node[], location: InstanceLocation): void {
  const { spec } = def;
  const label = labelOf(location);
  if (label) spec.label = label;
  const annotations = nodes.map((node) => node.annotations).reverse();
  const { description, ...others } = Object.assign({}, ...annotations) as Record<string, unknown>;
  if (description !== undefined) spec.meta = { description };
  // A file's control does not say which of two formats it was made from.
  if (nodes.some((node) => node.format === 'binary')) others.format = 'binary';
  if (Object.keys(others).length) spec.meta = { ...spec.meta, jsonSchema: others };

  if (others.readOnly === true && location.presence !== 'root') spec.readOnly = true;

  const field = fieldMetaOf(def.type, nodes, location);
  if (field) spec.meta = { ...spec.meta, field };

  const { presence, withoutDefaults } = location;
  const isWithheld = presence === 'offered' || withoutDefaults;
  const fallback = isWithheld ? undefined : defaultOf(nodes, location);
  if (isDefaultFor(def.type, fallback)) spec.default = fallback;
  // An absent object is not built from its fields, and an optional list is not `[]`.
  else if (def.members && location.presence !== 'root') {
    const recurs = location.presence === 'required' && nodes.some((node) => node.isRecursive);
    spec.default = recurs && !def.members.isList ? RECURSIVE_DEFAULT : undefined;
  }
}

/** Gives a definition that is being made its presence, its label, its default and its annotations. */
export function addSettings(
  def: Definition,
  nodes: readonly Node[],
  location: InstanceLocation,
  nullable: boolean,
): void {
  const { presence, messages, validateOnly } = location;
  const optional = presence === 'optional' || presence === 'offered';
  def.spec = { ...def.spec, optional, nullable: nullable && presence !== 'offered' };
  // A verdict needs no words, and the usual ones would read the whole value to print it.
  const wrongType = validateOnly ? '${path} has the wrong type' : messages.find('type');
  const missing = messages.find('required', 'dependentRequired', 'dependencies');
  if (wrongType) def.typeTest = new RuleTest(TYPE, wrongType);
  if (!optional) {
    const nullableRule = presence === 'required' ? REQUIRED_OR_NULL : DEFINED;
    def.absentTest = new RuleTest(nullable ? nullableRule : REQUIRED, missing);
    if (!nullable) def.nullTest = new RuleTest(REQUIRED_NOT_NULL, missing);
  } else if (wrongType && !nullable) def.nullTest = new RuleTest(NOT_NULL, wrongType);
  if (!validateOnly) addAnnotations(def, nodes, location);
}
