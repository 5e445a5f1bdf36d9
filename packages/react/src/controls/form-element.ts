// A `<form>` has a property for each control's name, which hides any member of the same name.

/** A member of a form itself, even if a control is named after it. */
export function builtIn<Name extends keyof HTMLElement | keyof FormMembers>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  const member = Reflect.get(Object.getPrototypeOf(form), name, form);
  return typeof member === 'function' ? member.bind(form) : member;
}

type FormMembers = Pick<HTMLFormElement, 'elements' | 'requestSubmit' | 'reset' | 'submit'>;

/** The document or the shadow root that a form is in. */
export function rootOf(form: HTMLFormElement): Document {
  return builtIn(form, 'getRootNode')() as Document;
}

/** The members that React itself calls on a `<form>`, and those that it reads to hydrate one. */
const NEEDED_BY_REACT = /^(nodeName|(append|remove)Child|insertBefore|(set|remove)Attribute)$/;
const NEEDED_TO_HYDRATE = /^(nodeType|firstChild|nextSibling)$/;

/** Throws for a control whose name would make React fail, with an error that explains nothing. */
export function checkControlName(name: string, isServerRendered: boolean): void {
  if (NEEDED_BY_REACT.test(name) || (isServerRendered && NEEDED_TO_HYDRATE.test(name))) {
    throw new Error(
      `A control named "${name}" hides form.${name}, which React needs. Rename the field, or nest it in an object.`,
    );
  }
}
