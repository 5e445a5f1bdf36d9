import type { FieldDescription } from '@fieldwise/core/binding';
import type { FieldNode } from '../tree/node';

/** A field's value as the schema casts it. A list that one control holds has its items so. */
export function shownValueOf(node: FieldNode, value: unknown, isOneControl: boolean): unknown {
  const shown = node.description.shownValue ?? value;
  if (!isOneControl || !Array.isArray(shown)) return shown;
  return shown.map(
    (item: unknown, index) => node.children.get(String(index))?.description?.shownValue ?? item,
  );
}

/** Whether a value is what is made of text that is no number or no date. */
export function isUnreadable(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? value.getTime() : value);
}

export function hasLineBreak(value: unknown): boolean {
  return typeof value === 'string' && /[\r\n]/.test(value);
}

/** Whether a field is a checkbox that is ticked by default, in an object that may be absent. */
export function isTickedInOptional(description: FieldDescription): boolean {
  const { type, inOptional } = description;
  try {
    return type === 'boolean' && !!inOptional && description.getDefault() === true;
  } catch {
    // The field's own run reports a default that throws.
    return false;
  }
}
