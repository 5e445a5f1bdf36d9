import * as core from '@fieldwise/core';
import * as graphql from '@fieldwise/core/graphql';
import * as jsonSchema from '@fieldwise/core/json-schema';
import { parse } from 'acorn';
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

/** Makes a script return its top-level variables and its last expression, in that order. */
function returnValues(code: string): string {
  const { body } = parse(code, { ecmaVersion: 'latest' });
  const names = body
    .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
    .map(({ id }) => (id.type === 'Identifier' ? `${id.name},` : ''))
    .join('');
  const last = body.at(-1);
  if (last?.type !== 'ExpressionStatement') return `${code}\n;return [${names}]`;
  return `${code.slice(0, last.start)};return [${names}${code.slice(last.start, last.end).replace(/;$/, '')}]`;
}

/** TypeScript as the body of a function, with the same lines. */
function compile(text: string): string {
  try {
    const options = {
      transforms: ['typescript' as const, 'imports' as const],
      disableESTransforms: true,
    };
    return returnValues(guardLoops(transform(text, options).code));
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

/** What the code in `text` threw, whether at once or later in a callback, with its line. */
export function mistakeOf(error: unknown, text: string): SourceError {
  if (error instanceof SourceError) return error;
  // The names that compiling gave to the imports mean nothing to the user.
  const message = messageOf(error).replace(
    /\b_(?:core|yup|fieldwise)\d*\.(?:default\.)?|\.call\b(?= is)|\.call(?=\()/g,
    '',
  );
  return new SourceError(message, lineOf(error, text));
}

function require(name: string): object {
  const module = MODULES.get(name);
  if (module) return { ...module };
  throw new Error(`Only @fieldwise/core and its entries can be imported here, not "${name}".`);
}

/**
 * Runs a module, and returns its default export, else the last schema that it exports, else the last
 * that it makes. A snippet pasted from an app often has neither its imports nor an export.
 */
export function readModule(text: string): core.AnySchema {
  const module: { exports: Record<string, unknown> } = { exports: {} };
  const scope = {
    ...core,
    yup: core,
    Yup: core,
    require,
    module,
    exports: module.exports,
    [GUARD]: loopGuard(),
  };
  const names = Object.keys(scope).filter((name) => name !== 'default');
  // Two functions, so that the text may declare any of these names itself.
  const script = `(({ ${names} }) => function () {${compile(text)}\n})\n//# sourceURL=${FILE}`;
  try {
    // eslint-disable-next-line no-eval -- running the user's code is what this frame is for
    const made: unknown[] = (0, eval)(script)(scope)();
    const { exports } = module;
    const exported = core.isSchema(exports)
      ? [exports]
      : [...Object.values(exports), exports.default];
    const schema = [...made, ...exported].findLast(core.isSchema);
    if (!core.isSchema(schema)) {
      throw new SourceError('Write a schema, as in: export default object({ name: string() });');
    }
    // A schema is planned on first use, and only then shows some of its mistakes.
    (schema as core.AnySchema).describe({ value: {} });
    return schema as core.AnySchema;
  } catch (error) {
    throw mistakeOf(error, text);
  }
}
