import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import svelte from 'eslint-plugin-svelte'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import { readdirSync } from 'node:fs'
import typescript from 'typescript-eslint'

const CORE = 'packages/query-core/src'

/** The kernel's folders from the bottom up. One may only run code from the levels below it. */
const KERNEL = [['runtime'], ['keys', 'sharing'], ['query', 'mutation'], ['client'], ['observers']]

/** The features that are built on another. No other knows of any. */
const BUILT_ON = {
  autosave: ['temporaryIds'],
  lists: ['temporaryIds'],
  entities: ['lists', 'temporaryIds'],
  http: ['temporaryIds'],
  streams: ['http'],
  events: ['http'],
  cacheLimit: ['autosave'],
  live: ['optionsHelpers'],
}

const restrict = (folder, ...patterns) => ({
  files: [`${CORE}/${folder}/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

const layering = [
  ...KERNEL.flatMap((folders, level) =>
    folders.map((folder) =>
      restrict(
        folder,
        {
          regex: '/(features|ports|bindings)/|/(index|internal)$',
          message: 'The kernel names no feature. Give it a participant or an extension.',
        },
        {
          regex: `^\\.\\./(${KERNEL.slice(level + 1)
            .flat()
            .join('|')})/`,
          allowTypeImports: true,
        },
      ),
    ),
  ),
  ...readdirSync(`${import.meta.dirname}/${CORE}/features`).map((feature) =>
    restrict(
      `features/${feature}`,
      { regex: '/(features|ports|bindings)/|/(index|internal)$' },
      {
        regex: `^\\.\\./(?!(${['\\.\\.', ...(BUILT_ON[feature] ?? [])].join('|')})/)`,
        message: 'Features combine through the kernel, and do not know of each other.',
      },
    ),
  ),
  restrict('ports', { regex: '/bindings/' }),
]

/** A lite entry runs none of the main one's code, nor the other way round. They share types alone. */
const liteBorders = ['query-core', 'react-query'].flatMap((name) => [
  {
    files: [`packages/${name}/src/lite/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\./\\w+$|@freshet/query-core/lite$|react$)',
              allowTypeImports: true,
              message: 'The lite entry shares only types with the main one.',
            },
          ],
        },
      ],
      // `import { type A }` leaves an import of the module behind.
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: [`packages/${name}/src/**`],
    ignores: [`packages/${name}/src/lite/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal.source[value=/\\blite\\b/]',
          message: 'The main entry takes nothing from the lite one.',
        },
      ],
    },
  },
])

/** The core has no dependencies, and the packages above it only know the core and their own framework. */
const MAY_IMPORT = {
  'query-core': [],
  'query-persist': ['@freshet/query-core', 'devalue', 'idb'],
  'react-query': ['@freshet/query-core', 'react'],
  // The kit gives types alone.
  'vue-query': ['@freshet/query-core', 'vue', '@vue/devtools-kit'],
  'svelte-query': ['@freshet/query-core', 'svelte'],
  'solid-query': ['@freshet/query-core', 'solid-js'],
}

const packageBorders = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  ignores: ['**/*.test.*'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(?!(${['\\.\\.?', ...allowed].join('|')})(/|$))` },
          { group: ['**/src/**', '**/dist/**'] },
        ],
      },
    ],
  },
}))

export default defineConfig(
  globalIgnores([
    '**/dist',
    'docs/.vitepress/cache',
    'tests/docs/templates/projects',
    'tarballs',
    'test-results',
    '**/next-env.d.ts',
    '**/routeTree.gen.ts',
    'tests/api/released',
    'tests/browser/released',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'].map((config) => ({ files: ['**/*.vue'], ...config })),
  svelte.configs.recommended,
  {
    files: ['**/*.{vue,svelte,svelte.ts}'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: [
      'benchmarks/**',
      'tests/ssr/**',
      'scripts/**',
      'docs/.vitepress/**',
      'tests/install/**',
    ],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  // The type checker knows the browser's globals, and finds undefined names here.
  { files: ['examples/*/src/**'], rules: { 'no-undef': 'off' } },
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      // `Query<any, any>` is how TypeScript says "a query of any data": `unknown` is not assignable.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**'],
    ignores: ['**/*.test.*'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': [
        'error',
        { allowArgumentsExplicitlyTypedAsAny: true },
      ],
    },
  },
  {
    files: ['packages/react-query/src/**', 'examples/{react,nextjs,start}/src/**'],
    ignores: ['**/*.test.*'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  // These are only compiled, and a variable is there to have its type compared.
  { files: ['tests/peer/types/apps/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  layering,
  packageBorders,
  liteBorders,
  {
    files: ['examples/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^@freshet/.*/internal$', message: 'An example uses the public API alone.' },
          ],
        },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
)
