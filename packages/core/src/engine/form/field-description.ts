import type { Wording } from '../../errors/wording';
import { oncePerList } from '../../path/per-list';
import { printPath, type Segment } from '../../path/segments';
import { hasChildSchemas, isRef, type Test } from '../model/definition';
import type { Plan } from '../model/plan';
import { layoutOf } from '../model/plan';
import { childKeys } from '../run/children';
import { isHidden } from '../run/coerce';
import { ownDefault } from '../run/default-input';
import { type Frame, holdsChildren } from '../run/frame';
import { formLabel, labelOf } from '../run/issues';
import type { Location } from '../run/locate';
import { segmentsOf } from '../run/paths';
import { allowedValues, isRequired, plansWithSteps } from '../run/steps';
import { isCheckbox, isInOptional } from './form-mode';
import { limitsOf, NO_LIMITS } from './limits';
import { shownValueOf } from './spelling';
import type { FieldDescription } from './types';

const FORMATS = ['email', 'url', 'date'] as const;

const hasRef = /* @__PURE__ */ oncePerList((values) => values.some(isRef));

/** How a field wants its text if it is an ISO date-time. */
export function datetimeOf(
  frame: Frame,
  tests = plansWithSteps(frame).flatMap((plan) => plan.tests),
): FieldDescription['datetime'] {
  if (!tests.some(({ rule }) => rule.name === 'datetime')) return undefined;
  const precision = tests.find(({ rule }) => rule.name === 'datetime_precision')?.limit;
  return { precision: precision as number | undefined };
}

function always(value: unknown): () => unknown {
  return () => value;
}

/** A path with no schema of its own: inside a `mixed` value, or in a branch that is not taken. */
export function describeUnknown(
  segments: Segment[],
  skipped: boolean,
  wording: Wording,
): FieldDescription {
  return {
    segments,
    path: printPath(segments),
    type: undefined,
    active: false,
    skipped,
    required: false,
    nullable: false,
    label: formLabel(segments, undefined, wording),
    options: undefined,
    format: undefined,
    datetime: undefined,
    shownValue: undefined,
    meta: undefined,
    readOnly: false,
    computed: undefined,
    limits: NO_LIMITS,
    holds: undefined,
    hasOutputChildren: false,
    output: undefined,
    children: [],
    members: [],
    getDefault: always(undefined),
  };
}

/** Whether a frame's value comes from the default of a container that was left empty. */
function isInDefault({ parent }: Frame): boolean {
  return !!parent && (!!parent.extras?.blank || isInDefault(parent));
}

/** A form keeps every field's description, so only a default that needs its run holds on to it. */
function defaultGetter(frame: Frame, reached: boolean, checkbox: boolean): () => unknown {
  if (reached && frame.raw !== undefined && isInDefault(frame)) return always(frame.raw);
  if (frame.plan.def.spec.default !== undefined) return () => ownDefault(frame);
  return always(checkbox ? false : undefined);
}

function isReadOnly(frame: Frame | undefined): boolean {
  return !!frame && (!!frame.plan.def.spec.readOnly || isReadOnly(frame.parent));
}

function isLeftOut(frame: Frame | undefined): boolean {
  return !!frame && (isHidden(frame) || isLeftOut(frame.parent));
}

function isInComputed({ parent }: Frame): boolean {
  return !!parent && (!!parent.extras?.isComputed || isInComputed(parent));
}

function computedValueOf(frame: Frame): FieldDescription['computed'] {
  const { extras, raw, run } = frame;
  if (!extras?.isComputed || isInComputed(frame)) return undefined;
  const mayReadGiven = frame.declared.def.type === 'lazy' || run.tracker?.metCycle;
  return { value: raw, isReusable: !extras.refusal && !mayReadGiven };
}

/** A `sequence` that names no control of its own takes that of its steps. */
function metaOf({ def }: Plan, plans: readonly Plan[]): FieldDescription['meta'] {
  const { meta } = def.spec;
  const withField = plans.find((plan) => plan.def.spec.meta?.field)?.def.spec.meta;
  return !withField || meta?.field ? meta : { ...meta, field: withField.field };
}

function mustBeChecked(tests: Test[], allowed: readonly unknown[] | undefined): boolean {
  if (allowed?.some(isRef)) return false;
  if (allowed && !allowed.includes(false)) return true;
  return tests.some(({ rule, limit }) => rule.name === 'is-value' && limit === 'true');
}

export function describeLocation({ frame, beyond, reached, skipped }: Location): FieldDescription {
  const { def, members, ref } = frame.plan;
  const segments = segmentsOf(frame);
  if (beyond.length) {
    const holdsAnything = members ? !hasChildSchemas(members) : def.type === 'mixed';
    const unknown = describeUnknown(
      [...segments, ...beyond],
      skipped || !holdsAnything,
      frame.run.options,
    );
    unknown.readOnly = isReadOnly(frame);
    return unknown;
  }
  const named = members ? layoutOf(members).keys : [];
  const allowed = allowedValues(frame);
  const plans = plansWithSteps(frame);
  const tests = plans.flatMap((plan) => plan.tests);
  const checkbox = isCheckbox(frame);
  const isSent = reached && !isLeftOut(frame);
  const hasOutputChildren = isSent && holdsChildren(frame);
  const options = allowed && !hasRef(allowed) ? allowed : undefined;
  const description: FieldDescription = {
    segments,
    path: printPath(segments),
    type: ref ? 'ref' : def.type,
    active: reached,
    skipped,
    required: checkbox ? mustBeChecked(tests, allowed) : isRequired(frame),
    nullable: def.spec.nullable,
    label: labelOf(frame) ?? '',
    options,
    format: FORMATS.find((format) => tests.some(({ rule }) => rule.name === format)),
    datetime: datetimeOf(frame, tests),
    shownValue: shownValueOf(frame, !!options),
    inOptional: checkbox && isInOptional(frame),
    meta: metaOf(frame.plan, plans),
    readOnly: plans.some((plan) => plan.def.spec.readOnly) || isReadOnly(frame.parent),
    computed: computedValueOf(frame),
    limits: limitsOf(frame, tests),
    holds: members && (members.isList ? 'items' : 'keys'),
    hasOutputChildren,
    output: isSent && !hasOutputChildren ? frame.input : undefined,
    children: reached && frame.hasType ? childKeys(frame) : [],
    members: members?.isList ? named.map(Number) : named,
    getDefault: defaultGetter(frame, reached, checkbox),
    takesOthers: !!members?.rest,
    alternatives: frame.extras?.alternatives,
  };
  if (def.spec.staysAbsent) description.staysAbsent = true;
  def.spec.formRules?.describe(frame, description);
  return description;
}
