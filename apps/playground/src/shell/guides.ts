const pages = import.meta.glob<string>('../../../../docs/**/*.md', {
  query: '?raw',
  import: 'default',
});

/** The URL of a page, given as a path within `docs/`. */
export function guideUrl(file: string): string {
  return `/docs/${file.replace(/\.md$/, '')}`;
}

/** What loads the Markdown of each page of `docs/`, by its URL. */
export const guides = new Map(
  Object.entries(pages).map(([file, load]) => [guideUrl(file.replace(/^.*?\/docs\//, '')), load]),
);
