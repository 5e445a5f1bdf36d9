// What `meta({ field })` says about a field's control.
import { readKey } from '@fieldwise/core/binding';
import type { FieldState } from '../store/state/field-state';

/** What is asked of a control, by `<Field>`'s props, `useField`'s options or the schema. */
export interface ControlRequest {
  /** A tag, `'radio'` or a component. */
  as?: unknown;
  type?: string | undefined;
  options?: readonly unknown[] | undefined;
  placeholder?: string | undefined;
  autoComplete?: string | undefined;
  hint?: unknown;
}

/** A function, or what `memo`, `forwardRef` or `lazy` gave. */
export function isComponent(as: unknown): boolean {
  return typeof as === 'function' || (typeof as === 'object' && isReactObject(as));
}

function isReactObject(value: unknown): boolean {
  return !!readKey(value, '$$typeof');
}

function textAt(settings: unknown, key: string): string | undefined {
  const value = readKey(settings, key);
  return typeof value === 'string' ? value : undefined;
}

function optionsOf(meta: FieldState['meta']): readonly unknown[] | undefined {
  const options = readKey(meta?.field, 'options');
  return Array.isArray(options) ? options : undefined;
}

export function hintOf(meta: FieldState['meta']): unknown {
  const hint = readKey(meta?.field, 'hint');
  return typeof hint === 'string' || isReactObject(hint) ? hint : undefined;
}

/**
 * A request with the schema's defaults for what it leaves open. An app may keep data of its own
 * under `meta({ field })`, so an entry of another type is no default.
 */
export function withMetaDefaults(
  { meta, itemMeta }: FieldState,
  own: ControlRequest,
): ControlRequest {
  const settings = meta?.field;
  if (!settings && !itemMeta) return own;
  const as = readKey(settings, 'as');
  const schemaAs = isComponent(as) ? as : textAt(settings, 'as');
  return {
    // A `type` asks for an `<input>`, and so overrules the schema's `'textarea'` or `'select'`.
    as: own.as ?? (own.type && !isComponent(schemaAs) ? undefined : schemaAs),
    type: own.type ?? textAt(settings, 'type'),
    options: own.options ?? optionsOf(meta) ?? optionsOf(itemMeta),
    placeholder: textAt(settings, 'placeholder'),
    autoComplete: textAt(settings, 'autoComplete'),
    hint: own.hint !== undefined ? own.hint : hintOf(meta),
  };
}

/** The kind of control that is asked for, if one is. */
export function requestedType({ as, type }: ControlRequest): string | undefined {
  if (as === 'select' || as === 'radio') return as;
  return as === 'textarea' ? 'text' : type;
}
