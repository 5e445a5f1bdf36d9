import { toFormMessage, printFormValue, readableName } from '../../errors/form-messages';
import type { Issue, Params } from '../../errors/issue';
import { currentLocale, englishOf, findMessage, type MessageKey } from '../../errors/locale';
import { formatMessage, type Message, namesOnly } from '../../errors/message';
import { stacklessError, type ValidationError } from '../../errors/validation-error';
import { needsTranslation, type Wording } from '../../errors/wording';
import { readKey } from '../../path/access';
import { isIndex, parsePath, printPath, type Segment } from '../../path/segments';
import { resolveParams, resolveValue } from '../conditions/reference';
import { hasRef, type Test } from '../model/definition';
import { CUSTOM, RuleTest, UNAVAILABLE } from '../model/rules';
import { frameAt } from './children';
import { type Frame, rootOf } from './frame';
import type { Outcome } from './outcomes';
import { pathOf, segmentsOf } from './paths';
import type { Run } from './run';

/** What a test may change about its error. */
export interface ErrorOptions {
  path?: string;
  message?: Message;
  params?: Params;
  type?: string;
  disableStackTrace?: boolean;
}

/** An issue of a run that throws. */
export interface ThrownIssue extends Issue {
  value?: unknown;
  /** The error that a test made, which is thrown as it is. */
  error?: ValidationError;
}

/** The value as it was given to a field. As in yup, one that was absent counts as its default. */
export function originalOf(frame: Frame, value: unknown): unknown {
  const owner = frame.extras?.step?.owner;
  if (owner) return originalOf(owner, value);
  return frame.raw === undefined && frame.parent ? value : frame.raw;
}

/** A row is named after its list, and so follows the `label` option's word for that. */
function rowLabel(segments: readonly Segment[], wording: Wording): string | undefined {
  const index = segments.at(-1);
  if (typeof index !== 'number' || segments.length < 2) return undefined;
  return `${formLabel(segments.slice(0, -1), undefined, wording)} ${index + 1}`;
}

/** A field's name in a form: its own label or its key made readable, as the `label` option words it. */
export function formLabel(
  segments: readonly Segment[],
  own: string | undefined,
  wording: Wording,
): string {
  const label = own ?? rowLabel(segments, wording) ?? readableName(segments, wording.messages);
  return wording.label?.(printPath(segments), label) ?? label;
}

/** The label that was written for a field, or for the step's field. */
function ownLabel({ plan, extras }: Frame): string | undefined {
  return plan.def.spec.label ?? (extras?.step && ownLabel(extras.step.owner));
}

/** What messages call a field. In form mode every field has a label. */
export function labelOf(frame: Frame): string | undefined {
  const { formMode, options } = frame.run;
  return formMode ? formLabel(segmentsOf(frame), ownLabel(frame), options) : ownLabel(frame);
}

/** Reads a path that a test named. The value decides whether `0` is an index or a key. */
function segmentsFrom(path: string, frame: Frame): Segment[] {
  const segments = parsePath(path);
  if (!segments.some((segment) => typeof segment === 'string' && isIndex(segment))) return segments;
  let holder = rootOf(frame).input;
  return segments.map((segment) => {
    const key = Array.isArray(holder) && isIndex(segment) ? Number(segment) : segment;
    holder = readKey(holder, key);
    return key;
  });
}

/** In form mode a message about another field has that field's name. */
function labelAt(segments: Segment[], frame: Frame): string {
  const own = frameAt(rootOf(frame), segments)?.plan.def.spec.label;
  return formLabel(segments, own, frame.run.options);
}

function defaultTemplate(frame: Frame, key: MessageKey, params: Params): Message {
  const { options, formMode } = frame.run;
  const template = findMessage(key, options.messages);
  if (!formMode) return template;
  if (key.inForm) {
    const plain = findMessage(key.inForm, options.messages);
    const isOnlyOneSet = template !== englishOf(key) && plain === englishOf(key.inForm);
    if (!isOnlyOneSet) return plain;
  }
  return toFormMessage(template, key, frame.plan.def.type, params);
}

