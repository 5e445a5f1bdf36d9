import { fieldState } from '../store/state/field-state';
import type { Store } from '../store/store';
import { isWithin, lineage, type Node } from '../store/tree/node';
import { hasError } from '../store/validation/errors';
import {
  byPageOrder,
  elementOf,
  type MountedField,
  NATIVE_CONTROLS,
  type PageFields,
} from './elements';
import { builtIn, rootOf } from './form-element';

type FieldFilter = (field: MountedField) => boolean;

const FOCUSABLE = `${NATIVE_CONTROLS},button,[tabindex],[contenteditable]`;

/** Opens each `<details>` that hides an element. */
function reveal(element: Element): void {
  const root = element.getRootNode() as ShadowRoot;
  for (const details of root.querySelectorAll('details')) {
    const summary = [...details.children].find((child) => child.matches('summary'));
    if (details.contains(element) && !summary?.contains(element)) details.open = true;
  }
  // One may also be around the shadow root.
  if (root.host) reveal(root.host);
}

/** Focuses an element or something inside it, and says whether that worked. */
function tryFocus(element: HTMLElement): boolean {
  reveal(element);
  const candidates = [
    ...(element.matches(FOCUSABLE) ? [element] : []),
    ...element.querySelectorAll<HTMLElement>('[type=radio]:checked'),
    ...element.querySelectorAll<HTMLElement>(FOCUSABLE),
  ];
  for (const candidate of candidates) {
    candidate.focus();
    const { activeElement } = element.getRootNode() as Document;
    if (element.contains(activeElement)) return true;
  }
  return false;
}

function elementsWhere(page: PageFields, filter: FieldFilter): HTMLElement[] {
  return [...page.mounted].filter(filter).flatMap((field) => elementOf(page, field) ?? []);
}

function focusFirst(page: PageFields, filter: FieldFilter): void {
  const attempt = (): boolean => elementsWhere(page, filter).sort(byPageOrder).some(tryFocus);
  // The control may be about to appear, or to be enabled again, in a render that is still to come.
  if (!attempt()) setTimeout(attempt);
}

/** Focuses the first control at or under a node. A list that has one control answers for its items. */
export function focusNode(page: PageFields, target: Node): void {
  focusFirst(
    page,
    ({ node, control }) => isWithin(node, target) || (control.multiple && node === target.parent),
  );
}

export function focusFirstInvalid(store: Store, page: PageFields): void {
  const isInvalid: FieldFilter = ({ node }) => !!fieldState(store, node).error;
  // A group's own error has no control, so it leads to the first one inside.
  const isInInvalidGroup: FieldFilter = (field) =>
    isInvalid(field) || lineage(field.node).slice(1).some(hasError);
  const hasInvalidControl = elementsWhere(page, isInvalid).length > 0;
  focusFirst(page, hasInvalidControl ? isInvalid : isInInvalidGroup);
}

/** Whether a node's control has the focus, or would have were its window in front. */
export function hasFocus(page: PageFields, target: Node): boolean {
  return elementsWhere(page, ({ node }) => node === target).some((element) =>
    element.contains((element.getRootNode() as Document).activeElement),
  );
}

export function isNothingFocused({ form }: PageFields): boolean {
  const { activeElement, body } = form ? builtIn(form, 'ownerDocument') : document;
  return !activeElement || activeElement === body;
}

/** A control that is disabled meanwhile drops the focus. The function returned gives it back. */
export function rememberFocus(form: HTMLFormElement): () => void {
  const owner = builtIn(form, 'ownerDocument');
  const focused = (rootOf(form).activeElement ?? owner.activeElement) as HTMLElement | null;
  return () => {
    if (owner.activeElement === owner.body) focused?.focus({ preventScroll: true });
  };
}
