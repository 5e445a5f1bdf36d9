import type { Issue } from '../../errors/issue';
import { cast } from './cast';
import { runCustom } from '../callbacks/call-test';
import { isRef, type Test } from '../model/definition';
import { someChild } from '../fast-path/fast-result';
import { CAST, type Frame } from './frame';
import { makeIssue } from './issues';
import { resolveAndCoerce } from './coerce';
import { collect, type Deferred, isIssue, type Outcome, unwatched } from './outcomes';
import { DEFINED, NOT_NULL, RuleTest, TYPE } from '../model/rules';
import { stepFrame } from './steps';
import { lazyOutput } from '../callbacks/lazy-output';

/** Starts one of several things that run in order. */
type Step = (index: number, out: Outcome[]) => Deferred | undefined;

/** Runs steps from `first` on, stopping at the first that fails and waiting for each that is async. */
function runInOrder(
  frame: Frame,
  count: number,
  step: Step,
  first: number,
  out: Outcome[],
): Deferred | undefined {
  const { run } = frame;
  for (let index = first; index < count; index++) {
    const own: Outcome[] = [];
    const deferred = step(index, own);
    if (!deferred && !own.length) continue;
    if (own.some(isIssue)) {
      if (!run.abortEarly) deferred?.(own, true);
      run.stopped = { step: index, of: count };
      for (const outcome of own) out.push(outcome);
      return undefined;
    }
    return (later, blocked) => {
      deferred?.(own, blocked);
      const resume = (issues: Issue[]): Issue[] | Promise<Issue[]> => {
        if (issues.length) {
          run.stopped = { step: index, of: count };
          return issues;
        }
        const rest: Outcome[] = [];
        runInOrder(frame, count, step, index + 1, rest)?.(rest, blocked);
        return collect(rest, run.abortEarly);
      };
      const issues = collect(own, run.abortEarly);
      const found = issues instanceof Promise ? issues.then(resume) : resume(issues);
      if (found instanceof Promise) later.push(unwatched(found));
      else for (const issue of found) later.push(issue);
    };
  }
  return undefined;
}

function runSequence(
  frame: Frame,
  test: Test,
  value: unknown,
  out: Outcome[],
): Deferred | undefined {
  const step: Step = (index, own) => {
    const stepped = resolveAndCoerce(stepFrame(frame, test, index, value));
    if (stepped.plan.def.skip) return undefined;
    const { members } = stepped.plan;
    // A step that is an object or a list with schemas inside checks those too.
    if (members && (members.rest || Object.keys(members.named).length)) {
      cast(stepped);
      checkChildren(stepped, own);
    }
    return startRules(stepped, value, own);
  };
  return runInOrder(frame, test.steps!.length, step, 0, out);
}

/** A sibling that is absent or unreadable has its own error, and sets no limit. */
function isLimit(value: unknown): boolean {
  try {
    return value != null && (typeof value === 'string' || !isNaN(Number(value)));
  } catch {
    return false;
  }
}

function runTest(frame: Frame, test: Test, value: unknown, out: Outcome[]): Deferred | undefined {
  const { passes } = test.rule;
  if (!passes) {
    if (frame.run.trial?.own.includes(test)) return;
    return (test.steps ? runSequence : runCustom)(frame, test, value, out);
  }
  // Built-in tests pass over what is absent or left empty, and over a limit that is a ref to nothing.
  if (value == null || (frame.run.formMode && value === '' && test.name !== 'required')) return;
  let { limit } = test;
  if (isRef(limit) && !isLimit((limit = limit.read(frame)))) return;
  if (!passes(value as never, limit as never, frame)) out.push(makeIssue(frame, test, value));
  return undefined;
}

function runChoice(frame: Frame, test: Test, value: unknown, out: Outcome[]): undefined {
  if (value == null && frame.run.formMode) return;
  if (!test.rule.passes!(value as never, test.limit as never, frame)) {
    out.push(makeIssue(frame, test, value));
  }
}

