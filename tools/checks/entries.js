import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { entriesOf } from '../../scripts/re-exports.js';
import { root } from '../../scripts/run.js';
import { tsPath } from './program.js';

/** Every entry of every package: the name that it is imported by, and its source file. */
export function allEntries() {
  return readdirSync(tsPath(root, 'packages')).flatMap((folder) => {
    const home = tsPath(root, 'packages', folder);
    const manifest = JSON.parse(readFileSync(tsPath(home, 'package.json'), 'utf8'));
    return entriesOf(manifest).map((subpath) => ({
      name: posix.join(manifest.name, subpath),
      file: tsPath(home, 'src', subpath, 'index.ts'),
    }));
  });
}

/** What a symbol stands for, through any imports and re-exports. */
export const targetOf = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** A module's exports, by name. */
export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => ({ name: symbol.name, symbol: targetOf(checker, symbol) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Whether a declaration is this repository's, not a dependency's or the language's. */
export const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/** Whether a member is none of a user's business. */
export const isHidden = (node) =>
  !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) ||
  (!!node.name && ts.isPrivateIdentifier(node.name)) ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
