import { marked } from 'marked';
import { type ReactElement, use, useEffect } from 'react';
import { guides } from './guides.ts';

type Load = () => Promise<string>;

const images = import.meta.glob<string>('../../../../docs/images/*', {
  query: '?url',
  import: 'default',
  eager: true,
});

const rendered = new Map<Load, Promise<string>>();

/** A heading's anchor, as GitHub makes it. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');
}

/** The pages link to each other and to their images as files. */
function toHtml(markdown: string): string {
  const template = document.createElement('template');
  template.innerHTML = marked.parse(markdown);
  const { content } = template;
  for (const link of content.querySelectorAll('a')) {
    const url = new URL(link.getAttribute('href') ?? '', location.href);
    if (url.origin !== location.origin) continue;
    const path = url.pathname.replace(/\.md$/, '');
    // A source file is not served.
    if (guides.has(path)) link.href = path + url.hash;
    else link.replaceWith(...link.childNodes);
  }
  for (const image of content.querySelectorAll('img')) {
    const { pathname } = new URL(image.getAttribute('src') ?? '', location.href);
    image.src = images[`../../../..${pathname}`] ?? '';
  }
  for (const heading of content.querySelectorAll('h2, h3, h4'))
    heading.id = anchorOf(heading.textContent);
  // What scrolls sideways has to be within the keyboard's reach.
  for (const wide of content.querySelectorAll<HTMLElement>('pre, table')) wide.tabIndex = 0;
  return template.innerHTML;
}

function htmlOf(load: Load): Promise<string> {
  const html = rendered.get(load) ?? load().then(toHtml);
  rendered.set(load, html);
  return html;
}

/** A page of the project's own `docs/`. */
export function GuidePage({ load }: { load: Load }): ReactElement {
  const html = use(htmlOf(load));
  useEffect(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), [html]);
  return <article className="guide" dangerouslySetInnerHTML={{ __html: html }} />;
}
