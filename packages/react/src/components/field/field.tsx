import { hasNodeEnv, isSameContent, type Process } from '@fieldwise/core/binding';
import { type ForwardedRef, forwardRef, memo, type ReactNode, useContext } from 'react';
import type { Control } from '../../controls/control';
import { hiddenEntryId, type MountedField } from '../../controls/elements';
import { hiddenEntryOf } from '../../controls/hidden-entries';
import { isComponent } from '../../controls/field-meta';
import { findScope, pathIn, useStore } from '../../hooks/form-handle';
import { useFieldApi } from '../../hooks/use-field';
import { useMountedField } from '../../hooks/use-mounted-field';
import type { Store } from '../../store/store';
import { warnOnce } from '../../store/warn-once';
import { MarkupContext } from '../provider/markup';
import { type Props, wireProps, withOverrides } from './control-props';
import type { FieldComponent, FieldControl, OwnProps } from './field-props';
import { isGroup, kindOf, lacksControl, renderControl } from './render-control';
import { type FullLayoutProps, renderLayout } from './render-layout';

declare const process: Process;

function warnOfNoControl(store: Store, { path, holds }: Control['field']): void {
  const name = path.replace(/\[\d+\]/g, '[0]');
  const advice =
    holds === 'keys'
      ? `an object, and has no control for it. Write a <Field> for each of its keys`
      : `a list, and has no control for it. Give it \`options\`, or write its rows with useFieldArray`;
  warnOnce(
    store,
    `<Field name="${name}"> names ${advice}, use <AutoFields name="${name}" />, or give it a component as \`as\`.`,
  );
}

function renderHiddenEntry(mounted: MountedField, isCustom: boolean): ReactNode {
  const entry = hiddenEntryOf(mounted, isCustom);
  // A date is on the local clock, which on a server is not the user's.
  return (
    entry && (
      <input type="hidden" id={hiddenEntryId(mounted.id)} {...entry} suppressHydrationWarning />
    )
  );
}

function FieldMarkup(
  props: OwnProps<unknown, string, FieldControl>,
  ref: ForwardedRef<unknown>,
): ReactNode {
  'use no memo';
  const {
    form,
    name,
    label,
    hint: ownHint,
    validatingLabel,
    classNames,
    as,
    type,
    options,
    id,
    children,
    ...rest
  } = props;
  const store = useStore(form, `<Field name="${name}">`);
  const markup = useContext(MarkupContext);
  const mounted = useMountedField(
    store,
    pathIn(form, name),
    { as, type, options, hint: ownHint },
    id,
  );
  const { control, request } = mounted;
  const isHeadless = typeof children === 'function';
  const hint = (isHeadless ? ownHint : request.hint) as ReactNode;
  const plainField = useFieldApi(store, mounted, !!hint);
  if (plainField.skipped) return null;
  if (isHeadless) return children(plainField as never);
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    if (lacksControl(mounted)) warnOfNoControl(store, control.field);
  }

  const { field, passed } = wireProps(plainField, control, rest);
  const given = withOverrides(passed, { ref: ref ?? undefined, children: children ?? undefined });
  const provided = markup.renderControl?.(
    mounted,
    field,
    withOverrides(given, { label, hint: ownHint, type, options, id }),
  );
  const element = provided ?? renderControl(mounted, { ...field.inputProps, ...given });
  if (request.type === 'hidden') return element;

  const layout: FullLayoutProps = {
    field,
    kind: kindOf(mounted),
    label: label ?? field.label,
    hint,
    classNames: classNames ? withOverrides(markup.classNames, classNames) : markup.classNames,
    control: element,
    isGroup: isGroup(mounted),
    standsForControl: !provided && isGroup(mounted),
    hiddenInput: renderHiddenEntry(mounted, !!provided || isComponent(request.as)),
    hasHadMessage: control.field.hasHadMessage,
    validatingLabel: validatingLabel ?? control.field.word('checking'),
  };
  return (markup.renderLayout ?? renderLayout)(layout);
}

/** A `form` prop gets a new identity whenever its owner re-renders, so it is compared by its scope. */
function hasSameProps(before: object, after: object): boolean {
  const read = (props: object, key: string): unknown =>
    key === 'form' ? findScope((props as Props).form) : (props as Props)[key];
  return Object.keys({ ...before, ...after }).every((key) =>
    key === 'classNames'
      ? isSameContent(read(before, key), read(after, key))
      : Object.is(read(before, key), read(after, key)),
  );
}

/**
 * A label, the control that the schema calls for, and its error, wired for assistive technology.
 * It renders nothing while the schema skips the field. It is unstyled: the wrapper has `data-field`,
 * `data-control`, and `data-invalid`, `-touched`, `-dirty`, `-validating`, `-required`, `-readonly` and
 * `-disabled` as they apply. A `<FieldwiseProvider>` above it can replace the control and the wrapper.
 *
 * @example
 * <Field name="bio" as="textarea" hint="A line or two" rows={3} />
 */
export const Field = /* @__PURE__ */ memo(
  /* @__PURE__ */ forwardRef(FieldMarkup),
  hasSameProps,
) as unknown as FieldComponent;
