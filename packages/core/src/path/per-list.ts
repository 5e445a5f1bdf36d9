/** Remembers what is worked out from a list that never changes, such as the values of a `oneOf`. */
export function oncePerList<T>(
  compute: (list: readonly unknown[]) => T,
): (list: readonly unknown[]) => T {
  const results = new WeakMap<readonly unknown[], T>();
  return (list) => {
    if (!results.has(list)) results.set(list, compute(list));
    return results.get(list) as T;
  };
}
