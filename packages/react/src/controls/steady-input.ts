/** What React writes again at each change of an input. It first empties `name`, for the sake of radio buttons. */
const REWRITTEN = ['name', 'type'];

/**
 * Keeps React's idle writes from an input's attributes. After any write to these, Chromium goes
 * through every control of the `<form>`, which is the largest part of a keystroke in a large one.
 */
export function steadyInput(target: unknown): void {
  const input = target as HTMLInputElement | null | undefined;
  if (input?.localName !== 'input' || Object.hasOwn(input, 'name')) return;
  for (const key of REWRITTEN) {
    Object.defineProperty(input, key, {
      configurable: true,
      get: () => Reflect.get(Object.getPrototypeOf(input) as object, key, input) as unknown,
      set(value: string) {
        const isIdle = value === '' ? input.type !== 'radio' : value === input.getAttribute(key);
        if (!isIdle) input.setAttribute(key, value);
      },
    });
  }
}
