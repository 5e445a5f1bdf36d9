import type { Issue } from '../../errors/issue';
import { DELEGATED } from '../model/rules';
import { extrasOf, type Frame } from './frame';

/** What a delegate answers: its issues, or else the output. */
export interface DelegateResult {
  readonly value?: unknown;
  readonly issues?: Iterable<unknown> | undefined;
}

/** Another library's schema, which judges a value whole and gives its output. */
export interface Delegate {
  /** What it is given for a coerced frame. */
  inputOf(frame: Frame): unknown;
  validate(input: unknown): DelegateResult | Promise<DelegateResult>;
  toIssue(frame: Frame, input: unknown, issue: unknown): Issue;
}

/** The one call of a frame's delegate in a run. */
export interface DelegatedCall {
  readonly frame: Frame;
  readonly delegate: Delegate;
  readonly input: unknown;
  /** Calls the delegate, the first time. */
  start(): DelegateResult | Promise<DelegateResult>;
  /** Its answer, once that has been reported. A form may have kept it from an earlier run. */
  result?: DelegateResult;
}

/** Whether a frame is absent or `null` by an `optional()` or `nullable()` that was added to its schema. */
function isLeftOut({ input, plan: { def } }: Frame): boolean {
  if (input === null) return def.spec.nullable && def.nullTest !== DELEGATED;
  return input === undefined && def.spec.optional && def.absentTest !== DELEGATED;
}

export function delegatedCall(frame: Frame): DelegatedCall {
  const extras = extrasOf(frame);
  if (extras.delegatedCall) return extras.delegatedCall;
  const delegate = frame.plan.def.spec.delegate as Delegate;
  const input = delegate.inputOf(frame);
  let answer: ReturnType<DelegatedCall['start']> | undefined;
  const start: DelegatedCall['start'] = () => {
    answer ??= isLeftOut(frame) ? { value: frame.input } : delegate.validate(input);
    return answer;
  };
  extras.delegatedCall = { frame, delegate, input, start };
  return extras.delegatedCall;
}

/** A frame's output, given its cast value. What a delegate refuses stays as it was given to it. */
export function outputOf(frame: Frame, castValue: unknown): unknown {
  if (!frame.plan.def.spec.delegate) return castValue;
  const call = delegatedCall(frame);
  const result = call.result ?? call.start();
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new TypeError('An async source cannot be cast, nor be a field. Validate it as the root.');
  }
  return result.issues ? call.input : result.value;
}
