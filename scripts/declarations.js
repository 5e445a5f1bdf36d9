import { appendFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { hasDefaultExport } from './re-exports.js';

/** How one declaration file imports another. */
function specifierOf(file, importer) {
  const path = relative(dirname(importer), file).replaceAll(sep, '/');
  return `./${path}`.replace('./../', '../').replace(/\.d\.cts$/, '.cjs');
}

/** The types that a module declares itself. */
function typesDeclaredIn(source, checker) {
  const declarations = source.statements.filter(
    (node) =>
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node),
  );
  return new Set(declarations.map((node) => checker.getSymbolAtLocation(node.name)));
}

/** What a module exports, as a map from each declared symbol to its name there. */
function exportsOf(source, checker) {
  const module = checker.getSymbolAtLocation(source);
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = module ? checker.getExportsOfModule(module) : [];
  return new Map(exported.map((symbol) => [resolve(symbol), symbol.name]));
}

/** The package's own declaration files that these entries load. */
function loadDeclarations(entries) {
  const program = ts.createProgram(entries, {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
  });
  const isOwn = (source) =>
    source.fileName.endsWith('.d.cts') &&
    !relative(dirname(entries[0]), source.fileName).startsWith('..');
  return { program, sources: program.getSourceFiles().filter(isOwn) };
}

/**
 * An app with `declaration: true` has to name each type that is inferred for its exports, and can
 * only do so through an entry. So an entry also exports the helper types that its public ones are
 * made of, as `_Name`. What the main entry exports, the others leave to it.
 */
function exportHelperTypes(entry, main) {
  const { program, sources } = loadDeclarations([main, entry]);
  const checker = program.getTypeChecker();
  const exported = new Map(
    [main, entry].flatMap((file) => [...exportsOf(program.getSourceFile(file), checker)]),
  );
  const names = new Set(exported.values());
  const lines = entry === main ? [] : [`import '${specifierOf(main, entry)}';`];

  for (const source of sources) {
    const ownExports = exportsOf(source, checker);
    for (const type of typesDeclaredIn(source, checker)) {
      if (exported.has(type)) continue;
      let name = `_${type.name}`;
      while (names.has(name)) name = `_${name}`;
      names.add(name);

      if (!ownExports.has(type)) appendFileSync(source.fileName, `\nexport { ${type.name} };`);
      const from = specifierOf(source.fileName, entry);
      lines.push(`export type { ${ownExports.get(type) ?? type.name} as ${name} } from '${from}';`);
    }
  }
  appendFileSync(entry, `\n${lines.join('\n')}\n`);
}

/**
 * Gives `import` the declarations of `require`. With a set for each, a plugin's `declare module`
 * would reach only one. The set is CommonJS because both kinds of file can import that.
 */
function shareDeclarations(folder) {
  const lines = ["export * from './index.cjs';"];
  if (hasDefaultExport(folder)) lines.push("export * as default from './index.cjs';");
  writeFileSync(join(folder, 'index.d.ts'), `${lines.join('\n')}\n`);
}

/** Completes the declarations of a built package. The main entry comes first in `subpaths`. */
export function finishDeclarations(dist, subpaths) {
  for (const subpath of subpaths) {
    const folder = join(dist, subpath);
    exportHelperTypes(join(folder, 'index.d.cts'), join(dist, 'index.d.cts'));
    shareDeclarations(folder);
  }
}
