import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A published schema, with the files that its authors list as valid. */
export interface Published {
  name: string;
  text: string;
  /** Whether its formats can be checked. */
  formats: boolean;
  files: { name: string; data: unknown }[];
}

/** Its valid file has a `date-time` with no zone. */
const VALID_ONLY_WITHOUT_FORMATS = ['webjob-publish-settings'];

/** The documents in the folder that `SCHEMASTORE` names: `NAME/schema.json` and `NAME/valid/*.json`. */
export function publishedDocuments(): Published[] {
  const folder = process.env.SCHEMASTORE;
  if (!folder) return [];
  const read = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8');
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({
      name,
      text: read(name, 'schema.json'),
      formats: !VALID_ONLY_WITHOUT_FORMATS.includes(name),
      files: readdirSync(join(folder, name), { recursive: true, encoding: 'utf8' })
        .filter((file) => file.startsWith('valid') && file.endsWith('.json'))
        .map((file) => ({
          name: `${name}/${file}`,
          data: JSON.parse(read(name, file).replace(/^\uFEFF/, '')),
        })),
    }));
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is blank text, or an object of nothing else. */
function isOnlyBlank(value: unknown): boolean {
  if (!isContainer(value) || Array.isArray(value)) return value === '';
  return Object.keys(value).length > 0 && Object.values(value).every(isOnlyBlank);
}

/** The paths at which an output lacks or changes a loaded value. Blank text is empty to a form. */
export function lostValues(loaded: unknown, output: unknown, path = ''): string[] {
  if (isOnlyBlank(loaded)) return [];
  if (!isContainer(loaded)) return Object.is(loaded, output) ? [] : [path];
  if (!isContainer(output) || Array.isArray(loaded) !== Array.isArray(output)) return [path];
  if (Array.isArray(loaded) && loaded.length !== output.length) return [path];
  return Object.keys(loaded).flatMap((key) =>
    lostValues(loaded[key], output[key], `${path}/${key}`),
  );
}

/** The valid files that a form refuses, each with the fields that say they are required. */
export const BLANK_BUT_REQUIRED: Record<string, string[]> = {
  // Both are `""`. An attachment requires its type, and an item one of its two kinds of content.
  'feed-1/valid/simple.json': [
    'optionality items[0].attachments[0].mime_type',
    'optionality items[0].content_text',
  ],
};
