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

const NATIVE = 'input,select,textarea';
const FOCUSABLE = `${NATIVE},button,[tabindex],[contenteditable]`;

/** The id of the element that `<Field>` wraps around a control. */
export const wrapperId = (id: string): string => `${id}-field`;

/** A field's control. It is found by id rather than by ref, so that any component will do. */
function elementOf({ form, mounted }: Page, own: Mounted): HTMLElement | undefined {
  const root = (form?.isConnected ? form.getRootNode() : document) as Document;
  const byId = ({ id }: Mounted): HTMLElement | null =>
    root.getElementById(id) ?? root.getElementById(wrapperId(id));
  // A hook that only watches a field must not take another's control for its own, and misread it.
  const byName = (): HTMLElement | undefined =>
    [...mounted].some((other) => other.node === own.node && byId(other))
      ? undefined
      : ([...(form?.elements ?? [])].find((each) => isNamed(each, own.control)) as HTMLElement);
  return byId(own) ?? byName();
}

function isNamed(element: Element, { field }: Control): boolean {
  return element.getAttribute('name') === field.path;
}

/** The native elements that hold a field's value. A library's hidden stand-in is not one. */
export function nativesOf(page: Page, mounted: Mounted): NativeControl[] {
  const element = elementOf(page, mounted);
  const all = element ? [element, ...element.querySelectorAll(NATIVE)] : [];
  return all.filter(
    (each) =>
      each.matches(NATIVE) &&
      !each.matches('[aria-hidden=true],[type=hidden]') &&
      isNamed(each, mounted.control),
  ) as NativeControl[];
}

/** The mounted fields that pass a test, with their elements, from the top of the page down. */
export function inPageOrder(
  page: Page,
  wanted: (mounted: Mounted) => unknown,
): [Mounted, HTMLElement][] {
  return [...page.mounted]
    .filter(wanted)
    .map((mounted) => [mounted, elementOf(page, mounted)] as [Mounted, HTMLElement])
    .filter(([, element]) => element)
    .sort(([, a], [, b]) =>
      a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
}

function tryFocus(element: HTMLElement): boolean {
  const inside = (selector: string): HTMLElement[] => [
    ...element.querySelectorAll<HTMLElement>(selector),
  ];
  const self = element.matches(FOCUSABLE) ? [element] : [];
  return [...self, ...inside('[type=radio]:checked'), ...inside(FOCUSABLE)].some((each) => {
    each.focus();
    return element.contains((element.getRootNode() as Document).activeElement);
  });
}

/** Enters a value that the user gave. */
export function enter(store: Store, node: Node, entry: Entry | undefined): void {
  if (entry) store.update(() => edit(store, node, ...entry), 'edit');
}

/** Enters what a field's elements hold but never reported, as after a silent autofill. */
export function adopt(store: Store, page: Page, mounted: Mounted): void {
  const { node, control } = mounted;
  // Elements that React has yet to update hold an older value, not a newer one.
  if (!Object.is(fieldState(store, node).value, control.field.value)) return;
  enter(store, node, unreportedEntry(control, nativesOf(page, mounted)));
}

export function createPage(store: Store): Page {
  const focusFirst = (wanted: (mounted: Mounted) => unknown): void => {
    const attempt = (): boolean =>
      inPageOrder(page, wanted).some(([, element]) => tryFocus(element));
    // The control may be about to appear, or to be enabled again, in a render that is still to come.
    if (!attempt()) setTimeout(attempt);
  };
  const page: Page = {
    mounted: new Set(),
    listeners: new Set(),
    adopt: () => [...page.mounted].forEach((mounted) => adopt(store, page, mounted)),
    focus: (target) => focusFirst(({ node, control }) => showsPath(node, control, target)),
    focusInvalid() {
      if (page.listeners.size) return;
      const isInvalid = ({ node }: Mounted): unknown => fieldState(store, node).error;
      // A group's own error has no control, so it leads to the first one inside.
      const isInInvalid = (mounted: Mounted): unknown =>
        isInvalid(mounted) || lineage(mounted.node).slice(1).some(hasError);
      const isShown = (mounted: Mounted): unknown => isInvalid(mounted) && elementOf(page, mounted);
      focusFirst([...page.mounted].some(isShown) ? isInvalid : isInInvalid);
    },
  };
  return page;
}

/** Whether a field is at or under `target`, or is the one control for the list that holds it. */
function showsPath(node: Node, control: Control, target: Node): boolean {
  return isWithin(node, [target]) || (control.multiple && node === target.parent);
}
