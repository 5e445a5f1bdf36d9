import { type Definition, RuleTest, type Test } from '../../engine';
import { ONE_OF } from '../../schema/choices';
import { type DocumentMessage, documentMessage } from '../document-messages';
import { commonValues, includesValue, type Kind, type Node } from '../node';
import { arrayTests, objectTests } from './container-tests';
import { keywordRule } from './keyword-rule';
import { subschema } from './keywords-of';
import { allows, type InstanceLocation } from './location';
import { numberTests, stringTests } from './scalar-tests';
import { satisfies } from './score-branch';

/** A test that any value fails. */
export function failingTest(name: string, usual: DocumentMessage, message: Test['message']): Test {
  return new RuleTest(
    keywordRule(
      name,
      () => false,
      () => ({ not: {} }),
      { message: documentMessage(usual) },
    ),
    message,
  );
}

function listedValues(nodes: readonly Node[]): unknown[] | undefined {
  // Whether `null` is allowed is a setting of the schema, and no option.
  return commonValues(nodes.map((node) => node.allowedValues))?.filter((value) => value !== null);
}

function addValues(def: Definition, nodes: readonly Node[], { messages }: InstanceLocation): void {
  const values = listedValues(nodes);
  if (!values) return;
  const print = (value: unknown): string =>
    typeof value === 'object' ? JSON.stringify(value) : String(value);
  // The core compares objects by identity.
  const byContent = keywordRule(
    'oneOf',
    (value) => value == null || includesValue(values, value),
    () => ({ enum: def.spec.nullable ? [...values, null] : values }),
    {
      message: ONE_OF.message,
      details: () => ({ values: values.map(print).join(', '), resolved: values }),
    },
  );
  const rule = values.some((value) => typeof value === 'object') ? byContent : ONE_OF;
  const test = new RuleTest(rule, messages.find('enum', 'const', 'oneOf', 'anyOf'), values);
  def.choices = [{ test, position: 0 }];
  const offering = nodes.findIndex((node) => node.listsOptions);
  if (offering >= 0) def.offeredValues = listedValues(nodes.slice(0, offering + 1));
}

function notTest(not: Node, { context, messages }: InstanceLocation): Test {
  const rule = keywordRule(
    'not',
    (value, _limit, frame) => !satisfies(context, not, value, frame),
    () => ({ not: subschema(context, not) }),
    { needsFrame: true },
  );
  return new RuleTest(rule, messages.find('not'));
}

/** Gives a definition that is being made the tests that some nodes have for a value of one kind. */
export function addOwnTests(
  def: Definition,
  nodes: readonly Node[],
  kind: Kind,
  location: InstanceLocation,
  named?: readonly string[],
): void {
  addValues(def, nodes, location);
  const tests = nodes.flatMap((node) => {
    const own: (Test | undefined)[] = [];
    if (kind === 'string') own.push(...stringTests(node, location));
    if (kind === 'number') own.push(...numberTests(node, location));
    if (kind === 'array') own.push(...arrayTests(node, location));
    if (kind === 'object') own.push(...objectTests(node, location, named));
    if (node.not && allows(node.not, kind)) own.push(notTest(node.not, location));
    return own.filter((test) => !!test);
  });
  // Two subschemas that say the same give one error.
  const isRepeat = (test: Test, index: number): boolean =>
    tests.slice(0, index).some((other) => other.rule === test.rule && other.limit === test.limit);
  def.tests = tests.filter((test, index) => !isRepeat(test, index));
}
