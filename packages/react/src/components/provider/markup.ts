// The components and classes that fields are drawn with.
import { type ComponentType, createContext, type ReactElement, type ReactNode } from 'react';
import type { MountedField } from '../../controls/elements';
import type { FieldApi, FieldOption } from '../../hooks/field-api';
import type { Props } from '../field/control-props';
import type { FullLayoutProps } from '../field/render-layout';

/** Classes for the parts of a field. The control's own is `<Field className>`. */
export interface FieldClassNames {
  /** The wrapper. */
  root?: string | undefined;
  /** The `<label>`, or a group's `<legend>`. */
  label?: string | undefined;
  /** The help text. */
  hint?: string | undefined;
  /** The error, while one is shown. */
  error?: string | undefined;
  /** The warning, while one is shown. */
  warning?: string | undefined;
}

/** What a provider's control gets: the field, and the props that were given to `<Field>`. */
export interface FieldControlProps<Value = unknown> {
  /** What `useField` gives. An `onChange` or `onBlur` of `<Field>` is part of its `inputProps`. */
  field: FieldApi<Value>;
  /** The path from the form's root. */
  name?: string | undefined;
  /** As given to `<Field>`. The layout draws it. */
  label?: ReactNode;
  /** As given to `<Field>`. The layout draws it. */
  hint?: ReactNode;
  /** As given to `<Field>`. To draw them, use `field.choices`, which has the schema's too. */
  options?: readonly FieldOption[] | undefined;
  /** As given to `<Field>`. */
  className?: string | undefined;
  /** As given to `<Field>`, or by the schema. */
  placeholder?: string | undefined;
}

/** What a layout gets. */
export interface FieldLayoutProps {
  /** What `useField` gives. */
  field: FieldApi;
  /** For an element with `field.labelProps`. */
  label: ReactNode;
  /** For an element with `field.hintProps`, if there is one. */
  hint: ReactNode;
  /** The control, ready to be placed. */
  control: ReactElement;
  /** The kind of control, as in `data-control`. */
  kind: string;
  /** The provider's classes, with the field's own over them. */
  classNames: FieldClassNames;
}

type CommonKind =
  | 'text'
  | 'textarea'
  | 'email'
  | 'url'
  | 'password'
  | 'select'
  | 'radio'
  | 'checkbox'
  | 'date'
  | 'range'
  | 'file';

/** A control may narrow the field's value, and take optional props of its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every field
type AnyControl = ComponentType<FieldControlProps<any>>;

/** Components by kind of control: the values of `data-control`, or any `type` of your own. */
export type FieldControls = {
  readonly [Kind in CommonKind | (string & {})]?: AnyControl | undefined;
};

/** How the fields below a provider are drawn. It brings the code, so an app without one has none. */
export interface Markup {
  controls: FieldControls;
  layout: ComponentType<FieldLayoutProps> | undefined;
  classNames: FieldClassNames;
  /** Draws a field's control, if `controls` has one of its kind. */
  renderControl?: (
    mounted: MountedField,
    field: FieldApi,
    given: Props,
  ) => ReactElement | undefined;
  /** Draws `layout`, if there is one. */
  renderLayout?: ((props: FullLayoutProps) => ReactElement) | undefined;
}

export const MarkupContext = /* @__PURE__ */ createContext<Markup>({
  controls: {},
  layout: undefined,
  classNames: {},
});
