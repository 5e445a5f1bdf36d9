import type { ServerErrors } from '@fieldwise/react';
import { QueryClient, queryOptions } from '@tanstack/react-query';
import type { StoredOrder } from './order-schema.ts';

export const queryClient = new QueryClient();

// The order's id is in the URL, so a second tab can edit it too.
function orderUrl(): string {
  const query = new URLSearchParams(location.search);
  if (!query.has('id')) {
    query.set('id', Math.random().toString(36).slice(2));
    history.replaceState(null, '', `?${query}`);
  }
  return `/api/orders?${query}`;
}

async function read<T>(request: Promise<Response>): Promise<T> {
  const response = await request;
  if (response.ok || response.status === 422) return response.json();
  throw new Error(`Status ${response.status}`);
}

export const orderQuery = queryOptions({
  queryKey: ['order'],
  queryFn: ({ signal }) =>
    read<StoredOrder>(fetch(orderUrl(), { signal })),
  gcTime: 0,
  retry: 1,
});

export type Patch = { changes: object; draft?: boolean };
type Answer = StoredOrder & { errors?: ServerErrors };

export async function patchOrder({
  changes,
  draft,
}: Patch): Promise<Answer> {
  const answer = await read<Answer>(
    fetch(orderUrl() + (draft ? '&draft' : ''), {
      method: 'PATCH',
      headers: { 'Content-Type': 'application/merge-patch+json' },
      body: JSON.stringify(changes),
    }),
  );
  if (!answer.errors) {
    // A refetch that is under way may be older than this answer.
    await queryClient.cancelQueries(orderQuery);
    queryClient.setQueryData(orderQuery.queryKey, answer);
  }
  return answer;
}

export async function playSomeoneElse(): Promise<void> {
  const body = new URLSearchParams();
  await read(fetch(orderUrl(), { method: 'POST', body }));
  await queryClient.invalidateQueries(orderQuery);
}
