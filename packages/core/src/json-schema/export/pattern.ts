/** An escape. A lone backslash is what `\c` without a letter means. */
const ESCAPE = String.raw`\\(?:c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|[^c])|\\`;
const UNICODE_ESCAPE = String.raw`\\[pPu]\{[^}]*\}|${ESCAPE}`;
const SYNTAX = String.raw`\\k<[^>]*>|\(\?(?:<[=!]|<[^>]*>|[:=!])|\{\d+(?:,\d*)?\}`;
const CLASS = String.raw`\[(?:\\[^]|[^\\\]])*\]`;

const KNOWN_ESCAPE = /^\\(?:[dDsSwWbBfnrtv\d$()*+./?[\\\]^{|}]|..+)$/s;
const IS_SET = /^\\[dDsSwW]$/;
const LINE_END = String.raw`[\n\r\u2028\u2029]`;

function split(source: string, ...kinds: string[]): string[] {
  return source.match(new RegExp([...kinds, '[^]'].join('|'), 'gu')) ?? [];
}

/** A character or an escape that is legal only without the `u` flag, as it is written with it. */
function strictAtom(atom: string): string {
  if (/^[\\\]{}]$/.test(atom)) return `\\${atom}`;
  return atom[0] === '\\' && !KNOWN_ESCAPE.test(atom) ? atom.slice(1) : atom;
}

function strictClass(source: string): string {
  const start = source[1] === '^' ? 2 : 1;
  const atoms = split(source.slice(start, -1), ESCAPE);
  const strict = atoms.map((atom, at) => {
    const isBesideSet = IS_SET.test(atoms[at - 1] ?? '') || IS_SET.test(atoms[at + 1] ?? '');
    const isDash =
      atom === '\\-' || (atom === '-' && isBesideSet && at > 0 && at < atoms.length - 1);
    return isDash ? '\\-' : atom === '{' || atom === '}' ? atom : strictAtom(atom);
  });
  return `${source.slice(0, start)}${strict.join('')}]`;
}

let cased: string | undefined;

/** Every character that has another case. None lies past U+1FFFF. */
function casedCharacters(): string {
  cased ??= Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code))
    .filter((char) => char.toLowerCase() !== char || char.toUpperCase() !== char)
    .join('');
  return cased;
}

function ranges(chars: readonly string[]): string {
  const follows = (at: number): boolean =>
    chars[at]?.codePointAt(0) === (chars[at - 1]?.codePointAt(0) ?? NaN) + 1;
  return chars
    .map((char, at) => (follows(at) && follows(at + 1) ? '-' : char))
    .join('')
    .replace(/-+/g, '-');
}

/** An atom that matches without the `i` flag what it matches with it. */
function caseless(atom: string, unicode: boolean): string {
  const matched = (flags: string): Set<string> => {
    const test = new RegExp(`^${atom}$`, unicode || /\\[pP]/.test(atom) ? `u${flags}` : flags);
    return new Set([...casedCharacters()].filter((char) => test.test(char)));
  };
  const [plain, folded] = [matched(''), matched('i')];
  const added = ranges([...folded].filter((char) => !plain.has(char)));
  const removed = ranges([...plain].filter((char) => !folded.has(char)));
  if (!added && !removed) return atom;
  const isNegated = atom.startsWith('[^');
  if (isNegated ? added : removed) {
    return `(?:${removed && `(?![${removed}])`}${atom}${added && `|[${added}]`})`;
  }
  // What is added goes first, so a dash that was first would start a range.
  const members = atom[0] === '[' ? atom.slice(isNegated ? 2 : 1, -1).replace(/^-/, '\\-') : atom;
  return `[${isNegated ? '^' : ''}${added}${removed}${members}]`;
}

/**
 * A regular expression as a JSON Schema `pattern`, which has no flags and is read as if with `u`.
 * Gives nothing for one that cannot be written so.
 */
export function patternOf({ source, flags }: RegExp): string | undefined {
  const unicode = /[uv]/.test(flags);
  const ignoresCase = flags.includes('i');
  const tokens = split(source, SYNTAX, CLASS, unicode ? UNICODE_ESCAPE : ESCAPE);
  const isLost = (token: string): boolean =>
    (ignoresCase && /^\\(?:[1-9]|k<)/.test(token)) ||
    (flags.includes('v') && /^\[.*(?:\[|--|&&)/s.test(token));
  if (tokens.some(isLost)) return undefined;

  const translate = (token: string): string => {
    if (token === '.') return flags.includes('s') ? String.raw`[\s\S]` : token;
    if (token === '^') return flags.includes('m') ? `(?<=^|${LINE_END})` : token;
    if (token === '$') return flags.includes('m') ? `(?=$|${LINE_END})` : token;
    if (/^(?:[()*+?|]|\{\d|\\[bB]|\\k<)/.test(token)) return token;
    const atom = unicode ? token : token[0] === '[' ? strictClass(token) : strictAtom(token);
    return ignoresCase ? caseless(atom, unicode) : atom;
  };
  try {
    const translated = tokens.map(translate).join('');
    const pattern = flags.includes('y') ? `^(?:${translated})` : translated;
    new RegExp(pattern, 'u');
    return pattern;
  } catch {
    // An octal escape or a repeated lookahead, which have no spelling under `u`.
    return undefined;
  }
}
