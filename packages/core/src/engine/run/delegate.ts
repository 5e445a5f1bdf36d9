// A schema with a delegate leaves the verdict on all that it holds, and its output, to one call of
// another library. In a form that call is a test of the schema's own, and so may be async.
import type { Issue } from '../../errors/issue';
import { runCustomTest } from '../callbacks/call-test';
import type { CustomTest } from '../model/definition';
import { CUSTOM, RuleTest } from '../model/rules';
import { delegatedCall, type DelegatedCall, type DelegateResult } from './delegated-call';
import type { Frame } from './frame';
import { collect, type Deferred, ignoreRejection, type Outcome } from './outcomes';
import { segmentsOf } from './paths';

const DELEGATE_TEST = /* @__PURE__ */ new RuleTest(CUSTOM);

/** The nearest container around a frame that has a delegate. */
export function delegatingAncestor({ parent }: Frame): Frame | undefined {
  return !parent || parent.plan.def.spec.delegate ? parent : delegatingAncestor(parent);
}

/** The issues of a delegate's result that are at or under a frame. */
function issuesUnder(frame: Frame, call: DelegatedCall, { issues = [] }: DelegateResult): Issue[] {
  const prefix = segmentsOf(frame);
  return Array.from(issues, (issue) => call.delegate.toIssue(call.frame, call.input, issue)).filter(
    ({ segments }) => prefix.every((key, depth) => String(segments[depth]) === String(key)),
  );
}

/** Reports what the delegate of `owner` finds at and under a frame. */
export function checkDelegated(owner: Frame, frame: Frame, out: Outcome[]): void {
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

/** Holds a field's async tests back until the delegate of `owner` has found no error there. */
export function afterDelegate(owner: Frame, frame: Frame, deferred: Deferred): Deferred {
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
