import ts from 'typescript';
import { exportsOf, isHidden, isOurs, targetOf } from './entries.js';
import { createProgram } from './program.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** A program of the sources' declarations alone, in which inferred types are spelled out. */
function declarationsOf(program, entries) {
  const emitted = new Map();
  for (const source of program.getSourceFiles().filter(isOurs)) {
    const keep = (_, text) => emitted.set(source.fileName, text);
    program.emit(source, keep, undefined, true, undefined, true);
  }
  return createProgram(
    entries.map(({ file }) => file),
    emitted,
  );
}

/** A declaration's text without its hidden members. `reach` is told of each name that it uses. */
function print(declaration, reach) {
  const top = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const visit = (node) => {
    if ((ts.isClassElement(node) || ts.isTypeElement(node)) && isHidden(node)) return undefined;
    if (node.kind === ts.SyntaxKind.ExportKeyword) return undefined;
    if (node.kind === ts.SyntaxKind.DeclareKeyword) return undefined;
    // An `implements` clause adds no member, and may name what is internal.
    if (node.token === ts.SyntaxKind.ImplementsKeyword) return undefined;
    if (ts.isIdentifier(node)) reach(node);
    return ts.visitEachChild(node, visit, undefined);
  };
  return printer.printNode(ts.EmitHint.Unspecified, visit(top), top.getSourceFile());
}

const isTopLevel = (node) =>
  ts.isSourceFile((ts.isVariableDeclaration(node) ? node.parent.parent : node).parent ?? node);

function reportOn(program, entry, everyExport) {
  const checker = program.getTypeChecker();
  const own = exportsOf(program, entry.file);
  const unexported = new Set();
  const reach = (identifier) => {
    const found = checker.getSymbolAtLocation(identifier);
    const symbol = found && targetOf(checker, found);
    const isNamed = symbol?.declarations?.every((node) => isOurs(node) && isTopLevel(node));
    if (isNamed && !everyExport.has(symbol)) unexported.add(symbol);
  };
  const textOf = ({ declarations }) => declarations.map((node) => print(node, reach)).join('\n');

  const exported = own.map(({ name, symbol }) => {
    if (symbol.valueDeclaration === program.getSourceFile(entry.file)) {
      return `export * as ${name} from '${entry.name}';`;
    }
    if (name === symbol.name) return textOf(symbol);
    const isListed = own.some((other) => other.symbol === symbol && other.name === symbol.name);
    return `${isListed ? '' : `${textOf(symbol)}\n`}export { ${symbol.name} as ${name} };`;
  });
  // The set grows as it is walked.
  const reached = [];
  for (const symbol of unexported) reached.push(textOf(symbol));
  const sections = [
    `// The public API of ${entry.name}. Written by \`npm run update:api\`.`,
    ...exported,
    ...(reached.length ? ['// Not exported, but part of the types above.', ...reached.sort()] : []),
  ];
  return `${sections.join('\n\n')}\n`;
}

/** Each entry's report: its exports, and every type that they are made of, without comments. */
export function apiReports(program, entries) {
  const declarations = declarationsOf(program, entries);
  const everyExport = new Set(
    entries.flatMap(({ file }) => exportsOf(declarations, file)).map(({ symbol }) => symbol),
  );
  return new Map(entries.map((entry) => [entry.name, reportOn(declarations, entry, everyExport)]));
}
