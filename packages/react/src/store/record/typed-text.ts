import type { FieldDescription, FormWord } from '@fieldwise/core/binding';
import type { Store } from '../store';
import type { Node } from '../tree/node';
import { markChanged } from '../tree/subscriptions';
import type { Edit } from './edits';
import { writeValue } from './write';

/** Why text cannot be read: in the browser's words, or in the form's own language. */
export type ValidationMessage = string | { readonly word: FormWord };

/** Where a field's text was typed, and how it was read. */
export interface TextSource {
  /** The kind of control that it was typed into. */
  readonly controlType: string;
  /** The type that the field had. */
  readonly fieldType: string | undefined;
  /** The last whole date that the field had, for a control that shows only its day or its time. */
  readonly lastDate: Date | undefined;
  /** What the same text means for another type of field. */
  readAs(
    field: Pick<FieldDescription, 'type' | 'format' | 'datetime' | 'time'> & { locale: string },
  ): Edit;
}

/** Whether a branch has given a field another type than its text was read as. */
export function needsRereading({ input, description }: Node): boolean {
  if (!input?.source || !description?.type || description.skipped || description.holds)
    return false;
  return description.type !== input.source.fieldType;
}

/** Gives a field the value that its text has for the type that applies now. It is no edit. */
export function rereadText(store: Store, node: Node): void {
  const { input, description } = node;
  if (!input?.source || !description) return;
  const { type, format, datetime, time } = description;
  const locale = store.options.locale ?? 'en';
  const { value, validationMessage } = input.source.readAs({
    type,
    format,
    datetime,
    time,
    locale,
  });
  writeValue(store, node, value);
  const source = { ...input.source, fieldType: type };
  node.input = { text: input.text, value, validationMessage, source };
  markChanged(store, node);
}
