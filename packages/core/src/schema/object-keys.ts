import {
  type Frame,
  hasChildSchemas,
  newRule,
  otherKeys,
  type Rule,
  stripsUnknown,
  type Transform,
} from '../engine';
import { wordsOf } from '../errors/form-messages';
import { readKey, readPath, writeKey } from '../path/access';
import { parsePath } from '../path/segments';
import { builtIn } from './derive';

/** Any object but a list or a built-in such as a date or a map. As in yup, a function counts. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'function' || Object.prototype.toString.call(value) === '[object Object]';
}

function unknownKeys(frame: Frame): string[] {
  // A step's bare schema names no fields, so it goes by those of the object that it is a step of.
  const owner = frame.extras?.step?.owner;
  const { members } = frame.plan;
  if (!members) return [];
  if (owner?.plan.members && !hasChildSchemas(members)) return unknownKeys(owner);
  if (stripsUnknown(frame)) return [];
  return otherKeys(members, frame.input).filter((key) => !members.rest?.(key));
}

function knownKeysRule(name: string, param: string): Rule {
  const passes: Rule['passes'] = (_value, enabled, frame) => !enabled || !unknownKeys(frame).length;
  return newRule(name, { group: 'object', key: name }, passes, {
    exclusive: true,
    needsFrame: true,
    details: (_enabled, frame) => ({ [param]: unknownKeys(frame).join(', ') }),
  });
}

export const NO_UNKNOWN = /* @__PURE__ */ knownKeysRule('noUnknown', 'unknown');
export const EXACT = /* @__PURE__ */ knownKeysRule('exact', 'properties');

export function renameKeys(rename: (key: string) => string): Transform {
  return builtIn((value: unknown) => {
    if (!isObject(value)) return value;
    const renamed = {};
    for (const key of Object.keys(value)) writeKey(renamed, rename(key), value[key]);
    return renamed;
  });
}

export function moveKey(from: string, to: string, alias: boolean | undefined): Transform {
  const segments = parsePath(from);
  const leavesSource = alias || segments.length > 1;
  return builtIn((value: unknown, formMode?: unknown) => {
    if (!isObject(value)) return value;
    // A source that stays in a form's values would undo every edit of its copy.
    if (formMode && leavesSource && readKey(value, to) !== undefined) return value;
    const holder = readPath(value, segments.slice(0, -1));
    const last = segments.at(-1)!;
    if (readKey(holder, last) === undefined && !Object.hasOwn(holder ?? {}, last)) return value;
    const moved = { ...value };
    if (!alias) delete moved[from];
    writeKey(moved, to, readKey(holder, last));
    return moved;
  });
}

export const snakeCase = (key: string): string => wordsOf(key).join('_').toLowerCase();

export const camelCase = (key: string): string =>
  snakeCase(key).replace(/_(.)/gu, (_all, first: string) => first.toUpperCase());
