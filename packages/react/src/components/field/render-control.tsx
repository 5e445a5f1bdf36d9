import type { ElementType, ForwardedRef, ReactNode } from 'react';
import { type Control, notOffered, refusedChoices } from '../../controls/control';
import type { ControlOptions } from '../../hooks/field-api';
import type { Props } from './control-props';
import type { FieldControl } from './field-props';

/** The props of `<Field>` that decide how its control is drawn. */
export interface ControlRequest extends ControlOptions {
  as: FieldControl | undefined;
  children: ReactNode;
}

function isComponent(as: FieldControl | undefined): boolean {
  return !!as && typeof as !== 'string';
}

/** Whether a field is drawn as a `<fieldset>` of radio buttons or checkboxes. */
export function isGroup(control: Control, request: ControlRequest): boolean {
  if (isComponent(request.as)) return false;
  if (control.type === 'radio') return true;
  if (control.multiple) return control.type === 'checkbox';
  return !!control.field.holds && !request.type;
}

function renderGroup(control: Control, props: Props): ReactNode {
  const { type, choices, shown } = control;
  const { id: _id, multiple: _multiple, 'aria-required': _required, ref, ...shared } = props;
  const chosenKeys = new Set([shown].flat());
  // A choice that the schema has withdrawn stays, so that the user can see it and untick it.
  const drawn = choices && [...choices, ...refusedChoices(control)];
  return drawn?.map(({ key, label, disabled }, index) => (
    <label key={key}>
      <input
        {...shared}
        {...(disabled && { disabled })}
        autoFocus={index === 0 && (shared.autoFocus as boolean)}
        ref={index === 0 ? (ref as ForwardedRef<HTMLInputElement>) : undefined}
        type={type}
        value={key}
        checked={chosenKeys.has(key)}
      />
      {label as ReactNode}
    </label>
  ));
}

function renderOptions(control: Control, placeholder: unknown): ReactNode {
  const { choices = [], shown, multiple, field } = control;
  const offersEmpty = choices.some(({ key }) => key === '');
  const canBeEmptied = !field.required && field.fallback == null;
  const needsEmptyOption = !multiple && !offersEmpty && (!shown || canBeEmptied);
  // A value that is not on offer is shown for what it is, and not as the first option.
  const drawn = [...notOffered(control), ...choices];
  return (
    <>
      {needsEmptyOption && <option value="">{placeholder as string}</option>}
      {drawn.map(({ key, label, disabled }) => (
        <option key={key} value={key} disabled={disabled}>
          {label as ReactNode}
        </option>
      ))}
    </>
  );
}

function renderSelect(control: Control, props: Props, children: ReactNode): ReactNode {
  const { placeholder, ...selectProps } = props;
  return <select {...selectProps}>{children ?? renderOptions(control, placeholder)}</select>;
}

/** Whether a component is better served by the field's value than by its text. */
function prefersValue({ field, shown, choices }: Control): boolean {
  const value = field.shownValue;
  // A slider or a stepper wants the number itself, and a text box shows it just the same.
  if (typeof value === 'number') return String(value) === shown;
  // An object, or a list of what are no choices, has no text that could stand for it.
  return value instanceof Object && !(value instanceof Date) && !choices;
}

function renderElement(control: Control, given: Props, request: ControlRequest): ReactNode {
  const { as, options, children } = request;
  const Tag = (as ?? 'input') as ElementType;
  const props = { ...given };
  if (Tag === 'input') props.type ??= 'text';
  if (isComponent(as)) {
    if ('value' in props && prefersValue(control)) props.value = control.field.shownValue;
    if (options) props.options = options;
  }
  if (children != null) props.children = children;
  // React settles at mount whether it watches `value` or `checked`, and would miss the other's changes.
  return <Tag key={String('checked' in props)} {...props} />;
}

/** The control alone, with no label, hint or error. */
export function renderControl(control: Control, props: Props, request: ControlRequest): ReactNode {
  if (isGroup(control, request)) return renderGroup(control, props);
  if (control.type === 'select' && !isComponent(request.as)) {
    return renderSelect(control, props, request.children);
  }
  return renderElement(control, props, request);
}
