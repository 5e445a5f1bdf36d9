import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type Connect, type Plugin, runnerImport } from 'vite';

/** A route's module exports a function for each method that it answers. */
type Route = Record<string, ((request: Request) => Response | Promise<Response>) | undefined>;

const ROUTES = {
  '/api/name-check': './name-check.ts',
  '/api/bookings': '../src/examples/booking-route.ts',
  '/api/orders': '../src/examples/order-route.ts',
};

const MAX_BODY_BYTES = 100_000;
const MAX_DELAY_MS = 5000;

const refuse = (status: number, error: string, headers?: HeadersInit): Response =>
  Response.json({ error }, { status, headers });

/** A request's body, or nothing if it is too large. */
async function readBody(incoming: IncomingMessage): Promise<Blob | undefined> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return undefined;
    chunks.push(chunk);
  }
  return new Blob(chunks);
}

async function answer(route: Route, incoming: IncomingMessage): Promise<Response> {
  const { method = 'GET', url = '', headers } = incoming;
  const handle = route[method];
  const allowed = Object.keys(route).join(', ');
  if (!handle) return refuse(405, `This route only answers ${allowed}.`, { Allow: allowed });
  const body = await readBody(incoming);
  if (!body) return refuse(413, `Send at most ${MAX_BODY_BYTES} bytes.`, { Connection: 'close' });

  // The page's controls, so that a slow or a failing server can be tried.
  await sleep(Math.min(Math.max(Number(headers['x-delay']) || 0, 0), MAX_DELAY_MS));
  if (headers['x-fail'] === 'true') return refuse(503, 'The route was told to fail.');

  const request = new Request(new URL(url, 'http://localhost'), {
    method,
    headers: { 'Content-Type': headers['content-type'] ?? '' },
    body: method === 'GET' ? null : body,
  });
  const isUnreadable =
    method === 'POST' &&
    !(await request
      .clone()
      .formData()
      .catch(() => false));
  return isUnreadable ? refuse(400, 'Post the data of a form.') : handle(request);
}

/** `load` is called late, since a route may import a package that has yet to be built. */
function mount(middlewares: Connect.Server, load: (file: string) => Promise<unknown>): void {
  for (const [path, relative] of Object.entries(ROUTES)) {
    const file = fileURLToPath(new URL(relative, import.meta.url));
    middlewares.use(path, async (incoming, outgoing, next) => {
      try {
        const response = await answer((await load(file)) as Route, incoming);
        outgoing
          .setHeaders(response.headers)
          .writeHead(response.status, { 'Cache-Control': 'no-store' });
        outgoing.end(await response.text());
      } catch (error) {
        // A client that has gone away is no fault of the server's.
        if (!incoming.errored) next(error);
      }
    });
  }
}

/** Serves the routes that the examples call, in dev and in preview. */
export function routes(): Plugin {
  return {
    name: 'routes',
    configureServer: (server) => mount(server.middlewares, (file) => server.ssrLoadModule(file)),
    configurePreviewServer({ middlewares, config }) {
      const loaded = new Map<string, Promise<unknown>>();
      mount(middlewares, (file) => {
        if (!loaded.has(file)) {
          const { root, resolve } = config;
          const imported = runnerImport(file, {
            root,
            resolve: { tsconfigPaths: resolve.tsconfigPaths },
          });
          loaded.set(
            file,
            imported.then(({ module }) => module),
          );
        }
        return loaded.get(file)!;
      });
    },
  };
}
