import type { Issue } from '../../errors/issue';
import { parsePath, type Segment } from '../../path/segments';
import type { SchemaLike } from '../model/definition';
import { extrasOf, type Frame } from '../run/frame';
import { locate } from '../run/locate';
import type { Tracker } from '../run/run';
import { startRun } from '../run/start';
import { validateAt } from '../run/validate';
import { findWarnings } from '../run/warnings';
import { handToForm } from './async-test';
import { describeLocation, describeUnknown } from './field-description';
import { trackInputs } from './track-inputs';
import { isChildFilled, sourceOf, trackContext, trackValues, unwrap } from './track-values';
import type { FieldDescription, FieldOptions, FieldReport, ValidateFieldOptions } from './types';

const NO_WARNINGS: readonly Issue[] = [];

type Path = string | readonly Segment[];

function trackDecision<T>(frame: Frame, value: T): T {
  const extras = extrasOf(frame);
  extras.decisions ??= [];
  const { decisions } = extras;
  const track = trackInputs((_reader, seen) => decisions.push(seen));
  return track(value) as T;
}

function startField(schema: SchemaLike, values: unknown, options: ValidateFieldOptions): Frame {
  const tracker: Tracker = {
    context: trackContext(options.context, options.onContextRead),
    unwrap,
    isFilled: isChildFilled,
    trackDecision,
    sourceOf,
    computedValues: options.computedValues,
    metCycle: false,
    asyncPolicy: handToForm(options),
  };
  const { messages, locale, translate, label, chosenAlternative, isLeftOver } = options;
  return startRun(
    schema,
    trackValues(values, options),
    { mode: 'form', messages, locale, translate, label, chosenAlternative, isLeftOver },
    { tracker, warns: true },
  );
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
  return describeLocation(locate(startField(schema, values, options), segmentsIn(path)));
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
  const { issues, isAnswered, location } = validateAt(root, segments);
  const report = (
    location ? describeLocation(location) : describeUnknown([...segments], false, options)
  ) as FieldReport;
  report.issues = issues as Issue[];
  report.delegated = location?.frame.extras?.delegatedCall;
  report.stopped = root.run.stopped;
  const mayWarn = isAnswered && !!root.run.warningUses?.length;
  report.warnings = mayWarn ? (findWarnings(root.run, report.issues) as Issue[]) : NO_WARNINGS;
  return report;
}
