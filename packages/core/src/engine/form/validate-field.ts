import type { Issue } from '../../errors/issue';
import { readableName } from '../../errors/form-messages';
import { parsePath, printPath, type Segment } from '../../path/segments';
import { type SchemaLike, isRef } from '../model/definition';
import { isCheckbox } from './form-mode';
import { extrasOf, type Frame, segmentsOf } from '../run/frame';
import { labelOf } from '../run/issues';
import { locate, type Place } from '../run/locate';
import { childKeys } from '../run/child-keys';
import { layoutOf } from '../model/plan';
import { startRun, validateAt } from '../run/validate';
import { allowedValues, isRequired, plansWithSteps } from '../run/steps';
import { ownDefault } from '../run/transform';
import { runOrOffer } from './async-test';
import { recordContext, recordValues } from './track-values';
import type { FieldDescription, FieldOptions, FieldReport, ValidateFieldOptions } from './types';
import { watcher } from './track-inputs';

type Path = string | readonly Segment[];

const FORMATS = ['email', 'url', 'date'] as const;

function startField(schema: SchemaLike, values: unknown, options: ValidateFieldOptions): Frame {
  const recorder = recordValues(values, options.onRead);
  const root = startRun(schema, recorder.values, { mode: 'form', messages: options.messages });
  root.run.tracker = {
    context: recordContext(options.context, options.onContextRead),
    unwrap: recorder.unwrap,
    isFilled: recorder.isFilled,
    decide<T>(frame: Frame, value: T): T {
      const decisions = (extrasOf(frame).decisions ??= []);
      return watcher((_reader, seen) => decisions.push(seen))(value) as T;
    },
    call: (frame, test, value, out) => runOrOffer(options, frame, test, value, out),
  };
  return root;
}

function always(value: unknown): () => unknown {
  return () => value;
}

/** A path with no schema of its own: inside a `mixed` value, or in a branch that is not taken. */
function describeUnknown(segments: Segment[], skipped: boolean): FieldDescription {
  return {
    segments,
    path: printPath(segments),
    type: undefined,
    active: false,
    skipped,
    required: false,
    nullable: false,
    label: readableName(segments),
    options: undefined,
    format: undefined,
    meta: undefined,
    holds: undefined,
    children: [],
    members: [],
    getDefault() {},
  };
}

/** Whether a frame's value comes from the default of a container that was left empty. */
function isInDefault({ parent }: Frame): boolean {
  return !!parent && (!!parent.extras?.blank || isInDefault(parent));
}

/** A form keeps every field's description, so only a default that needs its run holds on to it. */
function defaultGetter(frame: Frame, reached: boolean, tickBox: boolean): () => unknown {
  if (reached && frame.raw !== undefined && isInDefault(frame)) return always(frame.raw);
  if (frame.plan.def.spec.default !== undefined) return () => ownDefault(frame);
  return always(tickBox ? false : undefined);
}

function describePlace({ frame, beyond, reached, skipped }: Place): FieldDescription {
  const { def, members } = frame.plan;
  const segments = segmentsOf(frame);
  const named = members ? layoutOf(members).keys : [];
  if (beyond.length) {
    const isFree = members ? !named.length && !members.rest : def.type === 'mixed';
    return describeUnknown([...segments, ...beyond], skipped || !isFree);
  }
  const allowed = allowedValues(frame);
  const tests = plansWithSteps(frame).flatMap((plan) => plan.tests);
  const tickBox = isCheckbox(frame);
  const hasRefs = allowed?.some(isRef);
  return {
    segments,
    path: printPath(segments),
    type: frame.plan.ref ? 'ref' : def.type,
    active: reached,
    skipped,
    required: tickBox
      ? !hasRefs &&
        (tests.some(({ rule, limit }) => rule.name === 'is-value' && limit === 'true') ||
          allowed?.includes(false) === false)
      : isRequired(frame),
    nullable: def.spec.nullable,
    label: labelOf(frame)!,
    options: hasRefs ? undefined : allowed,
    format: FORMATS.find((format) => tests.some(({ rule }) => rule.name === format)),
    meta: def.spec.meta,
    holds: members && (members.isList ? 'items' : 'keys'),
    children: members && reached && frame.hasType ? childKeys(frame) : [],
    members: members?.isList ? named.map(Number) : named,
    getDefault: defaultGetter(frame, reached, tickBox),
  };
}

function segmentsIn(path: Path): readonly Segment[] {
  return typeof path === 'string' ? parsePath(path) : path;
}

/**
 * What a form needs to show one path, with the schema resolved against the values. No test runs.
 * Throws for a path that no branch of the schema could hold, naming the nearest real one.
 */
export function describeField(
  schema: SchemaLike,
  path: Path,
  values: unknown,
  options: FieldOptions = {},
): FieldDescription {
  return describePlace(locate(startField(schema, values, options), segmentsIn(path)));
}

/**
 * The call that a form makes for each path: `validateAt` in form mode, for the path's own rules
 * only. It returns at once. It tells `onRead` what it depends on and hands each async test to
 * `onAsync`, so that the caller can decide when to run it again and when to ask.
 */
export function validateField(
  schema: SchemaLike,
  path: Path,
  values: unknown,
  options: ValidateFieldOptions = {},
): FieldReport {
  const root = startField(schema, values, options);
  const segments = segmentsIn(path);
  const { issues, place } = validateAt(root, segments);
  const report = (
    place ? describePlace(place) : describeUnknown([...segments], false)
  ) as FieldReport;
  report.issues = issues as Issue[];
  report.stopped = root.run.stopped;
  return report;
}
