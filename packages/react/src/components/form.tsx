import {
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  type Ref,
  useImperativeHandle,
  useRef,
} from 'react';
import { type AnyForm, StoreContext, useStore } from '../hooks/form-handle';
import { useCommitEffect } from '../hooks/use-slice';

/** The props of `<Form>`: the form, and any prop of a `<form>`. */
export interface FormProps extends ComponentPropsWithoutRef<'form'> {
  /** What `useSchemaForm` returned. */
  form: Pick<AnyForm, 'submit'>;
  /** Gets the `<form>` element. */
  ref?: Ref<HTMLFormElement> | undefined;
}

function FormElement(
  { form, onSubmit, ...props }: Omit<FormProps, 'ref'>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactElement {
  'use no memo';
  const store = useStore(form, '<Form>');
  const element = useRef<HTMLFormElement>(null);
  /** Set while values that have passed are being handed to the browser or to an action. */
  const passing = useRef(false);
  /** React resets a form when its action ends. That reset is not the user's, and calls this. */
  const afterAction = useRef<(() => void) | false>(false);
  const hasAction = typeof props.action === 'function';

  useImperativeHandle(ref, () => element.current!, []);

  // A native listener, because React does not report the reset that it causes itself. It is on the
  // document, so that an `onReset` prop comes first and can prevent the reset.
  useCommitEffect(() => {
    const target = (store.host.form = element.current!);
    const root = target.getRootNode();
    const onReset = (event: Event): void => {
      if (event.target !== target || event.defaultPrevented) return;
      // The controls show the store's values, not those that the page was loaded with.
      event.preventDefault();
      if (afterAction.current) setTimeout(afterAction.current);
      else store.actions.reset();
      afterAction.current = false;
    };
    root.addEventListener('reset', onReset);
    return () => root.removeEventListener('reset', onReset);
  }, [store]);

  const handleSubmit: FormProps['onSubmit'] = (event) => {
    const target = event.currentTarget;
    // React bubbles the submit of a form in a portal up to this one.
    if (passing.current || event.target !== target) return;
    onSubmit?.(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    const button = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
    const inDialog = props.method === 'dialog';
    const isUnchecked = button?.formNoValidate;
    // These are the two ways in which HTML writes a dialog's Cancel button.
    if (button?.getAttribute('formmethod') === 'dialog' || (inDialog && isUnchecked)) {
      return target.closest('dialog')?.close(button!.value);
    }
    if (store.submission) return;
    const buttonAction = button?.getAttribute('formaction');
    // Beside `onSubmit`, an address is only there for a page whose script has not loaded.
    const goesOn =
      buttonAction || hasAction || inDialog || (props.action && !store.options.onSubmit);
    // A control that is disabled meanwhile drops the focus, and the user's place with it.
    const page = target.ownerDocument;
    const focused = page.activeElement as HTMLElement | null;
    const refocus = (): void => {
      if (page.activeElement === page.body) focused?.focus({ preventScroll: true });
    };
    const handOver = (): void => {
      const isAction = buttonAction ? buttonAction.startsWith('javascript:') : hasAction;
      afterAction.current = isAction && refocus;
      passing.current = true;
      target.requestSubmit(button?.form === target ? button : undefined);
      passing.current = false;
    };
    // A form ignores `requestSubmit` until its submit event is over.
    if (goesOn && isUnchecked) setTimeout(handOver);
    else void store.actions.submit().then((ok) => setTimeout(ok && goesOn ? handOver : refocus));
  };

  return (
    <StoreContext.Provider value={store}>
      <form
        noValidate
        // Before its script has loaded, a form with no method would put passwords in the address.
        method={hasAction ? undefined : 'post'}
        {...props}
        ref={element}
        onSubmit={handleSubmit}
      />
    </StoreContext.Provider>
  );
}

/**
 * A `<form noValidate>` that submits and resets through a form, and provides it to its children.
 * An `action` gets the form's data only once the values have passed, or from a `formNoValidate` button.
 */
export const Form = /* @__PURE__ */ forwardRef(FormElement) as (props: FormProps) => ReactElement;
