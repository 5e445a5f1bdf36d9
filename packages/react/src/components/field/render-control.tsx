import type { ElementType, ForwardedRef, ReactNode } from 'react';
import { type Control, drawnChoices, notOffered } from '../../controls/control';
import type { MountedField } from '../../controls/elements';
import { isComponent } from '../../controls/field-meta';
import type { Props } from './control-props';

/** The value of `data-control`. */
export function kindOf({ control, request }: MountedField): string {
  const as = request.as ?? (control.multiline ? 'textarea' : undefined);
  return as === 'textarea' ? as : control.type;
}

/** Whether a field is an object, or a list with no choices, and nothing says how to draw it. */
export function lacksControl({ control, request }: MountedField): boolean {
  return !!control.field.holds && !control.choices && !request.type && !request.as;
}

/** Whether a field is drawn as a `<fieldset>` of radio buttons or checkboxes. */
export function isGroup({ control, request }: MountedField): boolean {
  if (isComponent(request.as)) return false;
  if (control.type === 'radio') return true;
  if (control.multiple) return control.type === 'checkbox';
  return !!control.field.holds && !control.choices && !request.type;
}

function renderGroup(control: Control, props: Props): ReactNode {
  const { type, shown } = control;
  const {
    id: _id,
    multiple: _multiple,
    'aria-required': _required,
    children: _children,
    ref,
    ...shared
  } = props;
  const chosenKeys = new Set([shown].flat());
  return drawnChoices(control)?.map(({ key, label, disabled }, index) => (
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
  const holdsGroupOpen = field.inOptionalGroup && field.value != null;
  const needsEmptyOption = !multiple && !offersEmpty && (!shown || canBeEmptied || holdsGroupOpen);
  // A default is the placeholder, and would read as a second option of that name.
  const emptyText = shown && field.fallback != null ? '' : (placeholder as string);
  const drawn = drawnChoices(control) ?? notOffered(control);
  return (
    <>
      {needsEmptyOption && <option value="">{emptyText}</option>}
      {drawn.map(({ key, label, disabled }) => (
        <option key={key} value={key} disabled={disabled}>
          {label as ReactNode}
        </option>
      ))}
    </>
  );
}

function renderSelect(control: Control, props: Props): ReactNode {
  const { placeholder, children, ...selectProps } = props;
  return (
    <select {...selectProps}>
      {(children as ReactNode) ?? renderOptions(control, placeholder)}
    </select>
  );
}

/** Whether a component is better served by the field's value than by its text. */
function prefersValue({ field, shown, choices }: Control): boolean {
  const value = field.shownValue;
  // A slider or a stepper wants the number itself, and a text box shows it just the same.
  if (typeof value === 'number') return String(value) === shown;
  // An object, or a list of what are no choices, has no text that could stand for it.
  return value instanceof Object && !(value instanceof Date) && !choices;
}

function renderElement(mounted: MountedField, given: Props): ReactNode {
  const { control, request } = mounted;
  const { shownValue, limits, type } = control.field;
  const Tag = (request.as ?? (control.multiline ? 'textarea' : 'input')) as ElementType;
  const props = { ...given };
  if (Tag === 'input') props.type ??= 'text';
  if (isComponent(Tag)) {
    if ('value' in props && prefersValue(control)) props.value = shownValue;
    if (request.options) props.options = request.options;
  }
  // A component for a number may be a slider, whatever its `type`.
  const range = isComponent(Tag) && type === 'number' && !control.multiple ? limits : undefined;
  // React settles at mount whether it watches `value` or `checked`, and would miss the other's changes.
  return <Tag key={String('checked' in props)} {...range} {...props} />;
}

/** The plain control alone, with no label, hint or error. */
export function renderControl(mounted: MountedField, props: Props): ReactNode {
  const { control, request } = mounted;
  if (isGroup(mounted)) return renderGroup(control, props);
  if (control.type === 'select' && !isComponent(request.as)) return renderSelect(control, props);
  return renderElement(mounted, props);
}
