// A schema with a delegate leaves the verdict on all that it holds, and its output, to one call of
// another library. In a form that call is a test of the schema's own, and so may be async.
import type { Issue } from '../../errors/issue';
import { runCustomTest } from '../callbacks/call-test';
import type { CustomTest } from '../model/definition';
import { CUSTOM, DELEGATED, RuleTest } from '../model/rules';
import type { Delegate, DelegatedCall, DelegateResult, DelegateSource } from './delegated-call';
import { extrasOf, type Frame } from './frame';
import { collect, type Deferred, ignoreRejection, type Outcome } from './outcomes';
import { segmentsOf } from './paths';

const DELEGATE_TEST = /* @__PURE__ */ new RuleTest(CUSTOM);

/** Whether a frame is absent or `null` by an `optional()` or `nullable()` that was added to its schema. */
function isLeftOut({ input, plan: { def } }: Frame): boolean {
  if (input === null) return def.spec.nullable && def.nullTest !== DELEGATED;
  return input === undefined && def.spec.optional && def.absentTest !== DELEGATED;
}

function delegatedCall(frame: Frame): DelegatedCall {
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

/** The issues of a delegate's result that are at or under a frame. */
function issuesUnder(frame: Frame, call: DelegatedCall, { issues = [] }: DelegateResult): Issue[] {
  const prefix = segmentsOf(frame);
  return Array.from(issues, (issue) => call.delegate.toIssue(call.frame, call.input, issue)).filter(
    ({ segments }) => prefix.every((key, depth) => String(segments[depth]) === String(key)),
  );
}

function checkDelegated(owner: Frame, frame: Frame, out: Outcome[]): void {
  const call = delegatedCall(owner);
  const custom: CustomTest = {
    test: call.start,
    addResult(result, found) {
      call.result = result as DelegateResult;
      const issues = issuesUnder(frame, call, call.result);
      for (const issue of owner.run.abortEarly ? issues.slice(0, 1) : issues) found.push(issue);
    },
  };
  runCustomTest({ frame: owner, test: DELEGATE_TEST, custom, value: call.input }, out)?.(
    out,
    false,
  );
}

function afterDelegate(owner: Frame, frame: Frame, deferred: Deferred): Deferred {
  return (out, blocked) => {
    const call = delegatedCall(owner);
    const resume = (later: Outcome[], result?: DelegateResult): Outcome[] => {
      deferred(later, blocked || !result || issuesUnder(frame, call, result).length > 0);
      return later;
    };
    const answer = call.start();
    if (!(answer instanceof Promise)) {
      resume(out, answer);
      return;
    }
    // A rejection is reported by the delegate's own test.
    const settled = answer.catch(() => undefined);
    out.push(
      ignoreRejection(settled.then((result) => collect(resume([], result), frame.run.abortEarly))),
    );
  };
}

function delegatedOutput(frame: Frame): unknown {
  const call = delegatedCall(frame);
  const result = call.result ?? call.start();
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new TypeError('An async source cannot be cast, nor be a field. Validate it as the root.');
  }
  return result.issues ? call.input : result.value;
}

export function newDelegate(source: DelegateSource): Delegate {
  return { ...source, check: checkDelegated, holdBack: afterDelegate, outputOf: delegatedOutput };
}
