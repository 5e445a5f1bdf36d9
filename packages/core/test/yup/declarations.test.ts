import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const require = createRequire(import.meta.url);
const TIMEOUT = 180_000;

let built: string;

beforeAll(() => {
  built = mkdtempSync(join(tmpdir(), 'fieldwise-declarations-'));
  const config = here('../../../../tsdown.config.js');
  const args = [require.resolve('tsdown/run'), '--config', config, '--format', 'esm', '-d', built];
  execFileSync(process.execPath, args, { cwd: here('../..'), stdio: 'pipe' });
}, TIMEOUT);

afterAll(() => rmSync(built, { recursive: true, force: true }));

/** A type as data, so that neither the order of its keys nor the names of its aliases count. */
function spell(type: ts.Type, checker: ts.TypeChecker): unknown {
  const inner = (part: ts.Type) => spell(part, checker);
  if (type.isUnion())
    return { anyOf: type.types.map((part) => JSON.stringify(inner(part))).sort() };
  const args = checker.getTypeArguments(type as ts.TypeReference);
  if (checker.isTupleType(type)) return args.map(inner);
  if (type.isIntersection()) return { allOf: type.types.map(inner) };
  const name = type.getSymbol()?.name ?? '__';
  if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
  if (!name.startsWith('__')) return { [name]: args.map(inner) };
  return Object.fromEntries([
    ...checker.getIndexInfosOfType(type).map((index) => ['[key]', inner(index.type)]),
    ...checker
      .getPropertiesOfType(type)
      .map((key) => [
        key.flags & ts.SymbolFlags.Optional ? `${key.name}?` : key.name,
        inner(checker.getTypeOfSymbol(key)),
      ])
      .sort(([a], [b]) => String(a).localeCompare(String(b))),
  ]);
}

/** Compiles a file in which `yup`, in its dependencies too, means these declarations. */
function compile(name: string, declarations: string) {
  const file = here(`written-for-yup/${name}.ts`);
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: { yup: [declarations] },
  });
  const source = program.getSourceFile(file)!;
  const checker = program.getTypeChecker();
  // Our own files are checked too, as they are for an app without `skipLibCheck`.
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(built));
  const errors = [source, ...ours]
    .flatMap((checked) => program.getSemanticDiagnostics(checked))
    .map(({ file, start, messageText }) => {
      const line = file!.getLineAndCharacterOfPosition(start!).line + 1;
      return `${file!.fileName}:${line} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  const exported = () =>
    Object.fromEntries(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(source)!)
        .map((symbol) => [symbol.name, spell(checker.getTypeOfSymbol(symbol), checker)]),
    );
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)!)!)
    .map((symbol) => symbol.name);
  return { errors, exported, names };
}

const onYup = (name: string) => compile(name, require.resolve('yup/index.d.ts'));
const onOurs = (name: string) => compile(name, join(built, 'index.d.ts'));

it('gives Node the whole library as its default export, as yup does', () => {
  writeFileSync(join(built, 'package.json'), '{ "type": "module" }');
  const program = `import yup, { number } from '${pathToFileURL(join(built, 'index.js'))}';
    console.log(yup.number === number, yup.object({ n: yup.number() }).cast({ n: '1' }).n + 1);`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    env: { NO_COLOR: '1' },
  });
  expect(String(printed).trim()).toBe('true 2');
});

describe('the built declarations under the alias yup', { timeout: TIMEOUT }, () => {
  it('export every name that yup does, and infer the same types', () => {
    const [theirs, ours] = [onYup('inference'), onOurs('inference')];
    expect(theirs.errors).toEqual([]);
    expect(ours.errors).toEqual([]);
    expect(ours.names).toEqual(expect.arrayContaining(theirs.names));
    expect(ours.exported()).toEqual(theirs.exported());
  });

  it.each([
    [
      'accept and refuse the same annotations, and fit the typings of form libraries',
      'annotations',
    ],
    ['merge with the interfaces of added methods', 'merging'],
  ])('%s', (_, name) => {
    expect(onYup(name).errors).toEqual([]);
    expect(onOurs(name).errors).toEqual([]);
  });
});
