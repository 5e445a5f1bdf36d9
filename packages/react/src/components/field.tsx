import {
  type CSSProperties,
  type ElementType,
  type ForwardedRef,
  forwardRef,
  memo,
  type ReactNode,
} from 'react';
import type { Control } from '../controls/control';
import { wrapperId } from '../controls/page';
import { postsForeignNumbers } from '../controls/text';
import { findStore, useStore } from '../hooks/form-handle';
import { useControl } from '../hooks/use-field';
import type { FieldComponent, FieldControl, OwnProps } from './field-props';

type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => void;

const FOR_SCREEN_READERS: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

/** The caller's props over the field's, but a handler runs after the field's own. */
function mergeProps(own: Props, given: Props): Props {
  const merged = { ...own };
  for (const [key, value] of Object.entries(given)) {
    const first = own[key];
    if (typeof first === 'function' && value) {
      merged[key] = (...args: unknown[]) => {
        first(...args);
        (value as Handler)(...args);
      };
    } else if (value !== undefined) merged[key] = value;
  }
  return merged;
}

function renderGroup({ type, choices, shown }: Control, props: Props): ReactNode {
  const { id: _id, multiple: _multiple, 'aria-required': _required, ref, ...shared } = props;
  return choices?.map(({ key, label, disabled }, index) => (
    <label key={key}>
      <input
        {...shared}
        {...(disabled && { disabled })}
        autoFocus={!index && (shared.autoFocus as boolean)}
        ref={index ? undefined : (ref as ForwardedRef<HTMLInputElement>)}
        type={type}
        value={key}
        checked={[shown].flat().includes(key)}
      />
      {label as ReactNode}
    </label>
  ));
}

function renderSelect(control: Control, props: Props, children: ReactNode): ReactNode {
  const { choices = [], shown, multiple, field } = control;
  const { placeholder, ...select } = props;
  // A value that is not on offer is shown for what it is, and not as the first option.
  const offers = (wanted: unknown): boolean => choices.some(({ key }) => key === wanted);
  const isStray = !multiple && shown && !offers(shown);
  return (
    <select {...select}>
      {children ?? (
        <>
          {!multiple && !offers('') && !(shown && (field.required || field.fallback != null)) && (
            <option value="">{placeholder as string}</option>
          )}
          {isStray && <option value={shown as string}>{shown}</option>}
          {choices.map(({ key, label, disabled }) => (
            <option key={key} value={key} disabled={disabled}>
              {label as ReactNode}
            </option>
          ))}
        </>
      )}
    </select>
  );
}

/** The kind of control that the props ask for, if they do. */
function typeOf(as: FieldControl | undefined, type: string | undefined): string | undefined {
  if (as === 'select' || as === 'radio') return as;
  return as === 'textarea' ? 'text' : type;
}

function FieldMarkup(
  props: OwnProps<unknown, string, FieldControl>,
  ref: ForwardedRef<unknown>,
): ReactNode {
  'use no memo';
  const { form, name, label, hint, validatingLabel, as, type, options, id, children, ...rest } =
    props;
  const store = useStore(form, `<Field name="${name}">`);
  const [field, control] = useControl(store, name, { type: typeOf(as, type), options, id });
  if (field.skipped) return null;
  if (typeof children === 'function') return children(field as never);

  const { inputProps, labelProps, errorProps, error, validating, value } = field;
  const hintId = hint ? `${inputProps.id}-hint` : undefined;
  const merged = mergeProps(inputProps as unknown as Props, rest);
  const describedBy = [(rest as Props)['aria-describedby'], hintId, error && errorProps.id];
  merged['aria-describedby'] = describedBy.filter(Boolean).join(' ') || undefined;
  if (ref) merged.ref = ref;
  // Browsers honour `readOnly` on text alone.
  if (merged.readOnly) {
    merged.onChange = () => {};
    merged.onClick = (rest as Props).onClick;
  }

  const isComponent = !!as && typeof as !== 'string';
  const isRadio = control.type === 'radio';
  const isGroup =
    !isComponent &&
    (isRadio || (control.multiple ? control.type === 'checkbox' : !!control.field.holds && !type));
  let element: ReactNode;
  if (isGroup) element = renderGroup(control, merged);
  else if (control.type === 'select' && !isComponent) {
    element = renderSelect(control, merged, children);
  } else {
    const Tag = (as ?? 'input') as ElementType;
    if (Tag === 'input') merged.type ??= 'text';
    // A slider or a stepper wants the number itself, and a text box shows it just the same.
    const isNumber = typeof value === 'number' && String(value) === control.shown;
    // An object, or a list of what are no choices, has no text that could stand for it.
    const isWhole = value instanceof Object && !(value instanceof Date) && !control.choices;
    if (isComponent && 'value' in merged && (isNumber || isWhole)) merged.value = value;
    if (isComponent && options) merged.options = options;
    if (children != null) merged.children = children;
    element = <Tag {...merged} />;
  }

  if (type === 'hidden') return element;

  const Wrapper = isGroup ? 'fieldset' : 'div';
  const caption = label ?? field.label;
  const title = isGroup ? <legend>{caption}</legend> : <label {...labelProps}>{caption}</label>;
  const isBox = 'checked' in inputProps;
  const flag = (on: unknown): '' | undefined => (on ? '' : undefined);
  return (
    <Wrapper
      id={isGroup ? inputProps.id : wrapperId(inputProps.id)}
      data-field={inputProps.name}
      data-control={as === 'textarea' ? as : control.type}
      data-invalid={flag(error)}
      data-touched={flag(field.touched)}
      data-dirty={flag(field.dirty)}
      data-validating={flag(validating)}
      data-required={flag(field.required)}
      {...(isGroup && {
        'aria-describedby': merged['aria-describedby'] as string,
        ...(isRadio && {
          role: 'radiogroup',
          'aria-required': field.required,
          'aria-invalid': !!error,
        }),
      })}
    >
      {!isBox && title}
      {element}
      {isBox && title}
      {postsForeignNumbers(control.field, control.type, control.shown) && (
        // Tells `fromFormData`, which cannot see the control.
        <input type="hidden" name="$plain" value={inputProps.name} />
      )}
      {hintId && (
        <div id={hintId} data-hint="">
          {hint}
        </div>
      )}
      <div aria-live={errorProps['aria-live']}>
        {error && (
          <div id={errorProps.id} data-error="">
            {error}
          </div>
        )}
        {validating && <span style={FOR_SCREEN_READERS}>{validatingLabel ?? 'Checking…'}</span>}
      </div>
    </Wrapper>
  );
}

/** A `form` prop gets a new identity whenever its owner re-renders, so it is compared by its store. */
function hasSameProps(before: object, after: object): boolean {
  const read = (props: object, key: string): unknown =>
    key === 'form' ? findStore((props as Props).form) : (props as Props)[key];
  return Object.keys({ ...before, ...after }).every((key) =>
    Object.is(read(before, key), read(after, key)),
  );
}

/**
 * A label, the control that the schema calls for, and its error, wired for assistive technology.
 * It renders nothing while the schema skips the field. It is unstyled: the wrapper has `data-field`,
 * `data-control`, and `data-invalid`, `-touched`, `-dirty`, `-validating` and `-required` as they apply.
 *
 * @example
 * <Field name="bio" as="textarea" hint="A line or two" rows={3} />
 */
export const Field = /* @__PURE__ */ memo(
  /* @__PURE__ */ forwardRef(FieldMarkup),
  hasSameProps,
) as unknown as FieldComponent;