/** The text to show for a message that is an object, should nothing translate it. */
function defaultText(frame: Frame, key: MessageKey, params: Params): string {
  const format = (template: Message): string => formatMessage(template, params, printFormValue);
  const text = format(defaultTemplate(frame, key, params));
  // `setLocale` may have made the default an object too.
  if (!needsTranslation(text)) return text;
  return format(toFormMessage(englishOf(key), key, frame.plan.def.type, params));
}

/** Whether a run's messages are shown to people, and so have to end as text. */
export function needsText({ tracker, options }: Run): boolean {
  return !!tracker || !!options.translate;
}

/** Whether a test's message is the same for every value. */
function isFixedMessage(test: Test, template: Message): boolean {
  return !test.custom && namesOnly(template, test.rule.param) && !hasRef(test.limit);
}

function messageOf(frame: Frame, test: Test, params: Params, given: Message | undefined): string {
  const { options, formMode } = frame.run;
  const name = params.label || params.path;
  const isCacheable = !given && !options.messages && !formMode;
  const cached = isCacheable ? test.cachedMessage : undefined;
  if (cached && cached.name === name && cached.locale === currentLocale) return cached.text;

  const template = given || (test.message ?? defaultTemplate(frame, test.rule.message, params));
  const text: string = formatMessage(template, params, formMode ? printFormValue : undefined);
  if (isCacheable && isFixedMessage(test, template) && !Object.isFrozen(test)) {
    test.cachedMessage = { name, locale: currentLocale, text };
  }
  return text;
}

/** The one place where a failure becomes an issue. */
export function makeIssue(frame: Frame, test: Test, value: unknown, options?: ErrorOptions): Issue {
  const { run } = frame;
  const { rule, custom } = test;
  const { spec } = frame.plan.def;
  const path = options?.path || pathOf(frame);
  const segments = options?.path ? segmentsFrom(path, frame) : segmentsOf(frame);
  const params: Params = {
    value,
    originalValue: originalOf(frame, value),
    label: run.formMode && options?.path ? labelAt(segments, frame) : labelOf(frame),
    path,
    spec,
    disableStackTrace:
      options?.disableStackTrace || (run.options.disableStackTrace ?? spec.disableStackTrace),
  };
  if (run.options.locale) params.locale = run.options.locale;
  if (rule.param) params[rule.param] = resolveValue(test.limit, frame);
  if (rule.details) Object.assign(params, rule.details(test.limit as never, frame));
  if (custom?.params || options?.params) {
    resolveParams({ ...custom?.params, ...options?.params }, frame, params);
  }
  const message = messageOf(frame, test, params, options?.message);
  if (needsTranslation(message) && needsText(run)) {
    params.defaultMessage = defaultText(frame, rule.message, params);
  }
  const issue: ThrownIssue = { path, segments, type: options?.type || test.name, message, params };
  if (run.throws) issue.value = value;
  return issue;
}

/** Adds the issues of an error that a callback returned or threw. */
export function addError(
  frame: Frame,
  testName: string | undefined,
  error: ValidationError,
  out: Outcome[],
): void {
  const isThrownWhole = frame.run.throws && frame.run.abortEarly;
  for (const one of error.inner?.length && !isThrownWhole ? error.inner : [error]) {
    const segments = one.path ? segmentsFrom(one.path, frame) : segmentsOf(frame);
    const path = printPath(segments);
    const type = one.type ?? testName;
    const messages = one.errors?.length && !frame.run.throws ? one.errors : [one.message];
    for (const message of messages) {
      const issue: ThrownIssue = { path, segments, type, message, params: one.params ?? {} };
      if (frame.run.throws) issue.error = one;
      if (needsTranslation(message) && needsText(frame.run)) {
        const defaultMessage = defaultText(frame, CUSTOM.message, {
          label: labelAt(segments, frame),
        });
        issue.params = { defaultMessage, ...issue.params };
      }
      out.push(issue);
    }
  }
}

/** The error of a field whose value could not be had, because a callback threw. */
export function unavailableError(frame: Frame, cause: unknown): ValidationError {
  return errorOf(makeIssue(frame, new RuleTest(UNAVAILABLE), undefined, { params: { cause } }));
}

/** An issue as a ValidationError without a stack. */
export function errorOf(issue: ThrownIssue, value: unknown = issue.value): ValidationError {
  if (issue.error) return issue.error;
  const error = stacklessError(issue.message, value, issue.path, issue.type);
  error.params = issue.params;
  return error;
}
