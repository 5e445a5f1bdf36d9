/** What was saved under a key. A browser may refuse storage altogether. */
export function load(key: string): string | undefined {
  try {
    return localStorage.getItem(`fieldwise.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Saves text under a key, and says whether the browser allowed it. */
export function save(key: string, text: string): boolean {
  try {
    localStorage.setItem(`fieldwise.${key}`, text);
    return true;
  } catch {
    return false;
  }
}
