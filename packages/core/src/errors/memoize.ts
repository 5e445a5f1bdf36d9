const MAX_ENTRIES = 500;

/** Keeps what a pure function makes of each text. Texts from data would fill it without end, so it is bounded. */
export function memoize<T>(make: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let made = known.get(text);
    if (made === undefined) {
      if (known.size >= MAX_ENTRIES) known.clear();
      made = make(text);
      known.set(text, made);
    }
    return made;
  };
}
