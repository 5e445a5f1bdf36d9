import { Frame, type Members, planOf, resolveAndCoerce, type SchemaLike } from '../../engine';
import type { Segment } from '../../path/segments';
import { ITEMS } from '../../schema/items';
import { lazy } from '../../schema/lazy';
import { object } from '../../schema/object';
import type { AnySchema } from '../../schema/schema';
import { trackDecision } from '../../schema/when';
import { childOf, nullWouldCount } from './decide';
import type { Forks } from './forks';
import type { Exportable } from './keyword-rule';
import { allOf, otherKeysKeywords } from './keywords-of';
import { cached, childNodes, childPlace, idsOf, isClosed, namedKeys } from './place';
import { withVariants } from './variants';

const skipped = /* @__PURE__ */ new WeakMap<SchemaLike, SchemaLike>();
const recursive = /* @__PURE__ */ new WeakMap<SchemaLike, SchemaLike>();

/** The frame that holds a field. One that is run alone, as `reach` does, is given its parent's value. */
function holderOf({ parent, run }: Frame): Frame | undefined {
  if (parent || !run.options.parent) return parent;
  return resolveAndCoerce(new Frame(run, undefined, '', run.options.parent, planOf(object())));
}

/** A child about which some fork has a say. Like a field with `when`, it reads its siblings itself. */
function conditionalChild(forks: Forks, key: Segment, base: AnySchema): AnySchema {
  const { place, certain, reachable } = forks;
  const { schemaAt } = place.workshop;
  const own = base._def.conditions[0] as Partial<Exportable> | undefined;
  return withVariants(base, {
    pick(frame) {
      const holder = holderOf(frame);
      if (!holder) return base;
      const child = childOf(forks, holder, key);
      const schema = schemaAt(child.place);
      trackDecision(frame, `${idsOf(child.place.roots)} ${child.place.presence}`);
      return child.dormant ? cached(skipped, schema, () => schema.skip()) : schema;
    },
    all: () => [
      base,
      ...childNodes(reachable.nodes, key).map((node) =>
        schemaAt({ ...childPlace(place, certain.nodes, key), roots: [node] }),
      ),
    ],
    // The forks are exported with the container.
    jsonSchema: () => own?.jsonSchema?.() ?? {},
  });
}

/** The keys that an object has fields for, whichever branches are taken. */
export function fieldKeys(forks: Forks): string[] {
  const { nodes, forks: all } = forks.reachable;
  const tested = forks.place.judging ? [] : all.flatMap((fork) => forks.tested(fork));
  return [...new Set([...namedKeys(nodes), ...tested])];
}

/** How an object or a list holds its children. Their schemas are made when they are first needed. */
export function membersOf(forks: Forks): Members {
  const { place, certain, reachable } = forks;
  const { workshop } = place;
  const list = forks.kind === 'array';

  function memberAt(key: Segment): SchemaLike {
    const child = childPlace(place, certain.nodes, key);
    const base = workshop.schemaAt(child);
    const isConditional =
      !place.judging &&
      (certain.forks.some((fork) => forks.affects(fork, key)) || nullWouldCount(forks, child, key));
    const schema = isConditional ? conditionalChild(forks, key, base) : base;
    if (!childNodes(reachable.nodes, key).some((node) => node.loops || node.vast)) return schema;
    return cached(recursive, schema, () => lazy(() => schema));
  }

  const others = new Map<string, SchemaLike>();
  function rest(key: Segment): SchemaLike | undefined {
    const nodes = childNodes(reachable.nodes, key);
    if (!nodes.length) return undefined;
    return cached(others, `${idsOf(nodes)} ${place.messages.at(key).id}`, () => memberAt(key));
  }

  const length = reachable.nodes.reduce((most, node) => Math.max(most, node.prefixItems.length), 0);
  const describing = certain.nodes.filter(
    (node) => node.patternProperties.length || (node.additionalProperties && !isClosed(node)),
  );
  function jsonSchema(): object {
    if (list) return { items: rest(length) };
    const keys = fieldKeys(forks);
    const isAlone =
      describing.length === 1 && keys.every((key) => describing[0]!.properties.has(key));
    const groups = describing.map((node) => otherKeysKeywords(workshop, node, !isAlone));
    return isAlone || !groups.length ? allOf(groups) : { allOf: groups };
  }

  const hasRest = reachable.nodes.some((node) =>
    list
      ? node.items
      : node.patternProperties.length || (node.additionalProperties && !isClosed(node)),
  );
  const isUniform = list && !place.messages.id;
  const other = isUniform ? () => rest(length) : rest;
  let named: Members['named'] | undefined;
  return {
    isList: list,
    items: list ? ITEMS : undefined,
    get named() {
      return (named ??= list
        ? Array.from({ length }, (_item, index) => memberAt(index))
        : Object.fromEntries(fieldKeys(forks).map((key) => [key, memberAt(key)])));
    },
    rest: hasRest ? Object.assign(other, { jsonSchema }) : undefined,
    isUniform,
    layout: undefined,
  };
}
