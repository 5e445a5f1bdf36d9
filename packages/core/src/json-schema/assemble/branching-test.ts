import { type Frame, RuleTest, type SchemaLike, type Test } from '../../engine';
import { mixed } from '../../schema/mixed';
import { cached } from '../cached';
import type { Branching, Node } from '../node';
import { ownerOf } from './container-tests';
import { decide, isOverturned } from './decide';
import type { ApplicableSchemas } from './applicable-schemas';
import { evaluate } from './evaluation';
import { keywordRule } from './keyword-rule';
import { allOf, branchingKeywords } from './keywords-of';
import { addOwnTests, failingTest } from './own-tests';
import { allows, candidates, idsOf, collectSubschemas } from './location';
import { blankFor, refine } from './refine';
import { scoreBranch } from './score-branch';
import { withVariants } from './variants';

/**
 * The tests that the branches taken have for the value itself. They are a step, which is resolved
 * when it runs, so that a field's check does not depend on the branchings of the objects around it.
 */
export function branchingTest(applicable: ApplicableSchemas): Test {
  const { location, kind, certain } = applicable;
  const { messages, context } = location;
  const nothing = mixed().nullable();
  const steps = new Map<string, SchemaLike>();

  function pick(frame: Frame): SchemaLike {
    if (frame.raw == null) return nothing;
    const evaluation = evaluate(applicable, ownerOf(frame));
    const failed: Branching['keyword'][] = [];
    const { nodes } = collectSubschemas(location.roots, kind, (branching) => {
      const { taken, failure } = decide(evaluation, branching);
      const isReported = failure === 'several' || (failure && messages.find(branching.keyword));
      if (isReported || isOverturned(evaluation, branching)) failed.push(branching.keyword);
      return taken;
    });
    const added = nodes.slice(certain.nodes.length);
    return cached(steps, `${idsOf(added)} ${failed.join()}`, () => {
      const step = blankFor(added, kind);
      const def = step._def;
      if (added.some((node) => !allows(node, kind))) {
        def.tests = [failingTest('typeError', 'notAllowed', messages.find('type'))];
      } else {
        addOwnTests(def, added, kind, location);
        def.tests.unshift(
          ...failed.map((keyword) =>
            failingTest(
              keyword,
              keyword === 'if' ? 'conditionAfterDefaults' : 'severalAlternatives',
              messages.find(keyword),
            ),
          ),
        );
      }
      return refine(step, added, { ...location, presence: 'root' });
    });
  }

  const jsonSchema = (): object =>
    allOf(certain.branchings.map((branching) => branchingKeywords(context, branching)));
  const step = withVariants(nothing, { pick, all: () => [], jsonSchema });
  return (mixed().sequence([step]) as SchemaLike)._def.tests[0]!;
}

/**
 * The test of a validator's branchings. No error has to land on a field, so each branch is validated as a
 * whole, and a branch that many share is validated once.
 */
export function branchingVerdict({
  location: { context },
  kind,
  certain,
}: ApplicableSchemas): Test {
  function totalScore(value: unknown, frame: Frame): number {
    const scoreOf = (node: Node): number => scoreBranch(context, node, value, frame);
    const scoreOfBranching = (branching: Branching): number => {
      if (branching.keyword === 'if')
        return scoreOf(scoreOf(branching.test) ? branching.otherwise : branching.then);
      const branches = candidates(branching, kind);
      if (branching.keyword === 'anyOf' && branches.some((branch) => !scoreOf(branch))) return 0;
      const [nearest = 1, next] = branches.map(scoreOf).sort((a, b) => a - b);
      return next === 0 ? 1 : nearest;
    };
    return certain.branchings.reduce((sum, branching) => sum + scoreOfBranching(branching), 0);
  }

  return new RuleTest(
    keywordRule(
      'alternatives',
      (value, _limit, frame) => !totalScore(value, frame),
      () => ({
        allOf: certain.branchings.map((branching) => branchingKeywords(context, branching)),
      }),
      { needsFrame: true, details: (_limit, frame) => ({ score: totalScore(frame.input, frame) }) },
    ),
  );
}
