import { isRef, type Member, type SchemaLike } from '../engine';
import { derive } from './derive';

type Optional = SchemaLike & { optional(): SchemaLike };

function loosen(member: Member): Member {
  if (isRef(member)) return member;
  const loose = deepPartial(member) as Optional;
  // As in yup, an object keeps its own presence: when absent, it is built from its fields.
  return loose._def.type === 'object' ? loose : loose.optional();
}

/** A container in which everything, at any depth, is optional. */
export function deepPartial(schema: SchemaLike): SchemaLike {
  const { members } = schema._def;
  if (!members) return schema;
  const next = derive(schema);
  const def = next._def;
  const { named, items } = members;
  if (items) items.map(def, loosen);
  else {
    const fields = Object.entries(named).map(([key, field]) => [key, loosen(field)]);
    def.members = { ...members, named: Object.fromEntries(fields), layout: undefined };
  }
  return next;
}
