/** The text that a label's part after `xn--` stands for, by RFC 3492. */
function decodePunycode(encoded: string): string | undefined {
  const cut = encoded.lastIndexOf('-');
  const points = [...encoded.slice(0, Math.max(cut, 0))].map((letter) => letter.charCodeAt(0));
  let [point, position, bias] = [128, 0, 72];
  for (let at = cut + 1, first = true; at < encoded.length; first = false) {
    const before = position;
    for (let weight = 1, k = 36; ; k += 36) {
      const digit = (parseInt(encoded.charAt(at++), 36) + 26) % 36;
      if (Number.isNaN(digit)) return undefined;
      position += digit * weight;
      const threshold = Math.min(Math.max(k - bias, 1), 26);
      if (digit < threshold) break;
      weight *= 36 - threshold;
    }
    const length = points.length + 1;
    let delta = Math.floor((position - before) / (first ? 700 : 2));
    delta += Math.floor(delta / length);
    for (bias = 0; delta > 455; bias += 36) delta = Math.floor(delta / 35);
    bias += Math.floor((36 * delta) / (delta + 38));
    point += Math.floor(position / length);
    if (point > 0x10ffff) return undefined;
    position %= length;
    points.splice(position++, 0, point);
  }
  return String.fromCodePoint(...points);
}

const VIRAMA =
  '\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u0e3a\u0f84\u1039\u17d2';

/** What RFC 5891 and RFC 5892 refuse in a label: by its shape, by character, and by context. */
const BAD_LABELS = [
  /^\p{M}|^-|-$|^..--/u,
  /[^\p{Ll}\p{Lo}\p{Lm}\p{Mn}\p{Mc}\p{Nd}\u00b7\u0375\u05f3\u05f4\u06fd\u06fe\u0f0b\u3007\u30fb\p{Join_Control}-]/u,
  /[\u302e\u302f\u0640\u07fa\u3031-\u3035\u303b]/,
  /(?<!l)\u00b7|\u00b7(?!l)/,
  /\u0375(?!\p{sc=Greek})/u,
  /(?<!\p{sc=Hebrew})[\u05f3\u05f4]/u,
  /^(?!.*[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]).*\u30fb/u,
  /^(?=.*[\u0660-\u0669]).*[\u06f0-\u06f9]/,
];

function hasStrayJoiner(label: string): boolean {
  return [...label.matchAll(/\p{Join_Control}/gu)].some(({ 0: joiner, index }) => {
    if (index && VIRAMA.includes(label.charAt(index - 1))) return false;
    const around = label.slice(Math.max(index - 1, 0), index + 2);
    return joiner !== '\u200c' || !/^\p{scx=Arabic}.\p{scx=Arabic}$/u.test(around);
  });
}

function isLabel(label: string): boolean {
  if (!/^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label)) return false;
  if (!/^xn--/i.test(label)) return true;
  const text = decodePunycode(label.slice(4).toLowerCase());
  return !!text && !BAD_LABELS.some((bad) => bad.test(text)) && !hasStrayJoiner(text);
}

/** A host name of RFC 1123, whose Punycode labels must stand for valid international ones. */
export function isHostName(text: string): boolean {
  return text.length <= 253 && text.split('.').every(isLabel);
}
