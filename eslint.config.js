import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** A layer of the server imports only from those before it. */
const LAYERS = [
  'xml',
  'platform',
  'resources',
  'engine',
  'analysis',
  'paint',
  'diagnostics',
  'features',
  'service',
  'host',
  'lsp',
  'cli',
];
const ENGINE_LAYERS = ['core', 'text', 'containers', 'widgets', 'inflate'];
const MAY_TOUCH_THE_MACHINE = ['host', 'lsp', 'cli'];

const importsOf = (layers) => ({
  regex: `^(\\.\\./)+(${layers.join('|')})(/|\\.js$)`,
  message: 'Imports go one way: see docs/architecture.md.',
});
const MACHINE = {
  regex: '^node:(?!path$)',
  message: 'Only host/, lsp/ and cli/ touch the disk or the process.',
};
const EDITOR = { regex: '^vscode$', message: 'Only client/ imports vscode.' };

function restrictImports(folder, layer, forbidden) {
  const isPure = !MAY_TOUCH_THE_MACHINE.includes(layer);
  const patterns = [
    EDITOR,
    ...(isPure ? [MACHINE] : []),
    ...(forbidden.length > 0 ? [importsOf(forbidden)] : []),
  ];
  return {
    files: [`server/src/${folder}/**/*.ts`, `server/src/${folder}.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isPure ? ['process', 'console'] : [])],
    },
  };
}

const after = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{server,client,media}/src/**/*.ts', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  LAYERS.map((layer) => restrictImports(layer, layer, after(LAYERS, layer))),
  ENGINE_LAYERS.map((layer) =>
    restrictImports(`engine/${layer}`, 'engine', [
      ...after(ENGINE_LAYERS, layer),
      ...after(LAYERS, 'engine'),
    ]),
  ),
);
