import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noCycle } from './eslint-no-cycle.js';

const tests = ['**/*.test.ts', '**/*.test-d.ts', '**/test/**'];

const inside = {
  regex:
    '(^|/)(packages|apps)/|^(\\.\\./)+(dict-manip|structures|converters|disk-cache|dictkit|cli)/(src|dist)',
  message: 'Reach another package through its public exports.',
};
const node = { regex: '^node:', message: 'This code also runs in a browser.' };

/** Lets the source in `folder` import only the workspace packages that `allowed` matches. */
function imports(folder, allowed, ...more) {
  const others = {
    regex: `^(?!(${allowed})$)(@dictkit/|dictkit($|/))`,
    message: 'Imports run one way: apps → dictkit → structures and converters → dict-manip.',
  };
  return {
    files: [`${folder}/src/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [inside, others, ...more] }] },
  };
}

/** The rooms of the converters. Each may import only those before it. */
const ROOMS = ['core', 'text', 'grid', 'formats', 'streams', 'sources'];

function room(name, index) {
  const upward = {
    regex: `^(\\.\\./)+(${ROOMS.slice(index + 1).join('|')})/`,
    message: `Imports run down the rooms: ${ROOMS.toReversed().join(' → ')}.`,
  };
  const rule = imports('packages/converters', '@dictkit/(dict-manip|terminal(/width)?)', node, upward);
  return { ...rule, files: [`packages/converters/src/${name}/**`] };
}

const inBrowsers = ['packages/{dict-manip,structures,converters}/src/**', 'apps/{flags,playground}/src/**'];
const forApps = '@dictkit/(flags|terminal(/width)?)|dictkit(/(dict-manip|structures|converters|disk-cache))?';

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', '**/fixtures/', '**/*.bundled_*']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Deleting computed keys and indexing within known bounds are what this code is for.
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
    },
  },
  {
    files: ['**/src/**/*.ts'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { dictkit: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'dictkit/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    files: tests,
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    files: ['packages/converters/src/**'],
    ignores: tests,
    rules: {
      // A message that names a setting is a list of parts, which a plain template would garble.
      '@typescript-eslint/restrict-template-expressions': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[raw=/^["\'].*`[a-z]/], TemplateElement[value.cooked=/`[a-z]/]',
          message:
            'Name a setting in a message with say and setting, so that the apps can show their own names.',
        },
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: inBrowsers, ignores: tests, rules: { 'no-restricted-globals': ['error', 'Buffer', 'process'] } },
  imports('packages/dict-manip', '', node),
  imports('packages/structures', '@dictkit/dict-manip', node),
  imports('packages/converters', '@dictkit/(dict-manip|terminal(/width)?)', node),
  ROOMS.slice(0, -1).map(room),
  imports('packages/disk-cache', ''),
  imports('packages/dictkit', '@dictkit/(dict-manip|structures|converters(/\\w+)?|disk-cache(/redis)?)'),
  imports('packages/terminal', '', node),
  imports('apps/flags', '', node),
  imports('apps/cli', forApps),
  imports('apps/playground', forApps, node),
);
