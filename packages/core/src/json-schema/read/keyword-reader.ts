import { readKey } from '../../path/access';
import { JsonSchemaError } from '../document-error';
import type { Node } from '../node';
import { hasKeyword, type Dialect } from './drafts';
import { hasTooDeepGroups, MAX_GROUP_NESTING } from './nesting';
import { isKeywords, type Keywords } from './resources';
import { pointerTo } from './uri';

/** An engine compiles a pattern on first use, and may only then find that it is too large. */
const LONG_PATTERN = 2000;

type Keys = (string | number)[];

/** A short account of a value that is not what it should be. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  if (Array.isArray(value)) return 'a list';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return isKeywords(value) ? 'an object' : `an instance of ${tag}`;
}

/** Takes the keywords of one subschema, refusing any whose value has the wrong type. */
export class KeywordReader {
  constructor(
    readonly node: Node,
    /** A dialect replaces these with their standard spelling. */
    public keywords: Keywords,
    readonly dialect: Dialect,
    /** The node of a subschema, which is read later. */
    readonly nodeAt: (value: unknown, ...keys: Keys) => Node,
  ) {}

  refuse(problem: string, keyword: string, ...keys: Keys): never {
    throw new JsonSchemaError(problem, pointerTo(this.node.pointer, keyword, ...keys), keyword);
  }

  expected(wanted: string, value: unknown, keyword: string, ...keys: Keys): never {
    return this.refuse(`must be ${wanted}, not ${describeValue(value)}.`, keyword, ...keys);
  }

  any(keyword: string): unknown {
    return hasKeyword(this.dialect, keyword) ? readKey(this.keywords, keyword) : undefined;
  }

  private typed<T>(
    keyword: string,
    wanted: string,
    fits: (value: unknown) => boolean,
  ): T | undefined {
    const value = this.any(keyword);
    return value === undefined || fits(value)
      ? (value as T)
      : this.expected(wanted, value, keyword);
  }

  text(keyword: string): string | undefined {
    return this.typed(keyword, 'a string', (value) => typeof value === 'string');
  }

  flag(keyword: string): boolean | undefined {
    return this.typed(keyword, 'true or false', (value) => typeof value === 'boolean');
  }

  number(keyword: string): number | undefined {
    return this.typed(keyword, 'a number', Number.isFinite);
  }

  count(keyword: string): number | undefined {
    const fits = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
    return this.typed(keyword, 'a whole number from 0 up', fits);
  }

  list(keyword: string): unknown[] | undefined {
    const list = this.typed<unknown[]>(keyword, 'a list', Array.isArray);
    return list && [...list];
  }

  entries(keyword: string): [string, unknown][] {
    const entries = Object.entries(this.typed<Keywords>(keyword, 'an object', isKeywords) ?? {});
    return entries.filter(([, value]) => value !== undefined);
  }

  names(value: unknown, keyword: string, ...keys: Keys): Set<string> {
    if (!Array.isArray(value)) this.expected('a list of names', value, keyword, ...keys);
    for (const [index, name] of value.entries()) {
      if (typeof name !== 'string') this.expected('a name', name, keyword, ...keys, index);
    }
    return new Set(value);
  }

  subschema(value: unknown, keyword: string, ...keys: Keys): Node {
    if (typeof value === 'boolean' || isKeywords(value))
      return this.nodeAt(value, keyword, ...keys);
    return this.expected('a schema (an object, true or false)', value, keyword, ...keys);
  }

  schema(keyword: string): Node | undefined {
    const value = this.any(keyword);
    return value === undefined ? undefined : this.subschema(value, keyword);
  }

  schemas(keyword: string): Node[] | undefined {
    return this.list(keyword)?.map((value, index) => this.subschema(value, keyword, index));
  }

  /** Patterns are Unicode ones, but many in use have escapes such as `\_` that only the old syntax takes. */
  regex(source: string, flags: string | undefined, keyword: string, ...keys: Keys): RegExp {
    if (hasTooDeepGroups(source)) {
      this.refuse(
        `has groups nested more than ${MAX_GROUP_NESTING} levels deep.`,
        keyword,
        ...keys,
      );
    }
    let problem = '';
    for (const tried of flags === undefined ? ['u', ''] : [flags]) {
      try {
        const regex = new RegExp(source, tried);
        if (source.length > LONG_PATTERN) ''.search(regex);
        return regex;
      } catch (error) {
        problem = (error as Error).message.replace(source, () => source.slice(0, 60));
      }
    }
    return this.refuse(`is not a valid pattern. ${problem}`, keyword, ...keys);
  }
}
