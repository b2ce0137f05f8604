import { build as esbuild } from 'esbuild'
import { expect, test } from 'vitest'
import { chunksOf } from './viteApp'

/** A string from each of the features that the lazy route uses. */
const FEATURES = ['beforeunload', 'Retry-After', 'freshet-temporary']
const featuresIn = (code: string) => FEATURES.filter((each) => code.includes(each))

test.each([
  ['react', 'useQuery, useMutation', 'useAutoSync'],
  ['vue', 'useQuery, useMutation', 'useAutoSync'],
  ['solid', 'useQuery, useMutation', 'useAutoSync'],
  ['svelte', 'createQuery, createMutation', 'createAutoSync'],
])("what only a lazy route uses stays out of a %s app's entry chunk", async (name, usual, lazy) => {
  const chunks = await chunksOf(
    name,
    `QueryClient, ${usual}`,
    `${lazy}, httpQuery, optimisticCreate`,
  )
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
