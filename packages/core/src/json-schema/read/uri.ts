/** The five parts of RFC 3986. */
interface UriParts {
  scheme?: string;
  authority?: string;
  path: string;
  query?: string;
  fragment?: string;
}

function cutAt(text: string, mark: string): { before: string; after?: string } {
  const at = text.indexOf(mark);
  return at < 0 ? { before: text } : { before: text.slice(0, at), after: text.slice(at + 1) };
}

export function splitUri(text: string): UriParts {
  const { before: unanchored, after: fragment } = cutAt(text, '#');
  const { before: hierarchy, after: query } = cutAt(unanchored, '?');
  const [start = '', scheme, authority] = /^(?:([^:/]+):)?(?:\/\/([^/]*))?/.exec(hierarchy) ?? [];
  return { scheme, authority, path: hierarchy.slice(start.length), query, fragment };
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
  if (/^\.\.?$/.test(segments.at(-1) ?? '')) kept.push('');
  return kept.join('/');
}

/** Resolves a reference against a base, which unlike `URL`'s may be relative, empty or a URN. */
export function resolveUri(reference: string, base: string): { uri: string; fragment: string } {
  const own = splitUri(reference);
  const inherited = splitUri(own.scheme ? '' : base);
  const scheme = own.scheme ?? inherited.scheme;
  const authority = own.authority ?? inherited.authority;
  let { path, query } = own;
  if (own.authority === undefined && !path) {
    path = inherited.path;
    query ??= inherited.query;
  } else if (own.authority === undefined && path[0] !== '/') {
    const folder = inherited.path.slice(0, inherited.path.lastIndexOf('/') + 1);
    path = (folder || (authority ? '/' : '')) + path;
  }
  const uri = [
    scheme === undefined ? '' : `${scheme.toLowerCase()}:`,
    authority === undefined ? '' : `//${authority.toLowerCase()}`,
    withoutDots(path),
    query === undefined ? '' : `?${query}`,
  ].join('');
  return { uri, fragment: own.fragment ?? '' };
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
