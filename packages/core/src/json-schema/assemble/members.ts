import { Frame, type Members, planOf, resolveAndCoerce, type SchemaLike } from '../../engine';
import type { Segment } from '../../path/segments';
import { ITEMS } from '../../schema/items';
import { lazy } from '../../schema/lazy';
import { object } from '../../schema/object';
import type { AnySchema } from '../../schema/schema';
import { trackDecision } from '../../schema/when';
import { cached } from '../cached';
import { ANYTHING, type Branching } from '../node';
import { childOf, nullWouldCount } from './decide';
import type { ApplicableSchemas } from './applicable-schemas';
import { evaluate, mayWithholdDefaults, mayWithholdEmpty } from './evaluation';
import type { Exportable } from './keyword-rule';
import { allOf, otherKeysKeywords } from './keywords-of';
import {
  childNodes,
  childLocation,
  idsOf,
  type InstanceLocation,
  isClosed,
  isReadOnly,
  locationKey,
  namedKeys,
} from './location';
import { withVariants } from './variants';

const skipped = /* @__PURE__ */ new WeakMap<SchemaLike, SchemaLike>();
const recursive = /* @__PURE__ */ new WeakMap<SchemaLike, SchemaLike>();

/** The frame that holds a field. One that is run alone, as `reach` does, is given its parent's value. */
function containerOf({ parent, run }: Frame): Frame | undefined {
  if (parent || !run.options.parent) return parent;
  return resolveAndCoerce(new Frame(run, undefined, '', run.options.parent, planOf(object())));
}

/** A child about which some branching has a say. Like a field with `when`, it reads its siblings itself. */
function conditionalChild(applicable: ApplicableSchemas, key: Segment, base: AnySchema): AnySchema {
  const { location, certain, reachable } = applicable;
  const { schemaAt } = location.context;
  const own = base._def.conditions[0] as Partial<Exportable> | undefined;
  return withVariants(base, {
    pick(frame) {
      const container = containerOf(frame);
      if (!container) return base;
      const child = childOf(evaluate(applicable, container), frame.parent ? frame.key : key);
      const schema = schemaAt(child.location);
      trackDecision(frame, locationKey(child.location));
      return child.isInactive ? cached(skipped, schema, () => schema.skip()) : schema;
    },
    all: () => [
      base,
      ...childNodes(reachable.nodes, key).map((node) =>
        schemaAt({ ...childLocation(location, certain.nodes, key), roots: [node] }),
      ),
    ],
    // The branchings are exported with the container.
    jsonSchema: () => own?.jsonSchema?.() ?? {},
  });
}

/** Whether a child's schema depends on its siblings, or on whether the run is a form's. */
function dependsOnRun(
  applicable: ApplicableSchemas,
  child: InstanceLocation,
  key: Segment,
): boolean {
  const isDeciding = (branching: Branching): boolean =>
    applicable.tested(branching).includes(key as string);
  return (
    applicable.certain.branchings.some(
      (branching) => applicable.affects(branching, key) || isDeciding(branching),
    ) ||
    (child.presence === 'required' && isReadOnly(child.roots)) ||
    nullWouldCount(applicable, child, key) ||
    mayWithholdEmpty(applicable, key) ||
    mayWithholdDefaults(applicable, key)
  );
}

/** The keys that an object has fields for, whichever branches are taken. */
export function fieldKeys(applicable: ApplicableSchemas): string[] {
  const { nodes, branchings } = applicable.reachable;
  const tested = applicable.location.validateOnly
    ? []
    : branchings.flatMap((branching) => applicable.tested(branching));
  return [...new Set([...namedKeys(nodes), ...tested])];
}

/** How an object or a list holds its children. Their schemas are made when they are first needed. */
export function membersOf(applicable: ApplicableSchemas): Members {
  const { location, certain, reachable } = applicable;
  const { context } = location;
  const list = applicable.kind === 'array';

  function memberAt(key: Segment): SchemaLike {
    const child = childLocation(location, certain.nodes, key);
    const base = context.schemaAt(child);
    const isConditional = !location.validateOnly && dependsOnRun(applicable, child, key);
    const schema = isConditional ? conditionalChild(applicable, key, base) : base;
    if (!childNodes(reachable.nodes, key).some((node) => node.isRecursive || node.isHuge))
      return schema;
    return cached(recursive, schema, () => lazy(() => schema));
  }

  const others = new Map<string, SchemaLike>();
  function rest(key: Segment): SchemaLike | undefined {
    if (location.isOpen) {
      const role = list ? undefined : 'entry';
      return context.schemaAt({ ...childLocation(location, [], key), roots: [ANYTHING], role });
    }
    const nodes = childNodes(reachable.nodes, key);
    if (!nodes.length) return undefined;
    // An entry that is conditional reads its own key from its frame.
    return cached(others, `${idsOf(nodes)} ${location.messages.at(key).id}`, () => memberAt(key));
  }

  const length = reachable.nodes.reduce((most, node) => Math.max(most, node.prefixItems.length), 0);
  const describing = certain.nodes.filter(
    (node) => node.patternProperties.length || (node.additionalProperties && !isClosed(node)),
  );
  function jsonSchema(): object {
    if (list) return { items: rest(length) };
    const keys = fieldKeys(applicable);
    const isAlone =
      describing.length === 1 && keys.every((key) => describing[0]?.properties.has(key));
    const groups = describing.map((node) => otherKeysKeywords(context, node, !isAlone));
    return isAlone || !groups.length ? allOf(groups) : { allOf: groups };
  }

  const hasRest = reachable.nodes.some((node) =>
    list
      ? node.items
      : node.patternProperties.length || (node.additionalProperties && !isClosed(node)),
  );
  const isUniform = list && !location.messages.id;
  const other = isUniform ? () => rest(length) : rest;
  let named: Members['named'] | undefined;
  return {
    isList: list,
    items: list ? ITEMS : undefined,
    get named() {
      named ??= list
        ? Array.from({ length }, (_item, index) => memberAt(index))
        : Object.fromEntries(fieldKeys(applicable).map((key) => [key, memberAt(key)]));
      return named;
    },
    rest: hasRest || location.isOpen ? Object.assign(other, { jsonSchema }) : undefined,
    isUniform,
    layout: undefined,
  };
}
