import { type Defined, isRef, type Member } from '../engine/definition';
import { derive } from './derive';
import { holdItems } from './items';

type Optional = Defined & { optional(): Defined };

function loosen(member: Member): Member {
  return isRef(member) ? member : (deepPartial(member) as Optional).optional();
}

/** A container in which everything, at any depth, is optional. */
export function deepPartial(schema: Defined): Defined {
  const { members, spec } = schema._def;
  if (!members) return schema;
  const next = derive(schema);
  const def = next._def;
  const { named, list } = members;
  if (spec.types) {
    holdItems(
      def,
      (Array.isArray(spec.types)
        ? spec.types.map(loosen)
        : loosen(spec.types as Member)) as Defined,
    );
  } else if (!list) {
    const fields = Object.entries(named).map(([key, field]) => [key, loosen(field)]);
    def.members = { ...members, named: Object.fromEntries(fields), layout: undefined };
  }
  return next;
}
