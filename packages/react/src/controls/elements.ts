import type { FieldNode } from '../store/tree/node';
import type { Choice } from './choices';
import type { Control } from './control';
import type { ControlRequest } from './field-meta';
import { builtIn, rootOf } from './form-element';
import type { NativeControl } from './read-control';

/** A field as it was last rendered. */
export interface MountedField {
  node: FieldNode;
  control: Control;
  /** What its props and the schema ask of its control. */
  request: ControlRequest;
  /** The id of its control. */
  id: string;
}

/** The choices that one control was given as `options`. */
export interface Offer {
  choices: readonly Choice[];
  readonly rerender: () => void;
}

/** What one form has in the document. */
export interface PageFields {
  readonly mounted: Set<MountedField>;
  /** For each field, by the id of the control. */
  readonly offers: WeakMap<FieldNode, Map<string, Offer>>;
  form?: HTMLFormElement;
}

export const NATIVE_CONTROLS = 'input,select,textarea';

/** The id of the element that `<Field>` wraps around a control. */
export function wrapperId(id: string): string {
  return `${id}-field`;
}

/** The id of the hidden input that `<Field>` posts along with a control. */
export function hiddenEntryId(id: string): string {
  return `${id}-entry`;
}

function hasNameOf(element: Element, { control }: MountedField): boolean {
  return element.getAttribute('name') === control.field.path;
}

/** Looks in the form's own shadow root or iframe first. A portal may lead out of either. */
function elementById({ form }: PageFields, id: string): HTMLElement | null {
  if (!form || !builtIn(form, 'isConnected')) return document.getElementById(id);
  return (
    rootOf(form).getElementById(id) ??
    builtIn(form, 'ownerDocument').getElementById(id) ??
    document.getElementById(id)
  );
}

/** The element that `<Field>` wraps around a control. */
export function wrapperOf(page: PageFields, { id }: MountedField): HTMLElement | null {
  return elementById(page, wrapperId(id));
}

/** A field's hidden input, which is outside the wrapper that a provider's layout draws. */
export function hiddenInputOf(page: PageFields, { id }: MountedField): HTMLElement | null {
  return elementById(page, hiddenEntryId(id));
}

function findById(page: PageFields, field: MountedField): HTMLElement | null {
  return elementById(page, field.id) ?? wrapperOf(page, field);
}

/** A field's control. It is found by id rather than by ref, so that any component will do. */
export function elementOf(page: PageFields, field: MountedField): HTMLElement | undefined {
  const element = findById(page, field);
  if (element) return element;
  // A hook that only watches a field must not take another's control for its own, and misread it.
  const isTaken = [...page.mounted].some(
    (other) => other.node === field.node && findById(page, other),
  );
  if (isTaken) return undefined;
  const controls = (page.form ? [...builtIn(page.form, 'elements')] : []) as HTMLElement[];
  return controls.find((control) => hasNameOf(control, field));
}

/** The native elements that hold a field's value. A library's hidden stand-in is not one. */
export function nativeControlsOf(page: PageFields, field: MountedField): NativeControl[] {
  const element = elementOf(page, field);
  if (!element) return [];
  return [element, ...element.querySelectorAll(NATIVE_CONTROLS)].filter(
    (candidate): candidate is NativeControl =>
      candidate.matches(NATIVE_CONTROLS) &&
      !candidate.matches('[aria-hidden=true],[type=hidden]') &&
      hasNameOf(candidate, field),
  );
}

/** Sorts elements from the top of the page down. */
export function byPageOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
