import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { readPage } from './page.js';

function faultOf(page, target) {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(target)) return undefined;
  const [path, anchor] = target.split('#').map((part) => unescape(part));
  const file = path ? resolve(dirname(page.file), path) : page.file;
  if (path && !existsSync(file)) return `${path} does not exist.`;
  if (!anchor || !file.endsWith('.md')) return undefined;
  const { anchors } = path ? readPage(file, readFileSync(file, 'utf8')) : page;
  return anchors.has(anchor) ? undefined : `${path || 'This page'} has no heading #${anchor}.`;
}

/** Finds the relative links and images of some pages that lead to no file or no heading. */
export function checkLinks(pages) {
  return pages.flatMap((page) =>
    page.links
      .map(({ line, target }) => ({ file: page.file, line, message: faultOf(page, target) }))
      .filter(({ message }) => message),
  );
}
