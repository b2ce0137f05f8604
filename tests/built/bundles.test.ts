import { build } from 'esbuild'
import { readFileSync, realpathSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { runInNode } from './run'

async function bundle(contents: string, mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: resolve('tests') },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    external: ['react'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return outputFiles[0]!.text
}

test('development messages are only in development bundles', async () => {
  const everything = `export * from '@freshet/react-query'`
  expect(await bundle(everything, 'development')).toContain('[freshet]')
  expect(await bundle(everything)).not.toMatch(/\[freshet\]|(?<!globalThis\.)process\b/)
})

test('what is not imported is left out', async () => {
  expect(await bundle(`export { hashKey } from '@freshet/react-query'`)).not.toMatch(
    /fetchStatus|createContext|setTimeout/,
  )
  expect(await bundle(`export { QueryClient, useQuery } from '@freshet/react-query'`)).not.toMatch(
    /dehydratedAt|refetchMode|Retry-After|\bfetchPage\b|freshet-temporary|cacheTime|beforeunload|fetchNextPage|needsRender\(\)\{|createSignal|mutateAsync/,
  )
})

test.each([
  ['react', 'useQuery, useMutation, useMutationState', 'useOutbox'],
  ['vue', 'useQuery, useMutation, useMutationState', 'useOutbox'],
  ['solid', 'useQuery, useMutation, useMutationState', 'useOutbox'],
  ['svelte', 'createQuery, createMutation, useMutationState', 'createOutbox'],
])('the outbox is only in the %s bundles that import it', async (framework, usual, hook) => {
  const partsWith = async (names: string) => {
    const code = await bundle(`export { QueryClient, ${names} } from '@freshet/${framework}-query'`)
    return ['isInStorage', 'registerMutations takes'].map((part) => code.includes(part))
  }
  expect(await partsWith(usual)).toEqual([false, false])
  expect(await partsWith(`${hook}, registerMutations`)).toEqual([true, true])
  expect(await partsWith('OutboxObserver')).toEqual([true, false])
})

test('live data, batching and the cache limit are each only in a bundle that imports it', async () => {
  const parts = {
    subscribedQuery: 'onSubscriptionError',
    readEvents: 'over 16 MB',
    batchedFetcher: 'The batch has no item',
    debounced: 'debounced takes',
    limitCache: 'limitCache takes',
  }
  const partsIn = async (contents: string) => {
    const code = await bundle(contents)
    return Object.entries(parts).flatMap(([name, text]) => (code.includes(text) ? name : []))
  }
  const usual = `export { QueryClient, useQuery, useInfiniteQuery, streamedQuery } from '@freshet/react-query'
    export * from '@freshet/query-persist'`
  expect(await partsIn(usual)).toEqual([])
  for (const name of Object.keys(parts))
    expect(await partsIn(`${usual}\nexport { ${name} } from '@freshet/react-query'`)).toEqual([
      name,
    ])
})

test('ESM and CommonJS have the same exports, and both run', async () => {
  const output = await runInNode(`
    import * as esm from '@freshet/react-query'
    import { createRequire } from 'node:module'
    const cjs = createRequire(process.cwd() + '/')('@freshet/react-query')
    console.log(JSON.stringify(await Promise.all([esm, cjs].map(async (library) => ({
      names: Object.keys(library).sort(),
      data: await new library.QueryClient().query({ queryKey: ['a'], queryFn: () => 1 }),
    })))))`)
  const [esm, cjs] = JSON.parse(output)
  expect(esm).toEqual({ names: expect.arrayContaining(['useQuery', 'QueryClient']), data: 1 })
  expect(cjs).toEqual(esm)
})

test.each(['js', 'cjs'])(`only the hooks are marked 'use client', in .%s`, (extension) => {
  const read = (name: string) =>
    readFileSync(`packages/react-query/dist/${name}.${extension}`, 'utf8')
  expect(read('client')).toMatch(/^("use strict";\n)?"use client"/)
  expect(read('index')).toContain(`"./client.${extension}"`)
  expect(read('index')).not.toMatch(/"use client"|"react"/)
})

test('the version 3 entry shares its context with the main one, in ESM and CommonJS', async () => {
  const output = await runInNode(`
    import { createRequire } from 'node:module'
    const loaders = [(name) => import(name), createRequire(process.cwd() + '/')]
    for (const load of loaders) {
      const [main, v3] = [await load('@freshet/react-query'), await load('@freshet/react-query/v3')]
      console.log(main.QueryClientProvider === v3.QueryClientProvider, await new v3.QueryClient().fetchQuery('a', () => 1))
    }`)
  expect(output.trim().split('\n')).toEqual(['true 1', 'true 1'])
})

test('the solid2 condition lets a bundler drop what an app does not use of Solid 2', async () => {
  async function sizeWith(conditions: string[]) {
    const { outputFiles } = await build({
      stdin: {
        contents: `export { QueryClientProvider, useQuery } from '@freshet/solid-query'`,
        resolveDir: 'tests',
      },
      alias: { 'solid-js': realpathSync('tests/solid2/node_modules/solid-js/dist/solid.js') },
      conditions,
      bundle: true,
      minify: true,
      write: false,
      format: 'esm',
      logLevel: 'error',
    })
    return gzipSync(outputFiles[0]!.contents).length
  }
  expect((await sizeWith([])) - (await sizeWith(['solid2']))).toBeGreaterThan(20_000)
})
