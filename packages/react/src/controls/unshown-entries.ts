// A post must not lose what a field holds just because its control has no way to show it.
import { isPlain } from '@fieldwise/core/binding';
import { checkboxText, type Control, notOffered } from './control';
import { elementOf, type MountedField, nativeControlsOf, type PageFields } from './elements';
import { builtIn } from './form-element';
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

/** What a native control would post for a field. */
function entriesFor(control: Control): (string | Blob)[] {
  const { field, type, shown, choices } = control;
  if (type === 'file') return [field.value].flat().filter((file) => file instanceof Blob);
  if (typeof shown === 'boolean') return shown ? [checkboxText(control, true)] : [];
  const hasNoText = [field.value].flat().some(isPlain) && !(choices && field.options);
  return hasNoText ? [] : [shown].flat();
}

/** A control of buttons, or a component that does not pass `name` on, posts nothing by itself. */
function appendUnnamed(page: PageFields, mounted: MountedField, data: FormData): void {
  const { path } = mounted.control.field;
  const element = data.has(path) ? undefined : elementOf(page, mounted);
  if (!element || !page.form || element.matches(':disabled')) return;
  // It may have entries of its own, as an unticked checkbox has or the parts of an address.
  const isNamed = [...builtIn(page.form, 'elements')].some((each) => {
    const name = each.matches('button') ? '' : (each.getAttribute('name') ?? '');
    return name.startsWith(path) && /^($|[.[])/.test(name.slice(path.length));
  });
  if (!isNamed) for (const entry of entriesFor(mounted.control)) data.append(path, entry);
}

/** Puts into a post what the fields hold and their native controls do not. */
export function postUnshown(page: PageFields, data: FormData): void {
  for (const mounted of page.mounted) {
    const inputs = nativeControlsOf(page, mounted);
    if (!inputs.length) appendUnnamed(page, mounted, data);
    const input = inputs.find((each) => !each.matches(':disabled'));
    if (!input?.matches('input:not([type=file])')) continue;
    if (/^(checkbox|radio)$/.test(input.type)) appendNotOffered(mounted.control, data);
    else restoreTidied(mounted.control, input, data);
  }
}
