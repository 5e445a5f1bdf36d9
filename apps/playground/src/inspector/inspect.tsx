import { type AnyForm, useFormContext } from '@fieldwise/react';
import { createContext, use, useEffect } from 'react';

/** Hands a form to the nearest workbench's inspector. */
export const AttachInspector = createContext<(form: AnyForm) => void>(() => {});

/** Put inside a `<Form>`, this has the inspector follow that form. */
export function Inspect(): null {
  const form = useFormContext();
  const attach = use(AttachInspector);
  useEffect(() => attach(form), [attach, form]);
  return null;
}
