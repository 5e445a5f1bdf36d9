// A post must not lose what a field holds just because its control has no way to show it.
import { isPlain } from '@fieldwise/core/binding';
import { type Control, notOffered } from './control';
import { nativeControlsOf, type PageFields } from './elements';
import type { NativeControl } from './read-control';
import { tidiedBy } from './sync-from-dom';

/** The chosen values that have no checkbox or radio button, here or in another group. */
function appendNotOffered(control: Control, data: FormData): void {
  const { path } = control.field;
  const posted = new Set(data.getAll(path));
  if (posted.size && !control.multiple) return;
  for (const { key, value } of notOffered(control)) {
    // An object is posted as its place among the options, and this one has none.
    if (!posted.has(key) && !isPlain(value)) data.append(path, key);
  }
}

/** The text that the browser has changed by itself, as a slider rounds to its step. */
function restoreTidied({ field, shown }: Control, input: NativeControl, data: FormData): void {
  if (typeof shown !== 'string' || !shown || input.value === shown) return;
  const isOnlyEntry = data.getAll(field.path).length === 1;
  if (isOnlyEntry && tidiedBy(input, shown) === input.value) data.set(field.path, shown);
}

/** Puts into a post what the fields hold and their native controls do not. */
export function postUnshown(page: PageFields, data: FormData): void {
  for (const mounted of page.mounted) {
    const input = nativeControlsOf(page, mounted).find((each) => !each.matches(':disabled'));
    if (!input?.matches('input:not([type=file])')) continue;
    if (/^(checkbox|radio)$/.test(input.type)) appendNotOffered(mounted.control, data);
    else restoreTidied(mounted.control, input, data);
  }
}
