import { type Frame, RuleTest, type SchemaLike, type Test } from '../../engine';
import { mixed } from '../../schema/mixed';
import type { Fork, Node } from '../node';
import { ownerOf } from './container-tests';
import { decide, isOverturned } from './decide';
import type { Forks } from './forks';
import { keywordRule } from './keyword-rule';
import { allOf, forkKeywords } from './keywords-of';
import { addOwnTests, NOT_ALLOWED, refusal } from './own-tests';
import { allows, cached, candidates, idsOf, spread } from './place';
import { blankFor, refine } from './refine';
import { distance } from './trial';
import { withVariants } from './variants';

const SEVERAL = '${path} must fit only one of its alternatives';
const OVERTURNED = '${path} does not meet its condition once its defaults are filled in';

/**
 * The tests that the branches taken have for the value itself. They are a step, which is resolved
 * when it runs, so that a field's check does not depend on the forks of the objects around it.
 */
export function forkTest(forks: Forks): Test {
  const { place, kind, certain } = forks;
  const { messages, workshop } = place;
  const nothing = mixed().nullable();
  const steps = new Map<string, SchemaLike>();

  function pick(frame: Frame): SchemaLike {
    if (frame.raw == null) return nothing;
    const owner = ownerOf(frame);
    const failed: Fork['keyword'][] = [];
    const { nodes } = spread(place.roots, kind, (fork) => {
      const { taken, failure } = decide(forks, owner, fork);
      const isReported = failure === 'several' || (failure && messages.find(fork.keyword));
      if (isReported || isOverturned(forks, owner, fork)) failed.push(fork.keyword);
      return taken;
    });
    const added = nodes.slice(certain.nodes.length);
    return cached(steps, `${idsOf(added)} ${failed.join()}`, () => {
      const step = blankFor(added, kind);
      const def = step._def;
      if (added.some((node) => !allows(node, kind))) {
        def.tests = [refusal('typeError', messages.find('type') ?? NOT_ALLOWED)];
      } else {
        addOwnTests(def, added, kind, place);
        def.tests.unshift(
          ...failed.map((keyword) =>
            refusal(keyword, messages.find(keyword) ?? (keyword === 'if' ? OVERTURNED : SEVERAL)),
          ),
        );
      }
      return refine(step, added, { ...place, presence: 'root' });
    });
  }

  const jsonSchema = (): object => allOf(certain.forks.map((fork) => forkKeywords(workshop, fork)));
  const step = withVariants(nothing, { pick, all: () => [], jsonSchema });
  return (mixed().sequence([step]) as SchemaLike)._def.tests[0]!;
}

/**
 * The test of a judge's forks. No error has to land on a field, so each branch is judged as a
 * whole, and a branch that many share is judged once.
 */
export function forkVerdict({ place: { workshop }, kind, certain }: Forks): Test {
  function weight(value: unknown, frame: Frame): number {
    const away = (node: Node): number => distance(workshop, node, value, frame);
    const weightOf = (fork: Fork): number => {
      if (fork.keyword === 'if') return away(fork.branches[away(fork.test) ? 1 : 0]);
      const branches = candidates(fork, kind);
      if (fork.keyword === 'anyOf' && branches.some((branch) => !away(branch))) return 0;
      const [nearest, next] = branches.map(away).sort((a, b) => a - b);
      return next === 0 ? 1 : nearest!;
    };
    return certain.forks.reduce((sum, fork) => sum + weightOf(fork), 0);
  }

  return new RuleTest(
    keywordRule(
      'alternatives',
      (value, _limit, frame) => !weight(value, frame),
      () => ({ allOf: certain.forks.map((fork) => forkKeywords(workshop, fork)) }),
      { needsFrame: true, details: (_limit, frame) => ({ weight: weight(frame.input, frame) }) },
    ),
  );
}
