import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.js';

/** A path as TypeScript spells it. */
export const tsPath = (...parts) => join(...parts).replaceAll('\\', '/');

/**
 * One strict program on the packages' sources. `virtual` maps more paths to their text, and `extra`
 * adds compiler options.
 */
export function createProgram(files, virtual = new Map(), extra = {}) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  config.compilerOptions = { ...config.compilerOptions, lib: ['ES2023', 'DOM'], ...extra };
  const { options } = ts.parseJsonConfigFileContent({ ...config, files }, ts.sys, root);
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (path) => virtual.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => virtual.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram(files, options, host);
}

/** The line of a position in a source file, counted from 1. */
export const lineAt = (source, position) => source.getLineAndCharacterOfPosition(position).line + 1;
