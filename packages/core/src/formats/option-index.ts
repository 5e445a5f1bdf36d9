import { isPlain, isSameContent } from '../path/values';
import { optionKey } from './option-key';

/** What equal values share, and few others do. */
function signatureOf(value: unknown, depth = 0): string {
  if (!isPlain(value)) return optionKey(value, 0);
  if (depth > 1) return '';
  const keys = Object.keys(value).sort();
  return keys.map((key) => signatureOf(value[key as never], depth + 1)).join();
}

/**
 * Gives a function that finds a value's position among options without going through them all, or
 * -1. An object that was loaded, or written inline, is found by its content.
 */
export function optionFinder(options: readonly unknown[]): (value: unknown) => number {
  const byIdentity = new Map<unknown, number>();
  const bySignature = new Map<string, number[]>();
  options.forEach((option, position) => {
    if (!byIdentity.has(option)) byIdentity.set(option, position);
    if (!isPlain(option) && !(option instanceof Date)) return;
    const signature = signatureOf(option);
    const alike = bySignature.get(signature) ?? [];
    alike.push(position);
    bySignature.set(signature, alike);
  });
  const findEqual = (value: unknown): number | undefined =>
    bySignature.get(signatureOf(value))?.find((at) => isSameContent(options[at], value));
  return (value) =>
    byIdentity.get(value) ?? (bySignature.size ? findEqual(value) : undefined) ?? -1;
}
