// A record may spell a value in any way that its schema casts: 1 for true, text for a number.
import { optionFinder } from '../../formats/option-index';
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
 * Whether a transform has put a container's values where its fields are, as `json()`, `from()` and
 * `camelCase()` do, and would leave them there. Controls can only show and edit them in that shape.
 */
function isReshaped(frame: ContainerFrame): boolean {
  const { plan, raw, input, extras } = frame;
  if (extras?.blank || !isPlain(input)) return false;
  if (isPlain(raw)) {
    if (plan.members.isList) return false;
    const hasMovedKey = otherKeys(plan.members, raw).some((key) => !Object.hasOwn(input, key));
    const hasNewField = layoutOf(plan.members).keys.some(
      (key) => Object.hasOwn(input, key) && !Object.hasOwn(raw, key),
    );
    if (!hasMovedKey || !hasNewField) return false;
  }
  return isSameContent(transform(plan, input, frame), input);
}

function collect(unresolved: Frame | undefined, found: Respelling[]): void {
  if (unresolved?.raw == null || unresolved.plan.ref) return;
  try {
    const frame = resolveAndCoerce(unresolved);
    if (frame.plan.def.skip) return;
    if (holdsChildren(frame)) {
      if (frame.input !== frame.raw) {
        if (!isReshaped(frame)) return;
        found.push({ segments: segmentsOf(frame), value: frame.input });
      }
      for (const key of childKeys(frame)) collect(childAt(frame, key), found);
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
    collect(startRun(schema, values, { mode: 'form', context: options.context }), found);
  } catch {
    // The values are cyclic, which their first run reports.
  }
  return found;
}
