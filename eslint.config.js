import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import regexp from 'eslint-plugin-regexp';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = [
  '**/*.{test,test-d,spec}.{ts,tsx}',
  'packages/*/test/**',
  'e2e/{fixtures,forms,install/app,install/yup-app,next}/**',
];

/** Each package's folders, top layer first. A folder may import from its own layer and below. */
const layers = {
  core: [
    ['binding', 'compile', 'json-schema', 'graphql', 'standard-schema', 'form-data'],
    ['schema', 'locales'],
    ['engine'],
    ['errors', 'path', 'formats'],
  ],
  react: [['devtools'], ['components'], ['hooks'], ['controls', 'store']],
};

const zones = Object.entries(layers).flatMap(([name, stack]) => {
  const paths = (folders) => folders.map((folder) => `packages/${name}/src/${folder}`);
  const order = stack.map((layer) => layer.join(', ')).join(' → ');
  return [
    ...stack.slice(1).map((layer, above) => ({
      target: paths(layer),
      from: paths([...stack.slice(0, above + 1).flat(), 'index.ts']),
      message: `Imports run one way: ${order}.`,
    })),
    {
      target: [
        ...Object.keys(layers)
          .filter((other) => other !== name)
          .map((other) => `packages/${other}`),
        'apps',
      ],
      from: `packages/${name}/src`,
      message: `Use the public entry, @fieldwise/${name}.`,
    },
  ];
});

const engine = 'packages/core/src/engine';

zones.push(
  {
    target: ['packages/core/src/*.ts', 'packages/core/src/!(engine)/**'],
    from: engine,
    except: ['./index.ts'],
    message: 'engine/index.ts is the only way into the engine.',
  },
  {
    target: `${engine}/model`,
    from: engine,
    // Rules and conditions are handed a frame, so they name its type.
    except: ['./model', './run/frame.ts'],
    message: 'The model knows nothing of how it is run.',
  },
);

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', 'coverage', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { regexp, 'import-x': importX, 'react-hooks': reactHooks },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [
        createNodeResolver({
          extensions: ['.ts', '.tsx', '.js'],
          extensionAlias: { '.js': ['.ts', '.tsx', '.js'] },
        }),
      ],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'regexp/no-super-linear-backtracking': 'error',
    },
  },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['e2e/install/yup-app/**/*.cjs'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['packages/react/bench/pages/*.jsx'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{packages,apps}/*/src/**'],
    ignores: tests,
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'regexp/no-super-linear-move': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    files: ['packages/core/src/**'],
    ignores: [...tests, 'packages/core/src/graphql/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'The core has no dependencies.' }] },
      ],
    },
  },
  {
    files: ['packages/react/src/{store,controls}/**'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(react|use-sync-external-store)', message: 'This layer knows no React.' },
          ],
        },
      ],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
