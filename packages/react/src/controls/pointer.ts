/** What waits for the click under way; `undefined` while the pointer is up. */
let held: (() => void)[] | undefined;
let watching = false;

function release(): void {
  const actions = held;
  held = undefined;
  actions?.forEach((action) => action());
}

/** Starts following the pointer. One set of listeners serves every form on the page. */
export function watchPointer(): void {
  if (watching) return;
  watching = true;
  const on = (types: string[], listener: () => void): void =>
    types.forEach((type) => document.addEventListener(type, listener, true));
  // A tap moves the focus at `mousedown`, after its pointer has already gone up.
  on(['pointerdown', 'mousedown'], () => (held ??= []));
  on(['click', 'keydown', 'pointercancel', 'contextmenu'], release);
  // Not every press ends in a click.
  on(['pointerup', 'mouseup'], () => (held?.length ? setTimeout(release) : release()));
}

/** Acts now, or once the click has landed, so that a new message cannot move what is being clicked. */
export function afterClick(action: () => void): void {
  if (held) held.push(action);
  else action();
}
