import type { ServerResponse } from 'node:http';
import type { Connect, Plugin } from 'vite';

export interface NameCheckOptions {
  /** The names that are not free, whatever their case and the spaces around them. */
  taken: readonly string[];
  /** How long an answer takes, in ms, so that a pending check can be seen. */
  delay: number;
}

/** Serves `GET /api/name-check?name=…`, which answers `{ free: boolean }`, in dev and preview. */
export function nameCheck({ taken, delay }: NameCheckOptions): Plugin {
  const takenKeys = new Set(taken.map(keyOf));

  const answer: Connect.SimpleHandleFunction = (request, response) => {
    if (request.method !== 'GET') {
      response.setHeader('Allow', 'GET');
      return send(response, 405, { error: 'The name check only answers GET.' });
    }
    const name = URL.parse(request.url ?? '', 'http://localhost')?.searchParams.get('name');
    if (!name) return send(response, 400, { error: 'Give the name to check as ?name=…' });

    const timer = setTimeout(send, delay, response, 200, { free: !takenKeys.has(keyOf(name)) });
    response.on('close', () => clearTimeout(timer));
  };

  const mount = ({ middlewares }: { middlewares: Connect.Server }): void => {
    middlewares.use('/api/name-check', answer);
  };
  return { name: 'name-check', configureServer: mount, configurePreviewServer: mount };
}

function keyOf(name: string): string {
  return name.normalize('NFKC').trim().toLowerCase();
}

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify(body));
}
