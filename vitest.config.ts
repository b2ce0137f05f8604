import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const sources = {
  '@freshet/query-core': fromRoot('packages/query-core/src/index.ts'),
  '@freshet/react-query': fromRoot('packages/react-query/src/index.ts'),
}

const require18 = createRequire(fromRoot('tests/react18/package.json'))
const react18 = Object.fromEntries(
  ['react', 'react-dom', '@testing-library/react'].map((name) => [
    name,
    dirname(require18.resolve(`${name}/package.json`)),
  ]),
)

const inDom = (name: string, include: string, alias = {}) => ({
  resolve: { alias: { ...sources, ...alias } },
  test: {
    name,
    include: [include],
    environment: 'happy-dom',
    setupFiles: ['tests/support/setup.ts'],
  },
})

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

export default defineConfig({
  test: {
    projects: [
      inDom('core', 'packages/query-core/src/**/*.test.ts'),
      inDom('react 19', 'packages/react-query/src/**/*.test.{ts,tsx}'),
      inDom('react 18', 'packages/react-query/src/**/*.test.{ts,tsx}', react18),
      inDom('peer', 'tests/peer/*.test.{ts,tsx}'),
      {
        test: {
          name: 'node',
          include: ['tests/built/*.test.ts', 'examples/*/src/**/*.test.ts'],
          testTimeout: 60_000,
        },
      },
      typesIn('tests/types'),
      // A program of its own, as `Register` changes types for every file in it.
      typesIn('tests/types/registered'),
    ],
  },
})
