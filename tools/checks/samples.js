import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.js';
import { createProgram, lineAt, tsPath } from './program.js';

const TYPED = ['ts', 'tsx'];
const OTHERS = ['json', 'sh', 'text', 'graphql', 'mermaid', 'css', 'html'];

/** A sample as a module in which everything stands on the line that it has in the Markdown file. */
function moduleOf({ line, code, hidden }) {
  const head = hidden ? '\n'.repeat(hidden.line - 1) + hidden.code : '';
  return `${head}${'\n'.repeat(line + 1 - head.split('\n').length)}${code}\n`;
}

function isDeclarationsOnly(code) {
  const { statements } = ts.createSourceFile('hidden.ts', code, ts.ScriptTarget.Latest);
  return statements.every(({ modifiers }) => modifiers?.[0].kind === ts.SyntaxKind.DeclareKeyword);
}

function isCopyOf(path, code) {
  const file = join(root, path);
  return existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r', '').trimEnd() === code;
}

/** What is wrong with a block, short of its types. */
function faultOf({ lang, code, hidden, copyOf }) {
  if (copyOf && !isCopyOf(copyOf, code)) return `This block differs from ${copyOf}.`;
  if (![...TYPED, ...OTHERS].includes(lang)) {
    return `Tag this block as one of ${[...TYPED, ...OTHERS].join(', ')}.`;
  }
  if (/@ts-(?:ignore|nocheck)/i.test(code + hidden?.code)) return 'No sample is exempt from types.';
  if (hidden && !isDeclarationsOnly(hidden.code)) {
    return 'The comment before this block may hold only `declare` statements.';
  }
  try {
    if (lang === 'json') JSON.parse(code);
  } catch (error) {
    return error.message;
  }
  return undefined;
}

/** Type-checks every sample of some pages, each as a module of its own, in one program. */
export function checkSamples(pages) {
  const problems = [];
  const modules = new Map();
  const origins = new Map();
  for (const { file, blocks } of pages) {
    for (const block of blocks) {
      const message = faultOf(block);
      if (message) problems.push({ file, line: block.line, message });
      // A copy is compiled where its file is.
      else if (TYPED.includes(block.lang) && !block.copyOf) {
        const path = tsPath(root, `sample-${modules.size}.${block.lang}`);
        modules.set(path, moduleOf(block));
        origins.set(path, file);
      }
    }
  }
  const program = createProgram([...modules.keys()], modules, {
    moduleDetection: 'force',
    types: ['node'],
  });
  for (const [path, file] of origins) {
    const source = program.getSourceFile(path);
    const syntax = program.getSyntacticDiagnostics(source);
    const found = syntax.length ? syntax : program.getSemanticDiagnostics(source);
    for (const { start, messageText } of found) {
      const message = ts.flattenDiagnosticMessageText(messageText, '\n');
      problems.push({ file, line: lineAt(source, start), message });
    }
  }
  return problems;
}
