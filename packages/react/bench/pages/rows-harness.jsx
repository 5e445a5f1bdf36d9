import { flushSync } from 'react-dom';
import { expose, nextTask } from './harness.jsx';

export const COLUMNS = ['sku', 'qty', 'price'];
export const BUDGET = 1e9;

export const linesOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, sku: `sku-${id}`, qty: 1, price: 2.5 }));
export const totalOf = (lines) => lines.reduce((sum, { qty, price }) => sum + qty * price, 0);

const inputs = () => document.querySelectorAll('input');

/** Milliseconds from an action until the page shows it, with the effects that it causes. */
async function timeUntil(act, isShown) {
  await nextTask();
  const start = performance.now();
  flushSync(act);
  do await nextTask();
  while (!isShown() && performance.now() - start < 60_000);
  if (!isShown()) throw new Error('The page did not change');
  return performance.now() - start;
}

/** Gives the page its measures. The form hands over its `remove`, `move` and `load` by `onRender`. */
export function exposeRows(Grid) {
  let actions;
  let refetches = 0;
  const onRender = (latest) => (actions = latest);
  expose((size) => <Grid size={size} onRender={onRender} />);

  function changeFirstRow(act) {
    const { value } = inputs()[0];
    return timeUntil(act, () => document.querySelector('input').value !== value);
  }
  Object.assign(globalThis.bench, {
    remove: () => changeFirstRow(() => actions.remove(0)),
    move: () => changeFirstRow(() => actions.move(0, inputs().length / COLUMNS.length - 1)),
    refetch() {
      const lines = linesOf(inputs().length / COLUMNS.length);
      lines[0].sku = `fetched-${refetches++}`;
      return changeFirstRow(() => actions.load({ lines }));
    },
  });
}
