import { build as esbuild } from 'esbuild'
import { resolve } from 'node:path'
import { build as vite, type Rolldown } from 'vite'
import { expect, test } from 'vitest'

/** A string from each of the features that the lazy route uses. */
const FEATURES = ['beforeunload', 'Retry-After', 'freshet-temporary']
const featuresIn = (code: string) => FEATURES.filter((each) => code.includes(each))

/** The entry chunk and the lazy route's, of an app built by Vite. */
async function chunksOf(binding: string, usual: string, lazy: string) {
  const from = `'@freshet/${binding}-query'`
  const files = {
    [resolve('tests/app.js')]:
      `import { ${usual} } from ${from}; console.log(${usual}, import('./route.js'))`,
    [resolve('tests/route.js')]: `export { ${lazy}, httpQuery, optimisticCreate } from ${from}`,
  }
  const inMemory = {
    name: 'in-memory',
    resolveId: (id: string) => [resolve('tests', id)].find((path) => path in files),
    load: (id: string) => files[id],
  }
  const { output } = (await vite({
    root: resolve('tests'),
    configFile: false,
    logLevel: 'silent',
    plugins: [inMemory],
    build: {
      write: false,
      rolldownOptions: { input: 'app.js', external: /^(react|vue|svelte|solid-js)\b|\.svelte$/ },
    },
  })) as Rolldown.RolldownOutput
  return output.flatMap((file) => (file.type === 'chunk' ? [file.code] : []))
}

test.each([
  ['react', 'useQuery, useMutation', 'useAutoSync'],
  ['vue', 'useQuery, useMutation', 'useAutoSync'],
  ['solid', 'useQuery, useMutation', 'useAutoSync'],
  ['svelte', 'createQuery, createMutation', 'createAutoSync'],
])("what only a lazy route uses stays out of a %s app's entry chunk", async (name, usual, lazy) => {
  const chunks = await chunksOf(name, `QueryClient, ${usual}`, lazy)
  expect(chunks.map(featuresIn)).toEqual([[], FEATURES])
})

test.each([
  ['browser', [], false],
  ['browser', ['workerd', 'worker'], true],
  ['browser', ['edge-light'], true],
  ['node', [], true],
] as const)("a bundle for %s %j has a server's housekeeping: %s", async (platform, more, has) => {
  const { outputFiles } = await esbuild({
    stdin: { contents: `export { QueryClient } from '@freshet/query-core'`, resolveDir: 'tests' },
    conditions: [...more],
    platform,
    bundle: true,
    write: false,
  })
  expect(outputFiles[0]!.text.includes('async_hooks')).toBe(has)
})
