import { toFormMessage, printFormValue, readableName } from '../../errors/form-messages';
import type { Issue, Params } from '../../errors/issue';
import { currentLocale, findMessage } from '../../errors/locale';
import { formatMessage, type Message, namesOnly } from '../../errors/message';
import { stacklessError, type ValidationError } from '../../errors/validation-error';
import { readKey } from '../../path/access';
import { isIndex, parsePath, printPath, type Segment } from '../../path/segments';
import { resolveParams, resolveValue } from '../conditions/reference';
import { isRef, type Test } from '../model/definition';
import { frameAt } from './children';
import { type Frame, rootOf } from './frame';
import type { Outcome } from './outcomes';
import { pathOf, segmentsOf } from './paths';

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

/** The label of a field, or of the step's field. In form mode every field has one. */
export function labelOf(frame: Frame): string | undefined {
  const { label } = frame.plan.def.spec;
  if (label !== undefined) return label;
  const owner = frame.extras?.step?.owner;
  if (owner) return labelOf(owner);
  return frame.run.formMode ? readableName(segmentsOf(frame)) : undefined;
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
  return frameAt(rootOf(frame), segments)?.plan.def.spec.label ?? readableName(segments);
}

function templateOf(frame: Frame, test: Test): Message {
  if (test.message != null) return test.message;
  const { options, formMode } = frame.run;
  const key = test.rule.message;
  const template = findMessage(key, options.messages);
  return formMode ? toFormMessage(template, key, frame.plan.def.type) : template;
}

/** Whether a test's message is the same for every value. */
function isFixedMessage(test: Test, template: Message): boolean {
  if (test.custom || !namesOnly(template, test.rule.param)) return false;
  return ![test.limit].flat().some(isRef);
}

function messageOf(frame: Frame, test: Test, params: Params, given: Message | undefined): string {
  const { options, formMode } = frame.run;
  const name = params.label || params.path;
  const isCacheable = !given && !options.messages && !formMode;
  const cached = isCacheable ? test.cachedMessage : undefined;
  if (cached && cached.name === name && cached.locale === currentLocale) return cached.text;

  const template = given || templateOf(frame, test);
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
  if (rule.param) params[rule.param] = resolveValue(test.limit, frame);
  if (rule.details) Object.assign(params, rule.details(test.limit as never, frame));
  if (custom?.params || options?.params) {
    resolveParams({ ...custom?.params, ...options?.params }, frame, params);
  }
  const message = messageOf(frame, test, params, options?.message);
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
      out.push(issue);
    }
  }
}

/** An issue as a ValidationError without a stack. */
export function errorOf(issue: ThrownIssue, value: unknown = issue.value): ValidationError {
  if (issue.error) return issue.error;
  const error = stacklessError(issue.message, value, issue.path, issue.type);
  error.params = issue.params;
  return error;
}
