/** How the playground's routes are to behave. The page's controls change it. */
export const routeConditions = { delay: 400, fail: false };

/** Has every request of this page carry the conditions, so that the examples can use plain `fetch`. */
export function sendRouteConditions(): void {
  const send = window.fetch;
  window.fetch = (input, init) => {
    const request = new Request(input, init);
    if (request.url.startsWith(`${location.origin}/api/`)) {
      request.headers.set('X-Delay', String(routeConditions.delay));
      request.headers.set('X-Fail', String(routeConditions.fail));
    }
    return send(request);
  };
}
