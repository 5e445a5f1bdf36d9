/** What waits for the click under way; `undefined` while the pointer is up. */
let held: (() => void)[] | undefined;

function release(): void {
  const actions = held;
  held = undefined;
  actions?.forEach((action) => action());
}

function hold(): void {
  held ??= [];
}

function releaseSoon(): void {
  if (held?.length) setTimeout(release);
  else release();
}

/** Starts following the pointer. The listeners are the same for every form, so a document has one set. */
export function watchPointer(target: Document = document): void {
  const on = (types: string[], listener: () => void): void =>
    types.forEach((type) => target.addEventListener(type, listener, true));
  // A tap moves the focus at `mousedown`, after its pointer has already gone up.
  on(['pointerdown', 'mousedown'], hold);
  on(['click', 'keydown', 'pointercancel', 'contextmenu'], release);
  // Not every press ends in a click.
  on(['pointerup', 'mouseup'], releaseSoon);
}

/** Acts now, or once the click has landed, so that a new message cannot move what is being clicked. */
export function afterClick(action: () => void): void {
  if (held) held.push(action);
  else action();
}
