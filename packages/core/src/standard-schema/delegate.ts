// The source's one call in a run, which gives the verdict on all that it holds, and the output. In a
// form that call is a test of the root's own, and so may be async.
import {
  collect,
  CUSTOM,
  type CustomTest,
  type Delegate,
  DELEGATED,
  type DelegatedCall,
  extrasOf,
  type Frame,
  ignoreRejection,
  type Outcome,
  RuleTest,
  runCustomTest,
  segmentsOf,
} from '../engine';
import type { Issue } from '../errors/issue';
import { sourceInput } from './source-input';
import { toIssue } from './source-issues';
import type { SourceResult, StandardSource } from './types';

interface SourceCall extends DelegatedCall {
  readonly input: unknown;
  /** Calls the source, the first time. */
  start(): SourceResult | Promise<SourceResult>;
}

/** Whether a frame is absent or `null`, and a rule that was added to its schema has the say on that. */
function isLeftOut({ input, plan: { def } }: Frame): boolean {
  return input == null && (input === null ? def.nullTest : def.absentTest) !== DELEGATED;
}

export function delegateTo(standard: StandardSource['~standard']): Delegate {
  function newCall(owner: Frame): SourceCall {
    const input = sourceInput(owner);
    let answer: ReturnType<SourceCall['start']> | undefined;
    const start: SourceCall['start'] = () => {
      answer ??= isLeftOut(owner) ? { value: owner.input } : standard.validate(input);
      return answer;
    };
    return { input, start };
  }

  function callOf(owner: Frame): SourceCall {
    const extras = extrasOf(owner);
    extras.delegatedCall ??= newCall(owner);
    return extras.delegatedCall as SourceCall;
  }

  function issuesUnder(owner: Frame, frame: Frame, { issues = [] }: SourceResult): Issue[] {
    const prefix = segmentsOf(frame);
    const all = Array.from(issues, (issue) => toIssue(owner, callOf(owner).input, issue));
    return all.filter(({ segments }) => prefix.every((key, depth) => segments[depth] === key));
  }

  return {
    check(owner, frame, out) {
      const call = callOf(owner);
      const custom: CustomTest = {
        test: call.start,
        addResult(result, found) {
          call.result = result as SourceResult;
          for (const issue of issuesUnder(owner, frame, result as SourceResult)) found.push(issue);
        },
      };
      const use = { frame: owner, test: new RuleTest(CUSTOM), custom, value: call.input };
      runCustomTest(use, out)?.(out, false);
    },

    holdBack: (owner, frame, deferred) => (out, blocked) => {
      const resume = (later: Outcome[], result: SourceResult): Outcome[] => {
        deferred(later, blocked || issuesUnder(owner, frame, result).length > 0);
        return later;
      };
      const answer = callOf(owner).start();
      if (answer instanceof Promise) {
        // A rejection is reported by `check`.
        const issues = answer.then(
          (result) => collect(resume([], result), false),
          () => [],
        );
        out.push(ignoreRejection(issues));
      } else {
        resume(out, answer);
      }
    },

    outputOf(owner) {
      const call = callOf(owner);
      const result = call.result ?? call.start();
      if (result instanceof Promise) {
        ignoreRejection(result);
        throw new TypeError('An async source cannot be cast or nested.');
      }
      return result.issues ? call.input : result.value;
    },
  };
}
