import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { findChromium } from '../../../scripts/chromium.js';

async function serve(names) {
  const { outputFiles } = await build({
    entryPoints: names.map((name) => `${import.meta.dirname}/pages/${name}.jsx`),
    define: { 'process.env.NODE_ENV': '"production"' },
    // Without a tsconfig the packages resolve to their builds, not to their sources.
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    outdir: '/',
  });
  const server = createServer(({ url }, response) => {
    const script = outputFiles.find(({ path }) => path.endsWith(url));
    response.writeHead(200, {
      'content-type': script ? 'text/javascript' : 'text/html',
      // An isolated page gets a clock that ticks every 5 µs rather than every 100.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(
      script?.text ?? `<!doctype html><body><script src="${encodeURI(url)}.js"></script>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export const call = (page, measure, argument) =>
  page.evaluate(([name, given]) => globalThis.bench[name](given), [measure, argument]);

/** Serves some pages, and calls `work` with a function that opens one and with Chromium's version. */
export async function withPages(names, work) {
  const server = await serve(names);
  const browser = await chromium.launch({ executablePath: findChromium() });
  async function open(name) {
    const page = await (await browser.newContext()).newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
    return page;
  }
  try {
    return await work(open, browser.version());
  } finally {
    await browser.close();
    server.close();
  }
}
