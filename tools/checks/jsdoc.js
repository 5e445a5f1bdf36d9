import ts from 'typescript';
import { exportsOf, isHidden, isOurs } from './entries.js';
import { lineAt } from './program.js';

/** How TypeScript names a member such as `[Symbol.toStringTag]`, which nobody hovers over. */
const SYMBOL_KEY = '__@';

/** The members of a class, an interface or an object type, inherited and static ones included. */
function membersOf(checker, symbol) {
  const types = [];
  if (symbol.flags & ts.SymbolFlags.Type) types.push(checker.getDeclaredTypeOfSymbol(symbol));
  if (symbol.flags & ts.SymbolFlags.Class) types.push(checker.getTypeOfSymbol(symbol));
  return types
    .flatMap((type) => (type.isUnion() ? type.types : type))
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(({ name }) => !name.startsWith(SYMBOL_KEY));
}

/** A deprecation that says what to use instead shows in a hover too. */
function hasWords(symbol, checker) {
  const isAdvice = ({ name, text }) => name === 'deprecated' && text?.length;
  return symbol.getDocumentationComment(checker).length || symbol.getJsDocTags().some(isAdvice);
}

/** Finds the public names and members for which an editor's hover would show no words. */
export function checkJsDoc(program, entries) {
  const checker = program.getTypeChecker();
  const problems = new Map();
  const demand = (symbol, name) => {
    const [node] = symbol.declarations ?? [];
    if (!node || !isOurs(node) || symbol.declarations.some(isHidden)) return;
    // `export * as name` stands for a whole module, which has no place for JSDoc.
    if (ts.isSourceFile(node)) return;
    if (problems.has(node) || hasWords(symbol, checker)) return;
    const source = node.getSourceFile();
    const line = lineAt(source, node.getStart());
    problems.set(node, { file: source.fileName, line, message: `${name} needs JSDoc.` });
  };
  for (const { name, symbol } of entries.flatMap(({ file }) => exportsOf(program, file))) {
    demand(symbol, name);
    for (const member of membersOf(checker, symbol)) demand(member, `${name}.${member.name}`);
  }
  return [...problems.values()];
}
