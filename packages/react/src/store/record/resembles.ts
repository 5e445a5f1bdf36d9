import { isPlain, isSameContent, readKey, valueKey } from '@fieldwise/core/binding';

export function holdsNothing(value: unknown): boolean {
  return isPlain(value) ? Object.values(value).every(holdsNothing) : value == null || value === '';
}

/** Text without what servers change of it: case, spaces and punctuation. */
export function normalizeText(value: unknown): string {
  const text = valueKey(value).toLowerCase();
  return text.replace(/[\s\p{P}]/gu, '') || text;
}

/** Whether `next` holds all that is filled in of `known`, give or take what servers tidy. */
export function resembles(known: unknown, next: unknown, rowKey?: string): boolean {
  if (holdsNothing(known) || isSameContent(known, next)) return true;
  if (known instanceof Date) return known.getTime() === new Date(next as string).getTime();
  if (typeof known === 'number') return known === Number(next);
  if (!isPlain(known))
    return typeof known !== 'object' && normalizeText(known) === normalizeText(next);
  return Object.entries(known).every(
    ([key, value]) => key === rowKey || resembles(value, readKey(next, key), rowKey),
  );
}
