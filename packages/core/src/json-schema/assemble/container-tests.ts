import { type Frame, lazyOutput, RuleTest, type Test } from '../../engine';
import type { MessageKey } from '../../errors/locale';
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { array } from '../../schema/array';
import { contentNumbers } from '../../schema/distinct';
import { EXACT } from '../../schema/object-keys';
import { documentMessage } from '../document-messages';
import type { Node } from '../node';
import { keywordRule } from './keyword-rule';
import { keywordsOf, otherKeysKeywords, subschema } from './keywords-of';
import { describesKey, isClosed, type InstanceLocation } from './location';
import { childSatisfies } from './score-branch';
import { presentKeys, unevaluated } from './unevaluated';

/** The frame whose value a test validates: a step's is its owner's. */
export function ownerOf(frame: Frame): Frame {
  return frame.extras?.step?.owner ?? frame;
}

/** A test that fails for some of a container's keys, which its message lists as `${properties}`. */
function keysTest(
  name: string,
  usual: MessageKey,
  message: Test['message'],
  wrongKeys: (value: object, frame: Frame) => Segment[],
  jsonSchema: () => object,
): Test {
  const rule = keywordRule(
    name,
    (value: object, _limit, frame) => !wrongKeys(value, frame).length,
    jsonSchema,
    {
      message: usual,
      needsFrame: true,
      details: (_limit, frame) => ({
        properties: wrongKeys(lazyOutput(frame) as object, frame).join(', '),
      }),
    },
  );
  return new RuleTest(rule, message);
}

function unevaluatedTest(
  node: Node,
  keyword: string,
  { context, messages }: InstanceLocation,
  usual: MessageKey,
): Test {
  return keysTest(
    keyword,
    usual,
    messages.find(keyword),
    (value, frame) => unevaluated(context, node, value, frame),
    // Its meaning depends on all of its siblings.
    () => ({ allOf: [keywordsOf(context, node)] }),
  );
}

function containsTests(
  node: Node,
  contains: Node,
  { context, messages }: InstanceLocation,
): Test[] {
  const { minContains = 1, maxContains } = node.limits;
  const count = (items: unknown[], frame: Frame): number =>
    items.filter((item) => childSatisfies(context, contains, item, frame)).length;
  const keywords = (): object => ({ contains: subschema(context, contains) });
  const atLeast = keywordRule(
    'contains',
    (items: unknown[], min: number, frame) => count(items, frame) >= min,
    (min) => ({ allOf: [{ ...keywords(), ...(min !== 1 && { minContains: min }) }] }),
    { message: documentMessage('minContains'), param: 'min', needsFrame: true },
  );
  const atMost = keywordRule(
    'maxContains',
    (items: unknown[], max: number, frame) => count(items, frame) <= max,
    (max) => ({ allOf: [{ ...keywords(), minContains: 0, maxContains: max }] }),
    { message: documentMessage('maxContains'), param: 'max', needsFrame: true },
  );
  const tooFew = messages.find('minContains', 'contains');
  const tooMany = messages.find('maxContains');
  return [
    ...(minContains ? [new RuleTest(atLeast, tooFew, minContains)] : []),
    ...(maxContains === undefined ? [] : [new RuleTest(atMost, tooMany, maxContains)]),
  ];
}

export function arrayTests(node: Node, location: InstanceLocation): Test[] {
  const { messages } = location;
  const { minItems, maxItems } = node.limits;
  let sized = array();
  if (minItems !== undefined) sized = sized.min(minItems, messages.find('minItems'));
  if (maxItems !== undefined) sized = sized.max(maxItems, messages.find('maxItems'));
  const tests = [...sized._def.tests];
  if (node.uniqueItems) {
    const isUnique = (items: unknown[]): boolean =>
      new Set(items.map(contentNumbers())).size === items.length;
    const rule = keywordRule('uniqueItems', isUnique, () => ({ uniqueItems: true }), {
      message: documentMessage('uniqueItems'),
    });
    tests.push(new RuleTest(rule, messages.find('uniqueItems')));
  }
  if (node.contains) tests.push(...containsTests(node, node.contains, location));
  if (node.unevaluatedItems) {
    tests.push(
      unevaluatedTest(node, 'unevaluatedItems', location, documentMessage('unevaluatedItems')),
    );
  }
  return tests;
}

function closedTest(
  node: Node,
  { context, messages }: InstanceLocation,
  named: readonly string[] | undefined,
): Test {
  const message = messages.find('additionalProperties');
  if (!node.patternProperties.length && named?.every((key) => node.properties.has(key))) {
    return new RuleTest(EXACT, message, true);
  }
  // Only the values of stray keys are read, so that an edit of a field does not re-run this.
  const strayKeys = (value: object, frame: Frame): string[] => {
    const { input, plan } = ownerOf(frame);
    const keys = new Set([
      ...Object.keys(plan.members?.named ?? {}),
      ...Object.keys(input as object),
    ]);
    return [...keys].filter((key) => !describesKey(node, key) && readKey(value, key) !== undefined);
  };
  return keysTest('exact', EXACT.message, message, strayKeys, () => {
    const patternProperties = Object.fromEntries(
      node.patternProperties.map(({ source }) => [source, true]),
    );
    return { allOf: [{ ...otherKeysKeywords(context, node, true), patternProperties }] };
  });
}

const KEY_COUNTS = [
  {
    keyword: 'minProperties',
    param: 'min',
    fits: (count: number, min: number): boolean => count >= min,
  },
  {
    keyword: 'maxProperties',
    param: 'max',
    fits: (count: number, max: number): boolean => count <= max,
  },
] as const;

/** `named` is the object's fields, where no other key has a schema. */
export function objectTests(
  node: Node,
  location: InstanceLocation,
  named: readonly string[] | undefined,
): Test[] {
  const { messages, context } = location;
  const { propertyNames } = node;
  const tests: Test[] = [];
  for (const { keyword, param, fits } of KEY_COUNTS) {
    const limit = node.limits[keyword];
    if (limit === undefined) continue;
    const passes = (value: object): boolean => fits(presentKeys(value).length, limit);
    const rule = keywordRule(keyword, passes, () => ({ [keyword]: limit }), {
      message: documentMessage(keyword),
      param,
    });
    tests.push(new RuleTest(rule, messages.find(keyword), limit));
  }
  if (isClosed(node)) tests.push(closedTest(node, location, named));
  if (propertyNames) {
    tests.push(
      keysTest(
        'propertyNames',
        documentMessage('propertyNames'),
        messages.find('propertyNames'),
        (value, frame) =>
          presentKeys(value).filter((key) => !childSatisfies(context, propertyNames, key, frame)),
        () => ({ propertyNames: subschema(context, propertyNames) }),
      ),
    );
  }
  if (node.unevaluatedProperties)
    tests.push(unevaluatedTest(node, 'unevaluatedProperties', location, EXACT.message));
  return tests;
}
