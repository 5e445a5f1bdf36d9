import GithubSlugger from 'github-slugger';
import { marked } from 'marked';

/** A heading's text as a page shows it, which is what its anchor is made from. */
function textOf(token) {
  if (token.type === 'html') return '';
  if (token.tokens) return token.tokens.map(textOf).join('');
  return token.type === 'escape' ? token.raw.slice(1) : token.raw;
}

/** Returns a function that gives each token's line, which the parser does not. Call it in order. */
function lineFinder(text) {
  const lines = text.split('\n');
  let from = 0;
  return ({ type, raw, block }) => {
    const own = raw.trim().split('\n');
    const isBlock = type === 'code' || block;
    const holds = (line) =>
      isBlock ? line.replace(/^[\s>]+/, '').startsWith(own[0]) : line.includes(own[0]);
    const found = lines.findIndex((line, index) => index >= from && holds(line));
    if (found < 0) return from + 1;
    from = found + (isBlock ? own.length : 0);
    return found + 1;
  };
}

/**
 * The code blocks, inline code, links and anchors of a Markdown file. A block's `line` is that of
 * its opening fence, and `hidden` is the `<!-- declare … -->` comment that last came before it, if
 * any. A fence such as `ts file=e2e/next/site/lib/schema.ts` gives `copyOf`.
 */
export function readPage(file, source) {
  const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const page = { file, blocks: [], codeSpans: [], links: [], anchors: new Set() };
  const slugger = new GithubSlugger();
  const lineOf = lineFinder(text);
  let hidden;
  marked.walkTokens(marked.lexer(text), (token) => {
    const { type, raw } = token;
    if (type === 'heading') page.anchors.add(slugger.slug(textOf(token)));
    else if (type === 'codespan') page.codeSpans.push(raw);
    else if (type === 'link' || type === 'image') {
      page.links.push({ line: lineOf(token), target: token.href });
    } else if (type === 'code') {
      const [lang, copyOf] = (token.lang ?? '').split(' file=');
      page.blocks.push({ line: lineOf(token), lang, copyOf, code: token.text, hidden });
      hidden = undefined;
    } else if (type === 'html') {
      const line = lineOf(token);
      const comment = /^\s*<!--(\s*declare\b[^]*)-->\s*$/.exec(raw);
      if (comment) hidden = { line, code: comment[1] };
      for (const [, target] of raw.matchAll(/<\w[^<>]*?\s(?:href|src)="([^"]*)"/g)) {
        if (!comment) page.links.push({ line, target });
      }
    }
  });
  return page;
}
