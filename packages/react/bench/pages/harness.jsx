import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const namesOf = (count) => Array.from({ length: count }, (_, index) => `field${index}`);
export const byName = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));
export const REQUIRED = 'Required';

/** The markup that every library renders for a field. */
export function Row({ name, error, input }) {
  return (
    <div>
      <label htmlFor={name}>{name}</label>
      <input {...input} id={name} name={name} aria-invalid={!!error} />
      <div>{error}</div>
    </div>
  );
}

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** Milliseconds from an input event until the error line after the input has changed. */
function keystroke(input, text) {
  const line = input.nextElementSibling;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The error line did not change')), 20_000);
    const observer = new MutationObserver(() => {
      if (line.textContent.includes(REQUIRED) === !!text) return;
      const time = performance.now() - start;
      observer.disconnect();
      clearTimeout(timer);
      resolve(time);
    });
    observer.observe(line, { childList: true, characterData: true, subtree: true });
    setValue.call(input, text);
    const start = performance.now();
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
  });
}

/** Empties and fills a field in turn, so that each keystroke changes its error. It is `column` past the middle one. */
async function typeIn({ count, column, text }) {
  const inputs = document.querySelectorAll('input');
  const input = inputs[(inputs.length >> 1) + column];
  let total = 0;
  for (let index = 0; index < count; index++) {
    total += await keystroke(input, index % 2 ? text + index : '');
    await nextTask();
  }
  return total / count;
}

/** Gives the page its measures. `build(size)` makes the schema, and returns the form's element. */
export function expose(build) {
  let root;
  globalThis.bench = {
    async mount(size) {
      root?.unmount();
      root = createRoot(document.body.appendChild(document.createElement('div')));
      await nextTask();
      const start = performance.now();
      flushSync(() => root.render(build(size)));
      // Effects that register fields are part of mounting.
      await nextTask();
      return performance.now() - start;
    },

    type: (count) => typeIn({ count, column: 0, text: 'text ' }),
    typeIn,
  };
}
