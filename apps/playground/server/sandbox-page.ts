import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

const ID = 'virtual:sandbox-page';

/**
 * The editor's frame as one string of HTML, with its script, styles and fonts inside. It needs no
 * request of its own, so its policy can refuse every one.
 */
export function sandboxPage(): Plugin {
  return {
    name: 'sandbox-page',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return;
      const { root, resolve: resolving } = this.environment.config;
      const { outputFiles, metafile } = await build({
        absWorkingDir: root,
        entryPoints: ['src/sandbox/main.tsx'],
        outdir: 'sandbox',
        write: false,
        metafile: true,
        bundle: true,
        minify: true,
        target: 'es2022',
        jsx: 'automatic',
        loader: { '.woff2': 'dataurl' },
        define: { 'process.env.NODE_ENV': '"production"' },
        // As for the page: the packages' sources in dev, and their built files otherwise.
        ...(!resolving.tsconfigPaths && { tsconfigRaw: {} }),
      });
      for (const input of Object.keys(metafile.inputs)) this.addWatchFile(resolve(root, input));
      const textOf = (ending: string): string =>
        outputFiles.find(({ path }) => path.endsWith(ending))!.text;
      // These two would end an inline script early, or keep it from ending.
      const script = textOf('.js').replace(/<(?=!--|\/script)/gi, '\\x3C');
      const policy = [
        "default-src 'none'",
        `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'unsafe-eval'`,
        "style-src 'unsafe-inline'",
        'font-src data:',
        'img-src data:',
        "form-action 'none'",
        "base-uri 'none'",
      ].join('; ');
      const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}"><title>Your form</title><style>${textOf('.css')}</style></head><body><div id="root"></div><script>${script}</script></body></html>`;
      return `export default ${JSON.stringify(html)};`;
    },
  };
}
