import { readKey } from '../path/access';
import { isPlain } from '../path/values';

const NAMING_KEYS = ['label', 'name', 'title'];
const MAX_DEPTH = 3;

/** The text that an instance gives itself, if it gives any. */
function ownText(value: object): string | undefined {
  if (isPlain(value) || typeof value.toString !== 'function') return undefined;
  const text = String(value);
  return text.startsWith('[object ') ? undefined : text;
}

/** A value in words for a user. An object goes by its label, name or title, or else by what it holds. */
export function readableValue(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || !value) return String(value ?? '');
  const names = NAMING_KEYS.map((key) => readKey(value, key));
  const text = ownText(value) ?? names.find((name) => name && typeof name === 'string');
  if (typeof text === 'string') return text;
  if (depth === MAX_DEPTH) return '';
  const words = Object.values(value).map((part) => readableValue(part, depth + 1));
  return words.filter(Boolean).join(' ');
}
