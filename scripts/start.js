import { join } from 'node:path';
import { ensureDependencies } from './dependencies.js';
import { fail, root, run } from './run.js';

const { PORT, HOST } = process.env;
const port = PORT ? Number(PORT) : undefined;
if (PORT && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
  fail(`PORT must be a whole number from 0 to 65535, but it is "${PORT}".`);
}

ensureDependencies();
run('turbo run build --filter=@fieldwise/playground');

// Imported late, because a fresh clone has no Vite until the install above.
const { preview } = await import('vite');
const server = await preview({
  root: join(root, 'apps', 'playground'),
  preview: { host: HOST || '127.0.0.1', port, strictPort: port !== undefined },
}).catch((error) => fail(`The playground could not be served: ${error.message}`));
server.printUrls();

// Killing `npm start` ends only the shell between npm and this process, which would keep the port.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && process.exit(), 250).unref();
