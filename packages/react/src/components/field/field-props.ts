import type { Path, PathTo } from '@fieldwise/core';
import type {
  ComponentProps,
  ElementType,
  InputHTMLAttributes,
  ReactElement,
  ReactNode,
  Ref,
  TextareaHTMLAttributes,
} from 'react';
import type { InputProps } from '../../controls/input-props';
import type { ControlOptions, FieldApi } from '../../hooks/field-api';
import type { FormApi, FormOrGroup } from '../../hooks/form-handle';
import type { NamedValue } from '../../store/types';
import type { FieldClassNames } from '../provider/markup';

/** What `as` takes: a tag, `'radio'` or a component. */
export type FieldControl = ElementType | 'radio';

/** The props that `<Field>` reads itself. */
export interface OwnProps<
  T,
  P extends string,
  As,
  V = never,
  Form = FormApi<T>,
> extends ControlOptions {
  /** The field's path, such as `address.city` or `items[0].name`. */
  name: P | PathTo<T, V>;
  /** A form or a group, in place of the nearest `<Form>`'s. With it, `name` is type-checked. */
  form?: Form | undefined;
  /** In place of the schema's label. */
  label?: ReactNode;
  /** Classes for the wrapper and its parts, over a provider's. `className` is the control's. */
  classNames?: FieldClassNames | undefined;
  /** What a screen reader says while an async test is pending. Default: "Checking…". */
  validatingLabel?: string | undefined;
  /** The control: a tag such as `'textarea'` or `'select'`, `'radio'`, or a component. */
  as?: As | undefined;
  /** A function replaces all of the markup. Anything else goes inside the control. */
  children?: ReactNode | ((field: NoInfer<FieldApi<NamedValue<T, P, V>>>) => ReactNode);
}

/** The props that `<Field>` hands on to its control. */
type PassedProps<As> = Omit<
  ControlProps<As>,
  keyof OwnProps<unknown, string, As> | 'value' | 'defaultValue' | 'checked'
>;

type NativeProps = InputHTMLAttributes<HTMLInputElement> &
  Pick<TextareaHTMLAttributes<HTMLTextAreaElement>, 'rows' | 'cols' | 'wrap'> & {
    /** Gets the control, or the first one of a group. */
    ref?: Ref<HTMLInputElement> | Ref<HTMLTextAreaElement> | Ref<HTMLSelectElement>;
  };

/** A component's own props. Those that the field supplies need not be given. */
type ComponentOwnProps<Props> = Omit<Props, keyof InputProps> &
  Partial<Pick<Props, keyof InputProps & keyof Props>>;

type ControlProps<As> = As extends string
  ? NativeProps
  : As extends ElementType
    ? ComponentOwnProps<ComponentProps<As>>
    : never;

/** The props of `<Field>`: its own, and any prop of the control. */
export type FieldProps<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- without `form`, nothing is known
  T = any,
  P extends string = Path<T>,
  As extends FieldControl = 'input',
> = OwnProps<T, P, As> & PassedProps<As>;

export type FieldComponent = <
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- without `form`, nothing is known
  T = any,
  P extends Path<T> = Path<T>,
  As extends FieldControl = 'input',
  V = never,
>(
  props: OwnProps<T, P, As, V, FormOrGroup<T>> & PassedProps<As>,
) => ReactElement | null;
