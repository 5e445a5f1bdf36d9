import {
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  type Ref,
  useImperativeHandle,
  useRef,
} from 'react';
import { type AnyForm, StoreContext, useStore } from '../../hooks/form-handle';
import { ActionStatus } from './action-status';
import { useFormEvents } from './use-form-events';

/** The props of `<Form>`: the form, and any prop of a `<form>`. */
export interface FormProps extends ComponentPropsWithoutRef<'form'> {
  /** What `useSchemaForm` returned. */
  form: Pick<AnyForm, 'submit'>;
  /** Gets the `<form>` element. */
  ref?: Ref<HTMLFormElement> | undefined;
}

function FormElement(
  { form, onSubmit, children, ...props }: Omit<FormProps, 'ref'>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactElement {
  'use no memo';
  const store = useStore(form, '<Form>');
  const element = useRef<HTMLFormElement>(null);
  const { action, method } = props;
  useImperativeHandle(ref, () => element.current as HTMLFormElement, []);
  const events = useFormEvents(store, element, { action, method, onSubmit });

  return (
    <StoreContext.Provider value={store}>
      <form
        noValidate
        // Before JavaScript has loaded, a form with no method would put passwords in the URL.
        method={typeof action === 'function' ? undefined : 'post'}
        {...props}
        ref={element}
        onSubmit={events.onSubmit}
      >
        <ActionStatus {...events.actionStatus} />
        {children}
      </form>
    </StoreContext.Provider>
  );
}

/**
 * A `<form noValidate>` that submits and resets through a form, and provides it to its children.
 * An `action` gets the form's data only once the values have passed, or from a `formNoValidate` button.
 */
export const Form = /* @__PURE__ */ forwardRef(FormElement) as (props: FormProps) => ReactElement;
