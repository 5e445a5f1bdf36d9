import { readOnlyProps } from '../../controls/input-props';
import type { Control } from '../../controls/control';
import type { FieldApi } from '../../hooks/field-api';

export type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => void;

/** `base`, with each entry of `overrides` that is not `undefined`. */
export function withOverrides<T extends object>(base: T, overrides: object | undefined): T {
  const defined = Object.entries(overrides ?? {}).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(defined) };
}

/** A field with the props of `<Field>` that bear on its wiring, and the props that are left. */
interface Wired {
  field: FieldApi;
  passed: Props;
}

/** Given to `<Field>`, these reach a control that reads nothing but `inputProps`. */
const OPTIONAL_INPUT_PROPS = ['disabled', 'placeholder', 'autoComplete', 'min', 'max'];

function inTurn(own: Handler, given: Handler): Handler {
  return (...args) => {
    own(...args);
    given(...args);
  };
}

/** Takes `<Field>`'s props into a field's `inputProps`. A handler runs after the field's own. */
export function wireProps(field: FieldApi, control: Control, given: Props): Wired {
  const inputProps: Props = { ...field.inputProps };
  const passed: Props = {};
  for (const [key, value] of Object.entries(given)) {
    const own = inputProps[key];
    if (value === undefined) continue;
    if (typeof own === 'function') {
      if (value) inputProps[key] = inTurn(own as Handler, value as Handler);
    } else if (key === 'aria-describedby') {
      inputProps[key] = [value, own].filter(Boolean).join(' ') || undefined;
    } else {
      // What the schema or the form has locked stays so.
      const isLock = (key === 'readOnly' || key === 'disabled') && own;
      passed[key] = isLock ? own : value;
      if (key in inputProps || OPTIONAL_INPUT_PROPS.includes(key)) inputProps[key] = passed[key];
    }
  }
  const readOnly = field.readOnly || !!given.readOnly;
  if (readOnly) {
    // Browsers honour `readOnly` on text alone.
    Object.assign(inputProps, { onChange() {}, onClick: given.onClick }, readOnlyProps(control));
  }
  const disabled = !!inputProps.disabled;
  const setValue = readOnly || disabled ? () => {} : field.setValue;
  // A spread would read `issues`, and so subscribe to them.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(field)) as typeof field;
  return { field: Object.assign(copy, { readOnly, disabled, setValue, inputProps }), passed };
}
