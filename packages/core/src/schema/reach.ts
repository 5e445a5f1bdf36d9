/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Member, Members, Reference } from '../engine';
import { readKey } from '../path/access';
import { isIndex, parsePath, type Segment } from '../path/segments';
import type { InferType, ISchema } from './types';

type Key<Text> = Text extends `"${infer K}"` | `'${infer K}'` ? K : Text;
type Dotted<P> = P extends `${infer Head}[${infer K}]${infer Tail}`
  ? `${Head extends '' ? '' : `${Head}.`}${K extends '' ? 0 : Key<K>}${Tail extends `[${string}` ? '.' : ''}${Dotted<Tail>}`
  : P & string;
type Step<T, K> = T extends null | undefined
  ? undefined
  : K extends keyof T
    ? T[K]
    : T extends readonly (infer Item)[]
      ? K extends `${number}`
        ? Item
        : Step<Item, K>
      : unknown;
type ValueAt<T, P> = P extends `${infer K}.${infer Rest}` ? ValueAt<Step<T, K>, Rest> : Step<T, P>;

/** The schema at a path, with the value that holds that path and the path's last segment. */
export function getIn<C = any>(
  schema: any,
  path: string,
  value?: any,
  context: C = value,
): { schema: ISchema<any> | Reference<any>; parent: any; parentPath: string } {
  let parent: unknown;
  let walked: string | undefined;
  const segments = parsePath(path?.replace(/\[\]$/, '') ?? '');
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index] as Segment;
    schema = schema.resolve({ value, parent, context });
    const { isList, named, rest } = (schema._def?.members ?? {}) as Partial<Members>;
    // A list's index may be left out.
    const isImplied = isList && !isIndex(segment);
    let key: Segment = isList ? Number(segment) : String(segment);
    if (isImplied) {
      key = 0;
      index--;
    }
    if (isImplied && named?.length) {
      throw new Error(
        `Yup.reach cannot implicitly index into a tuple type. the path part "${walked}" must contain an index to the tuple element, e.g. "${walked}[0]"`,
      );
    }
    const child = (readKey(named, key) as Member | undefined) ?? rest?.(key);
    if (!child) {
      throw new Error(
        `The schema does not contain the path: ${path}. (failed at: ${walked} which is a type: "${schema.type}")`,
      );
    }
    if (isList && value && (key as number) >= value.length) {
      throw new Error(
        `Yup.reach cannot resolve an array item at index: ${segment}, in the path: ${path}. because there is no value at that index. `,
      );
    }
    if (String(key) === String(segment)) walked = `.${key}`;
    schema = child;
    parent = value;
    value = readKey(value, key);
  }
  return { schema, parent, parentPath: String(segments.at(-1) ?? '') };
}

/**
 * The schema at a path. The conditions on the way there are resolved against `value` and `context`.
 *
 * @example reach(order, 'lines[0].count');
 */
export function reach<P extends string, S extends ISchema<any>>(
  schema: S,
  path: P,
  value?: any,
  context?: any,
):
  | Reference<ValueAt<InferType<S>, Dotted<P>>>
  | ISchema<ValueAt<InferType<S>, Dotted<P>>, S['__context']> {
  return getIn(schema, path, value, context).schema;
}
