/** The five parts of RFC 3986: scheme, authority, path, query and fragment. */
export function splitUri(text: string): (string | undefined)[] {
  const cut = (whole: string, mark: string): [string, string | undefined] => {
    const at = whole.indexOf(mark);
    return at < 0 ? [whole, undefined] : [whole.slice(0, at), whole.slice(at + 1)];
  };
  const [located, fragment] = cut(text, '#');
  const [named, query] = cut(located, '?');
  const [start, scheme, authority] = /^(?:([^:/]+):)?(?:\/\/([^/]*))?/.exec(named)!;
  return [scheme, authority, named.slice(start.length), query, fragment];
}

function withoutDots(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    if (segment === '.') continue;
    // A base may itself be relative, so a step above it is kept.
    if (segment !== '..' || !kept.length || kept.at(-1) === '..') kept.push(segment);
    else if (kept.length > 1 || kept[0]) kept.pop();
  }
  if (/^\.\.?$/.test(segments.at(-1)!)) kept.push('');
  return kept.join('/');
}

/** Resolves a reference against a base, which unlike `URL`'s may be relative, empty or a URN. */
export function resolveUri(reference: string, base: string): { uri: string; fragment: string } {
  const [ownScheme, ownAuthority, ownPath = '', ownQuery, fragment = ''] = splitUri(reference);
  const [baseScheme, baseAuthority, basePath = '', baseQuery] = ownScheme ? [] : splitUri(base);
  const scheme = ownScheme ?? baseScheme;
  const authority = ownAuthority ?? baseAuthority;
  let [path, query] = [ownPath, ownQuery];
  if (ownAuthority === undefined && !path) [path, query] = [basePath, query ?? baseQuery];
  else if (ownAuthority === undefined && path[0] !== '/') {
    path = (basePath.slice(0, basePath.lastIndexOf('/') + 1) || (authority ? '/' : '')) + path;
  }
  const uri = [
    scheme === undefined ? '' : `${scheme.toLowerCase()}:`,
    authority === undefined ? '' : `//${authority.toLowerCase()}`,
    withoutDots(path),
    query === undefined ? '' : `?${query}`,
  ].join('');
  return { uri, fragment };
}

export function pointerTo(pointer: string, ...keys: (string | number)[]): string {
  const escape = (key: string | number): string =>
    String(key).replaceAll('~', '~0').replaceAll('/', '~1');
  // Unlike `join`, this does not copy the pointer, which in a deep document is long.
  return keys.reduce<string>((above, key) => `${above}/${escape(key)}`, pointer);
}

/** A fragment as text. A `%` that starts no escape is taken as it is. */
export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function keysOfPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
