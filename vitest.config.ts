import { svelte } from '@sveltejs/vite-plugin-svelte'
import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig } from 'vitest/config'
import {
  builtInPlaceOfSources,
  entryFiles,
  solid2EntryFiles,
  unitTests,
  usesBuilt,
} from './tests/support/packagesUnderTest.ts'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const installedIn = (folder: string, name: string): string =>
  realpathSync(fromRoot(`${folder}/node_modules/${name}`))

const react18 = Object.fromEntries(
  ['react', 'react-dom', '@testing-library/react'].map((name) => [
    name,
    installedIn('tests/react18', name),
  ]),
)

const solid2 = {
  ...solid2EntryFiles,
  'solid-js/web': `${installedIn('tests/solid2', '@solidjs/web')}/dist/web.dev.js`,
  'solid-js/internal': `${installedIn('tests/solid2', 'solid-js')}/dist/internal.js`,
  'solid-js': `${installedIn('tests/solid2', 'solid-js')}/dist/solid.dev.js`,
}

const exclude = [...defaultExclude, ...(usesBuilt ? unitTests() : [])]

const inDom = (name: string, include: string[], alias = {}) => ({
  plugins: [svelte({ configFile: false }), usesBuilt && builtInPlaceOfSources],
  resolve: { alias: { ...entryFiles, ...alias }, conditions: ['browser', 'development'] },
  test: {
    name,
    include,
    exclude,
    environment: 'happy-dom',
    // The property tests take a few seconds, and more on a busy machine.
    testTimeout: 60_000,
    setupFiles: ['tests/support/setup.ts'],
    // Node would pick the server builds of these.
    server: { deps: { inline: [/solid/, /svelte/, /packages\/[^/]+\/dist/] } },
  },
})

const binding = (framework: string): string[] => [
  `packages/${framework}-query/src/**/*.test.{ts,tsx}`,
  `tests/contract/${framework}.test.ts`,
]

const reactTests = [...binding('react'), 'tests/lite/*.test.tsx']

const typesIn = (folder: string) => ({
  test: {
    name: folder,
    include: [],
    typecheck: {
      enabled: true,
      include: [`${folder}/*.test-d.ts`],
      tsconfig: `${folder}/tsconfig.json`,
    },
  },
})

/** These never see the built packages, or always do. */
const others = [
  'packages/query-devtools',
  {
    test: {
      name: 'node',
      include: ['tests/{docs,http}/*.test.ts', 'examples/*/src/**/*.test.ts'],
      testTimeout: 60_000,
    },
  },
  typesIn('tests/types'),
  // A program of its own, as `Register` changes types for every file in it.
  typesIn('tests/types/registered'),
]

/** What is checked of the packages themselves: their sizes, their declarations and their builds. */
const packaging = {
  test: { name: 'packaging', include: ['tests/{api,built}/*.test.ts'], testTimeout: 60_000 },
}

export default defineConfig({
  test: {
    // The default spares one core, which on a machine with two is half of it.
    maxWorkers: '100%',
    projects: [
      inDom('core', [
        'packages/query-core/src/**/*.test.ts',
        'tests/contract/sharedClient.test.ts',
        'tests/lite/*.test.ts',
        'tests/simulation/**/*.test.ts',
      ]),
      inDom('persist', ['packages/query-persist/src/**/*.test.ts']),
      inDom('react 19', reactTests),
      inDom('react 18', reactTests, react18),
      inDom('version 3', ['tests/v3/*.test.tsx'], {
        ...react18,
        'react-query': installedIn('tests/react18', 'react-query'),
      }),
      inDom('vue', binding('vue')),
      inDom('svelte', ['tests/contract/svelte.test.ts', 'tests/svelte/*.test.ts']),
      inDom('solid 1', binding('solid')),
      inDom('solid 2', binding('solid'), solid2),
      inDom('peer', [
        'tests/peer/*.test.{ts,tsx}',
        'tests/peer/{bindings,solid}/**/*.test.{ts,tsx}',
      ]),
      ...(usesBuilt ? [packaging] : others),
    ],
  },
})
