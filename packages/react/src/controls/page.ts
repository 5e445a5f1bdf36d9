import { edit } from '../store/edits';
import { hasError } from '../store/errors';
import { fieldState } from '../store/field-state';
import { isWithin, lineage, type Node } from '../store/node';
import type { Host, Store } from '../store/store';
import type { Control } from './control';
import { unreportedEntry } from './native-state';
import type { Entry, NativeControl } from './read-control';

/** A field as it was last rendered. */
export interface Mounted {
  node: Node;
  control: Control;
  /** The id of its control. */
  id: string;
}

/** One form's presence in the document. */
export interface Page extends Host {
  readonly mounted: Set<Mounted>;
  /** One listener for each error summary, told whenever a field comes, moves or goes. */
  readonly listeners: Set<() => void>;
  form?: HTMLFormElement;
}

type Wanted = (mounted: Mounted) => unknown;

const NATIVE = 'input,select,textarea';
const FOCUSABLE = `${NATIVE},button,[tabindex],[contenteditable]`;

/** The id of the element that `<Field>` wraps around a control. */
export const wrapperId = (id: string): string => `${id}-field`;

/** A field's control. It is found by id rather than by ref, so that any component will do. */
export function elementOf({ form, mounted }: Page, own: Mounted): HTMLElement | null | undefined {
  const root = (form?.isConnected ? form.getRootNode() : document) as Document;
  const byId = ({ id }: Mounted): HTMLElement | null =>
    root.getElementById(id) ?? root.getElementById(wrapperId(id));
  const element = byId(own);
  // A hook that only watches a field must not take another's control for its own, and misread it.
  if (element || [...mounted].some((other) => other.node === own.node && byId(other)))
    return element;
  return [...(form?.elements ?? [])].find((each) => isNamed(each, own)) as HTMLElement | undefined;
}

function isNamed(element: Element, { control }: Mounted): boolean {
  return element.getAttribute('name') === control.field.path;
}

/** The native elements that hold a field's value. A library's hidden stand-in is not one. */
export function nativesOf(page: Page, mounted: Mounted): NativeControl[] {
  const element = elementOf(page, mounted);
  const all = element ? [element, ...element.querySelectorAll(NATIVE)] : [];
  return all.filter(
    (each) =>
      each.matches(NATIVE) &&
      !each.matches('[aria-hidden=true],[type=hidden]') &&
      isNamed(each, mounted),
  ) as NativeControl[];
}

/** Sorts elements from the top of the page down. */
export function byPageOrder(a: Element, b: Element): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function tryFocus(element: HTMLElement): boolean {
  return [
    ...(element.matches(FOCUSABLE) ? [element] : []),
    ...element.querySelectorAll<HTMLElement>('[type=radio]:checked'),
    ...element.querySelectorAll<HTMLElement>(FOCUSABLE),
  ].some((each) => {
    each.focus();
    return element.contains((element.getRootNode() as Document).activeElement);
  });
}

/** Enters a value that the user gave. */
export function enter(store: Store, node: Node, entry: Entry | undefined): void {
  if (entry) store.update(() => edit(store, node, ...entry), 'edit');
}

/** Enters what a field's elements hold but never reported, as after a silent autofill. */
export function adopt(store: Store, mounted: Mounted): void {
  const { node, control } = mounted;
  // Elements that React has yet to update hold an older value, not a newer one.
  if (!Object.is(fieldState(store, node).value, control.field.value)) return;
  enter(store, node, unreportedEntry(control, nativesOf(store.host as Page, mounted)));
}

export function createPage(store: Store): Page {
  const elementsOf = (wanted: Wanted): HTMLElement[] =>
    [...page.mounted].filter(wanted).flatMap((mounted) => elementOf(page, mounted) ?? []);
  const focusFirst = (wanted: Wanted): void => {
    const attempt = (): boolean => elementsOf(wanted).sort(byPageOrder).some(tryFocus);
    // The control may be about to appear, or to be enabled again, in a render that is still to come.
    if (!attempt()) setTimeout(attempt);
  };
  const page: Page = {
    mounted: new Set(),
    listeners: new Set(),
    adopt: () => [...page.mounted].forEach((mounted) => adopt(store, mounted)),
    // A list that has one control answers for its items too.
    focus: (target) =>
      focusFirst(
        ({ node, control }) =>
          isWithin(node, [target]) || (control.multiple && node === target.parent),
      ),
    focusInvalid() {
      if (page.listeners.size) return;
      const isInvalid: Wanted = ({ node }) => fieldState(store, node).error;
      // A group's own error has no control, so it leads to the first one inside.
      const isInInvalid: Wanted = (mounted) =>
        isInvalid(mounted) || lineage(mounted.node).slice(1).some(hasError);
      focusFirst(elementsOf(isInvalid).length ? isInvalid : isInInvalid);
    },
  };
  return page;
}
