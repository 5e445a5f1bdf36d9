// Draws a field with the components of a `<FieldwiseProvider>`.
import { readKey } from '@fieldwise/core/binding';
import type { ComponentType, ElementType, ReactElement } from 'react';
import type { MountedField } from '../../controls/elements';
import type { FieldApi } from '../../hooks/field-api';
import { type Props, withOverrides } from '../field/control-props';
import { kindOf, lacksControl } from '../field/render-control';
import { type FullLayoutProps, groupProps } from '../field/render-layout';
import type { FieldControls, FieldLayoutProps } from './markup';

/** The tags that only name a kind of control. Any other `as` is the field's own choice of control. */
const KINDS: unknown[] = [undefined, 'select', 'radio', 'textarea'];

function providedControl(controls: FieldControls, mounted: MountedField): ElementType | undefined {
  const kind = kindOf(mounted);
  if (!KINDS.includes(mounted.request.as) || lacksControl(mounted) || kind === 'hidden')
    return undefined;
  return readKey(controls, kind) as ElementType | undefined;
}

/** The provider's control for a field, if it has one. */
export function renderProvidedControl(
  controls: FieldControls,
  mounted: MountedField,
  field: FieldApi,
  given: Props,
): ReactElement | undefined {
  const Control = providedControl(controls, mounted);
  if (!Control) return undefined;
  const { autoComplete, placeholder } = mounted.request;
  const fromSchema = withOverrides(
    {},
    { autoComplete, placeholder: placeholder && field.inputProps.placeholder },
  );
  // One component may serve several kinds, and an input cannot change from one to another.
  return (
    <Control
      key={kindOf(mounted)}
      {...fromSchema}
      {...given}
      name={field.inputProps.name}
      field={field}
    />
  );
}

/** A layout gets one element that its label names, and need not know of groups or hidden inputs. */
export function renderProvidedLayout(
  Layout: ComponentType<FieldLayoutProps>,
  layout: FullLayoutProps,
): ReactElement {
  const { field, kind, label, hint, classNames } = layout;
  const control = layout.standsForControl ? (
    <div role="group" aria-labelledby={field.labelProps.id} {...groupProps(field, kind)}>
      {layout.control}
    </div>
  ) : (
    (layout.control as ReactElement)
  );
  return (
    <>
      <Layout {...{ field, kind, label, hint, classNames, control }} />
      {layout.hiddenInput}
    </>
  );
}
