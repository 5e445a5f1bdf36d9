/** How the playground's routes are to behave. The page's controls change it. */
export const routeConditions = { delay: 400, fail: false };

/** A request under the current conditions. A server's failure throws: it is not a verdict. */
async function send(url: string, init: RequestInit): Promise<Response> {
  const { delay, fail } = routeConditions;
  const headers = { 'X-Delay': String(delay), 'X-Fail': String(fail) };
  const response = await fetch(url, { ...init, headers });
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response;
}

/** Asks the server whether a name is free. */
export async function isFree(name: string, signal: AbortSignal): Promise<boolean> {
  const response = await send(`/api/name-check?${new URLSearchParams({ name })}`, { signal });
  const { free } = (await response.json()) as { free: boolean };
  return free;
}

/** Posts a form's data. */
export function post(url: string, body: FormData, signal: AbortSignal): Promise<Response> {
  return send(url, { method: 'POST', body, signal });
}