/** The test that refuses a value for its presence or its type, if one does. */
function refusal(frame: Frame, value: unknown): Test | undefined {
  const { def } = frame.plan;
  if (value === undefined)
    return def.spec.optional ? undefined : (def.absentTest ?? new RuleTest(DEFINED));
  if (value !== null) return def.typeTest ?? new RuleTest(TYPE);
  if (def.spec.nullable) return undefined;
  // A step refuses null only if it says so itself.
  return def.nullTest ?? (frame.extras?.step ? undefined : new RuleTest(NOT_NULL));
}

/** `sequence()`: every test is a step, `oneOf` and `notOneOf` in the places where they were written. */
function runSerially(frame: Frame, value: unknown, out: Outcome[]): Deferred | undefined {
  const { tests, choices } = frame.plan.def;
  const all = [...tests];
  for (const { test, position } of [...choices].reverse()) all.splice(position, 0, test);
  const step: Step = (index, own) => {
    const test = all[index]!;
    return (tests.includes(test) ? runTest : runChoice)(frame, test, value, own);
  };
  return runInOrder(frame, all.length, step, 0, out);
}

function both(first: Deferred | undefined, second: Deferred): Deferred {
  if (!first) return second;
  return (out, blocked) => {
    first(out, blocked);
    second(out, blocked);
  };
}

/** Runs a frame's sync rules, and gives what is left to do after them. */
function startRules(frame: Frame, value: unknown, out: Outcome[]): Deferred | undefined {
  const { tests, def } = frame.plan;
  const { abortEarly } = frame.run;
  const start = out.length;
  const refused = frame.hasType ? undefined : refusal(frame, value);
  if (refused) out.push(makeIssue(frame, refused, value));
  if (def.sequential) return refused ? undefined : runSerially(frame, value, out);

  const { choices } = def;
  for (let index = 0; index < choices.length; index++) {
    if (abortEarly && out.length > start) break;
    runChoice(frame, choices[index]!.test, value, out);
  }
  if (out.length > start) return undefined;

  // The tests up to the one that a scan saw fail need not run again.
  const failed = frame.found?.failed;
  let deferred: Deferred | undefined;
  for (let index = failed ? tests.indexOf(failed) : 0; index < tests.length; index++) {
    const test = tests[index]!;
    const rest =
      test === failed
        ? void out.push(makeIssue(frame, test, value))
        : runTest(frame, test, value, out);
    if (rest) deferred = both(deferred, rest);
    else if (abortEarly && out.length > start) return undefined;
  }
  return deferred;
}

/** Runs the rules that belong to an opened frame's own path. */
export function checkOwn(frame: Frame, out: Outcome[]): void {
  const start = out.length;
  startRules(frame, lazyOutput(frame), out)?.(out, out.slice(start).some(isIssue));
}

function checkChild(child: Frame, out: Outcome[]): boolean {
  const isOver = child.run.abortEarly && isIssue(out[out.length - 1]);
  if (!isOver) checkTree(child, out);
  return isOver;
}

function checkChildren(frame: Frame, out: Outcome[]): void {
  const { type, spec } = frame.plan.def;
  // As in yup, a tuple always checks its items.
  const goesDown = (frame.run.options.recursive ?? spec.recursive ?? true) || type === 'tuple';
  if (frame.hasType && goesDown) someChild(frame, checkChild, out);
}

/** Runs the rules at and under a cast frame. Its own come first only under `abortEarly`, as in yup. */
export function checkTree(frame: Frame, out: Outcome[]): void {
  // Its parent had no reason to cast it if it is stripped, or was vouched for and then read.
  if (frame.state !== CAST) cast(resolveAndCoerce(frame));
  const { members, def } = frame.plan;
  if (def.skip || frame.extras?.passed) return;
  if (!members) return checkOwn(frame, out);
  const { abortEarly } = frame.run;
  if (abortEarly) checkOwn(frame, out);
  checkChildren(frame, out);
  if (!abortEarly) checkOwn(frame, out);
}
