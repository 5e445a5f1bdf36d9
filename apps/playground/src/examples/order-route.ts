import { order, type StoredOrder } from './order-schema.ts';

const MAX_ORDERS = 1000;

const sample: StoredOrder = {
  title: 'Office supplies',
  country: 'France',
  city: 'Lyon',
  lines: [
    { id: 1, item: 'Pens', quantity: 20 },
    { id: 2, item: 'Ink', quantity: 4 },
  ],
};

// Each browser tab has an order of its own, kept in memory.
const orders = new Map<string | null, StoredOrder>();
let lastLineId = 2;

const queryOf = (request: Request): URLSearchParams =>
  new URL(request.url).searchParams;

function read(request: Request): StoredOrder {
  return orders.get(queryOf(request).get('id')) ?? sample;
}

function write(request: Request, next: StoredOrder): Response {
  const lines = next.lines?.map((line) => ({
    ...line,
    id: line.id ?? ++lastLineId,
  }));
  const stored = { ...next, lines };
  orders.set(queryOf(request).get('id'), stored);
  const [oldest = null] = orders.keys();
  if (orders.size > MAX_ORDERS) orders.delete(oldest);
  return Response.json(stored);
}

export function GET(request: Request): Response {
  return Response.json(read(request));
}

/** Takes a JSON Merge Patch, and answers with the whole order. */
export async function PATCH(request: Request): Promise<Response> {
  const patch: unknown = await request.json().catch(() => null);
  if (!patch || typeof patch !== 'object' || Array.isArray(patch)) {
    return Response.json(
      { error: 'Send a JSON object.' },
      { status: 400 },
    );
  }
  const patched = { ...read(request), ...patch };
  const result = await order.safeValidate(patched, { mode: 'form' });
  if (result.ok) return write(request, result.value);

  // A draft may be unfinished, but must have the shape of an order.
  const hasShape =
    result.issues.every(({ type }) => type !== 'typeError') &&
    (patched.lines ?? []).every(Boolean);
  if (queryOf(request).has('draft') && hasShape)
    return write(request, patched);
  return Response.json({ errors: result.errors }, { status: 422 });
}

/** Plays someone else, who adds a line on top and leaves a note. */
export function POST(request: Request): Response {
  const { lines, ...rest } = read(request);
  const line = { item: 'Coffee', quantity: 2 };
  const all = [line, ...(lines ?? [])];
  const notes = `I added coffee, so there are ${all.length} lines.`;
  return write(request, { ...rest, notes, lines: all });
}
