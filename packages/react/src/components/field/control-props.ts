import type { ForwardedRef } from 'react';
import type { FieldApi } from '../../hooks/field-api';

export type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => void;

/** The caller's props over the field's, but a handler runs after the field's own. */
function mergeProps(own: object, given: Props): Props {
  const merged: Props = { ...own };
  for (const [key, value] of Object.entries(given)) {
    const ownValue = merged[key];
    if (typeof ownValue === 'function' && value) {
      merged[key] = (...args: unknown[]) => {
        ownValue(...args);
        (value as Handler)(...args);
      };
    } else if (value !== undefined) {
      merged[key] = value;
    }
  }
  return merged;
}

/** The props of a field's control: `inputProps`, with those that were given to `<Field>`. */
export function controlPropsOf(
  field: FieldApi<unknown>,
  given: Props,
  hintId: string | undefined,
  ref: ForwardedRef<unknown>,
): Props {
  const props = mergeProps(field.inputProps, given);
  const messageId = (field.error || field.warning) && field.errorProps.id;
  const describedBy = [given['aria-describedby'], hintId, messageId];
  props['aria-describedby'] = describedBy.filter(Boolean).join(' ') || undefined;
  if (ref) props.ref = ref;
  // Browsers honour `readOnly` on text alone.
  if (props.readOnly) {
    props.onChange = () => {};
    props.onClick = given.onClick;
  }
  return props;
}
