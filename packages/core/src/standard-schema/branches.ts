// An object of several shapes has the fields of the branch that its discriminators name.
import { type Condition, copySchema, isBlank, type Members, type SchemaLike } from '../engine';
import { readKey } from '../path/access';
import { type JsonNode, readShape } from './shape';

/** Stands for a key of a branch that is not taken. */
export const FOREIGN: JsonNode = {};

/** The branches that are left after some discriminators have been read. */
interface Selection {
  members: Members;
  /** The discriminator to read next, and where each of its values leads. */
  key?: string;
  next?: Map<unknown, Selection>;
}

function propertyOf({ properties }: JsonNode, key: string): JsonNode | undefined {
  return readKey(properties, key) as JsonNode | undefined;
}

/** The branches that each value of a key stands for, or none unless all have fixed values there. */
function groupBy(branches: JsonNode[], key: string, document: object): Map<unknown, JsonNode[]> {
  const groups = new Map<unknown, JsonNode[]>();
  for (const branch of branches) {
    const values = readShape(propertyOf(branch, key) ?? {}, document).enum;
    if (!values?.length) return new Map();
    for (const value of branch.required?.includes(key) ? values : [...values, undefined]) {
      groups.set(value, [...(groups.get(value) ?? []), branch]);
    }
  }
  return groups;
}

/** The members of such an object before a branch is chosen, and the condition that chooses. */
export function selectBranch(
  all: JsonNode[],
  document: object,
  membersOf: (node: JsonNode) => Members,
): [Members, Condition] {
  const keys = Object.keys(Object.assign({}, ...all.map(({ properties }) => properties)));

  /** `choosers` are the discriminators so far, each of which offers the values of all its branches. */
  function select(branches: JsonNode[], choosers: Record<string, JsonNode>): Selection {
    const groupsBy = (name: string): [unknown, JsonNode[]][] => [
      ...groupBy(branches, name, document),
    ];
    const narrows = (groups: [unknown, JsonNode[]][]): boolean =>
      groups.length > 0 && groups.every(([, group]) => group.length < branches.length);
    const key = keys.find((name) => narrows(groupsBy(name)));
    const nodesAt = (name: string): JsonNode[] =>
      branches.map((branch) => propertyOf(branch, name)).filter((node) => !!node);
    const offered = key ? { ...choosers, [key]: { anyOf: nodesAt(key) } } : choosers;
    const entries = keys.map((name) => {
      const nodes = nodesAt(name);
      // Until the choice is made, only what all branches have is asked for.
      const applies = nodes.length >= (key ? branches.length : 1);
      return [name, readKey(offered, name) ?? (applies ? nodes[0] : FOREIGN)];
    });
    const required = keys.filter((name) => branches.every((one) => one.required?.includes(name)));
    const members = membersOf({ properties: Object.fromEntries(entries), required });
    if (!key) return { members };
    const next = new Map(groupsBy(key).map(([value, group]) => [value, select(group, offered)]));
    return { members, key, next };
  }

  const root = select(all, {});
  const follow = (selection: Selection, raw: unknown): Members => {
    const value = selection.key && readKey(raw, selection.key);
    const next =
      selection.next?.get(value) ?? (isBlank(value, '') && selection.next?.get(undefined));
    return next ? follow(next, raw) : selection.members;
  };
  const resolve: Condition['resolve'] = (schema, frame): SchemaLike => {
    const copy = copySchema(schema);
    copy._def.members = follow(root, frame.raw);
    return copy;
  };
  return [root.members, { resolve }];
}
