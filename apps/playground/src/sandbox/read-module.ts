import * as core from '@fieldwise/core';
import * as graphql from '@fieldwise/core/graphql';
import * as jsonSchema from '@fieldwise/core/json-schema';
import { transform } from 'sucrase';
import { GUARD, guardLoops, loopGuard } from './guard-loops.ts';
import { lineAt, messageOf, SourceError } from './source-error.ts';

const FILE = 'your-schema.js';

const MODULES = new Map<string, object>([
  ['yup', core],
  ...['@fieldwise/core', 'fieldwise'].flatMap((name): [string, object][] => [
    [name, core],
    [`${name}/graphql`, graphql],
    [`${name}/json-schema`, jsonSchema],
  ]),
]);

/** TypeScript as a CommonJS script with the same lines. */
function compile(text: string): string {
  try {
    const options = {
      transforms: ['typescript' as const, 'imports' as const],
      disableESTransforms: true,
    };
    return guardLoops(transform(text, options).code);
  } catch (error) {
    const { loc } = error as { loc?: { line: number } };
    throw new SourceError(messageOf(error).replace(/ \(\d+:\d+\)$/, ''), loc?.line);
  }
}

/** Where the user's code threw, or else where it names what the engine's message quotes. */
function lineOf(error: unknown, text: string): number | undefined {
  const frame = /your-schema\.js:(\d+)/.exec((error as Error | undefined)?.stack ?? '');
  if (frame) return Number(frame[1]);
  const [, quoted] = /"(\w+)"/.exec(messageOf(error)) ?? [];
  const offset = quoted ? text.search(new RegExp(`\\b${quoted}\\b`)) : -1;
  return offset < 0 ? undefined : lineAt(text, offset);
}

function require(name: string): object {
  const module = MODULES.get(name);
  if (module) return { ...module };
  throw new Error(`Only @fieldwise/core and its entries can be imported here, not "${name}".`);
}

/** Runs a module, and returns the schema that it exports: its default, or else the last. */
export function readModule(text: string): core.AnySchema {
  const script = `(function (require, exports, ${GUARD}) {${compile(text)}\n})\n//# sourceURL=${FILE}`;
  const exports: Record<string, unknown> = {};
  try {
    // eslint-disable-next-line no-eval -- running the user's code is what this frame is for
    (0, eval)(script)(require, exports, loopGuard());
    const schema = exports.default ?? Object.values(exports).findLast(core.isSchema);
    if (!core.isSchema(schema)) {
      throw new SourceError('Export a schema, as in: export default object({ name: string() });');
    }
    // A schema is planned on first use, and only then shows some of its mistakes.
    (schema as core.AnySchema).describe({ value: {} });
    return schema as core.AnySchema;
  } catch (error) {
    if (error instanceof SourceError) throw error;
    // The names that compiling gave to the imports mean nothing to the user.
    const message = messageOf(error).replace(
      /\b_(?:core|yup|fieldwise)\d*\.(?:default\.)?|\.call\b(?= is)|\.call(?=\()/g,
      '',
    );
    throw new SourceError(message, lineOf(error, text));
  }
}
