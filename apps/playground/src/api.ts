/** Asks the server whether a name is free. A failed request throws: it is not a verdict. */
export async function isFree(name: string, signal: AbortSignal): Promise<boolean> {
  const response = await fetch(`/api/name-check?${new URLSearchParams({ name })}`, { signal });
  if (!response.ok) throw new Error(`The name check answered with status ${response.status}.`);
  const { free } = (await response.json()) as { free: boolean };
  return free;
}
