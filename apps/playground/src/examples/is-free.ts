/** The form aborts `signal` when the user types on. */
export async function isFree(
  name: string,
  { signal }: { signal: AbortSignal },
): Promise<boolean> {
  const query = new URLSearchParams({ name });
  const response = await fetch(`/api/name-check?${query}`, {
    signal,
  });
  // A failure is no verdict, and the next submit asks again.
  if (!response.ok) throw new Error(`Status ${response.status}`);
  const { free } = await response.json();
  return free;
}
