import { transformAsync } from '@babel/core';
import { fileURLToPath } from 'node:url';
import { isReact } from './react-18/resolve.js';

const register = new URL('react-18/register.js', import.meta.url);

/** Tests that render nothing would only give the same result again. */
const renderingOnly = { exclude: ['**/*.test.ts'] };

/** A Vite plugin that puts React 18 in the place of the current React. */
export const react18 = {
  name: 'react-18',
  enforce: 'pre',
  config: () => ({ test: { ...renderingOnly, execArgv: ['--import', register.href] } }),
  resolveId(source) {
    return isReact.test(source) ? this.resolve(source, fileURLToPath(register)) : null;
  },
};

/** A Vite plugin that builds the React package and its tests with the React Compiler. */
export const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  config: () => ({ test: renderingOnly }),
  transform(code, filename) {
    if (!/packages\/react\/(?:.*\.tsx|src\/hooks\/.*)$/.test(filename)) return;
    return transformAsync(code, {
      filename,
      configFile: false,
      babelrc: false,
      sourceMaps: true,
      parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
      plugins: ['react-compiler'],
    });
  },
};
