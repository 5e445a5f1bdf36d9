// A record may spell a value in any way that its schema casts: 1 for true, text for a number.
import { optionFinder } from '../../formats/option-index';
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { oncePerList } from '../../path/per-list';
import { isPlain, isSameContent } from '../../path/values';
import { resolveAndCoerce } from '../conditions/cycles';
import type { SchemaLike } from '../model/definition';
import { layoutOf } from '../model/plan';
import { childAt, childKeys, otherKeys } from '../run/children';
import { type ContainerFrame, DepthError, type Frame, holdsChildren, STRICT } from '../run/frame';
import { segmentsOf } from '../run/paths';
import { startRun } from '../run/start';
import { allowedValues } from '../run/steps';
import { transform } from '../run/transform';
import type { FieldOptions } from './types';

/** A loaded value as a form holds it. */
export interface Respelling {
  /** Where it is. */
  segments: Segment[];
  /** What to hold there. */
  value: unknown;
}

const finderOf = /* @__PURE__ */ oncePerList(optionFinder);

/** A raw value in its field's type, by the built-in coercion alone, if that can read it. */
function coerced({ plan, raw, strictness }: Frame, formMode: boolean): unknown {
  if (plan.isType(raw)) return raw;
  const coercion = plan.def.transforms.find(({ builtIn }) => builtIn === 'coercion');
  if (!coercion || !plan.def.spec.coerce || strictness === STRICT) return undefined;
  const value = (coercion as (raw: unknown, formMode: boolean) => unknown)(raw, formMode);
  return plan.isType(value) ? value : undefined;
}

/**
 * What a control shows for a frame, where that is not its raw value. Other transforms count only for
 * a choice, or where nothing else reads the value: one that doubles a number would otherwise be
 * applied again with every edit.
 */
export function shownValueOf(frame: Frame, isChoice: boolean): unknown {
  const { raw, plan, input, hasType, extras } = frame;
  if (!hasType || raw == null || extras?.blank || plan.ref) return undefined;
  if (plan.members) return typeof raw === 'object' ? undefined : input;
  const value = isChoice ? input : (coerced(frame, true) ?? input);
  return value === raw ? undefined : value;
}

function respelled(frame: Frame): unknown {
  if (frame.extras?.blank) return undefined;
  if (!frame.hasType) return coerced(frame, false);
  // `oneOf` goes by identity, which nothing that was loaded has.
  const options = isPlain(frame.raw) ? allowedValues(frame) : undefined;
  const option = options?.[finderOf(options)(frame.raw)];
  return option === frame.raw ? undefined : option;
}

/**
 * A container as its transforms make it, if they put its values where its fields are, as `json()`,
 * `from()` and `camelCase()` do. Controls can only show and edit them in that shape.
 */
function reshaped(frame: ContainerFrame): unknown {
  const { plan, raw, extras, strictness } = frame;
  if (extras?.blank || strictness === STRICT) return undefined;
  const areBuiltIn = plan.def.transforms.every(({ builtIn }) => builtIn);
  const value = areBuiltIn ? transform(plan, raw) : frame.input;
  if (value === raw || !isPlain(value)) return undefined;
  if (isPlain(raw)) {
    const { members } = plan;
    const dropsKey = otherKeys(members, raw).some((key) => !Object.hasOwn(value, key));
    const fillsField = layoutOf(members).keys.some(
      (key) => readKey(value, key) !== readKey(raw, key),
    );
    const movesKey = areBuiltIn ? dropsKey || fillsField : dropsKey && fillsField;
    if (members.isList || !movesKey) return undefined;
  }
  // The transforms run again on what the form holds.
  return isSameContent(transform(plan, value, frame), value) ? value : undefined;
}

function collectRespellings(unresolved: Frame | undefined, found: Respelling[]): void {
  if (unresolved?.raw == null || unresolved.plan.ref) return;
  try {
    const frame = resolveAndCoerce(unresolved);
    if (frame.plan.def.skip) return;
    if (holdsChildren(frame)) {
      const shape = reshaped(frame);
      if (shape) found.push({ segments: segmentsOf(frame), value: shape });
      // What any other transform has made of a container has no place in the values.
      else if (frame.input !== frame.raw) return;
      for (const key of childKeys(frame)) collectRespellings(childAt(frame, key), found);
      return;
    }
    const value = respelled(frame);
    if (value !== undefined) found.push({ segments: segmentsOf(frame), value });
  } catch (error) {
    // A callback of the schema threw. The field's first run reports that as its error.
    if (error instanceof DepthError) throw error;
  }
}

/**
 * The loaded values that a form must spell otherwise. Form mode refuses `'1e3'` and `'May 3, 2024'`,
 * as from a user they may be slips, but a record that holds them is valid.
 */
export function respell(schema: SchemaLike, values: unknown, options: FieldOptions): Respelling[] {
  const found: Respelling[] = [];
  try {
    collectRespellings(startRun(schema, values, { mode: 'form', context: options.context }), found);
  } catch {
    // The values are cyclic, which their first run reports.
  }
  return found;
}
