import { type ForwardedRef, forwardRef, memo, type ReactNode } from 'react';
import type { Control } from '../../controls/control';
import { hiddenEntryOf } from '../../controls/hidden-entries';
import { findScope, pathIn, useStore } from '../../hooks/form-handle';
import { useFieldApi } from '../../hooks/use-field';
import { useMountedField } from '../../hooks/use-mounted-field';
import { controlPropsOf, type Props } from './control-props';
import type { FieldComponent, FieldControl, OwnProps } from './field-props';
import { isGroup, renderControl } from './render-control';
import { renderLayout } from './render-layout';

/** The kind of control that the props ask for, if they do. */
function requestedType(as: FieldControl | undefined, type: string | undefined): string | undefined {
  if (as === 'select' || as === 'radio') return as;
  return as === 'textarea' ? 'text' : type;
}

function renderHiddenEntry(control: Control): ReactNode {
  const entry = hiddenEntryOf(control);
  // A date is on the local clock, which on a server is not the user's.
  return entry && <input type="hidden" {...entry} suppressHydrationWarning />;
}

function FieldMarkup(
  props: OwnProps<unknown, string, FieldControl>,
  ref: ForwardedRef<unknown>,
): ReactNode {
  'use no memo';
  const { form, name, label, hint, validatingLabel, as, type, options, id, children, ...rest } =
    props;
  const store = useStore(form, `<Field name="${name}">`);
  const mounted = useMountedField(store, pathIn(form, name), {
    type: requestedType(as, type),
    options,
    id,
  });
  const field = useFieldApi(store, mounted);
  if (field.skipped) return null;
  if (typeof children === 'function') return children(field as never);

  const { control } = mounted;
  const request = {
    as: as ?? (control.multiline ? 'textarea' : undefined),
    type,
    options,
    children,
  };
  const hintId = hint ? `${mounted.id}-hint` : undefined;
  const controlProps = controlPropsOf(field, rest, hintId, ref);
  const element = renderControl(control, controlProps, request);
  if (type === 'hidden') return element;

  return renderLayout({
    field,
    kind: request.as === 'textarea' ? 'textarea' : control.type,
    isGroup: isGroup(control, request),
    label: label ?? field.label,
    control: element,
    hiddenInput: renderHiddenEntry(control),
    hint,
    hintId,
    describedBy: controlProps['aria-describedby'] as string | undefined,
    validatingLabel: validatingLabel ?? control.field.word('checking'),
  });
}

/** A `form` prop gets a new identity whenever its owner re-renders, so it is compared by its scope. */
function hasSameProps(before: object, after: object): boolean {
  const read = (props: object, key: string): unknown =>
    key === 'form' ? findScope((props as Props).form) : (props as Props)[key];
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
