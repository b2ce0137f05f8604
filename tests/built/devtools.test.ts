import { build as esbuild } from 'esbuild'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build as vite, type Rolldown } from 'vite'
import { expect, test } from 'vitest'
import { runInNode } from './run'

const PANEL = 'Force '
const BUTTON = 'Open Freshet devtools'
const RECORDER = 'wasUnderWay'

/** Which parts of the devtools each file holds. */
const partsIn = (files: string[]) =>
  files.map((code) => [PANEL, BUTTON, RECORDER].filter((part) => code.includes(part)))

/** The Svelte example, as it is or with the import that does not ask for production. */
async function buildExample(asks: boolean) {
  const alias = { '@freshet/query-devtools/svelte/production': '@freshet/query-devtools/svelte' }
  const { NODE_ENV } = process.env
  process.env.NODE_ENV = 'production'
  const { output } = (await vite({
    root: resolve('examples/svelte'),
    logLevel: 'silent',
    resolve: { alias: asks ? {} : alias },
    build: { write: false },
  }).finally(() => (process.env.NODE_ENV = NODE_ENV))) as Rolldown.RolldownOutput
  return output.flatMap((file) => (file.type === 'chunk' ? [file.code] : []))
}

test('a production build of an example has the devtools only if it asks, and the panel apart', async () => {
  expect(partsIn(await buildExample(false))).toEqual([[]])
  expect(partsIn(await buildExample(true))).toEqual([
    [BUTTON, RECORDER],
    expect.arrayContaining([PANEL]),
  ])
})

test.each(['', '/react', '/vue', '/solid'])(
  'the entry "%s" is for development only',
  async (entry) => {
    async function parts(path: string, mode: string) {
      const { outputFiles } = await esbuild({
        stdin: {
          contents: `export * from '@freshet/query-devtools${path}'`,
          resolveDir: resolve('tests'),
        },
        define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
        external: ['react', 'vue', 'solid-js'],
        bundle: true,
        minify: true,
        splitting: true,
        format: 'esm',
        outdir: 'unwritten',
        write: false,
      })
      return new Set(partsIn(outputFiles.map(({ text }) => text)).flat()).size
    }
    expect(await parts(entry, 'production')).toBe(0)
    expect(await parts(entry, 'development')).toBe(3)
    expect(await parts(`${entry}/production`, 'production')).toBe(3)
  },
)

test('the inspector for Vue Devtools is for development only', async () => {
  async function traces(mode: string) {
    const { outputFiles } = await esbuild({
      stdin: {
        contents: `export { VueQueryPlugin } from '@freshet/vue-query'`,
        resolveDir: resolve('tests'),
      },
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      external: ['vue'],
      bundle: true,
      minify: true,
      write: false,
    })
    const parts = [
      'enableDevtools',
      'VUE_DEVTOOLS',
      'addInspector',
      'addTimelineLayer',
      'inactive:',
    ]
    return parts.filter((part) => outputFiles[0]!.text.includes(part))
  }
  expect(await traces('production')).toEqual([])
  expect(await traces('development')).toHaveLength(5)
})

test('a server renders nothing and records nothing, in ESM and CommonJS', async () => {
  const output = await runInNode(`
    import { createRequire } from 'node:module'
    for (const load of [(name) => import(name), createRequire(process.cwd() + '/')]) {
      const client = new (await load('@freshet/query-core')).QueryClient()
      const props = { client, initialIsOpen: true }
      const devtools = (name) => load('@freshet/query-devtools/' + name)
      const [react, vue, solid] = [await load('react'), await load('vue'), await load('solid-js/web')]
      const { ReactQueryDevtools } = await devtools('react')
      const { VueQueryDevtools } = await devtools('vue')
      const { SolidQueryDevtools } = await devtools('solid')
      const html = [
        (await load('react-dom/server')).renderToString(react.createElement(ReactQueryDevtools, props)),
        await (await load('vue/server-renderer')).renderToString(vue.h(VueQueryDevtools, props)),
        solid.renderToString(() => solid.createComponent(SolidQueryDevtools, props)),
      ]
      ;(await devtools('production')).mountDevtools(client)
      console.log(html.join('').replace('<!---->', '').length, client.getMutationCache().hasListeners())
    }`)
  expect(output).toBe('0 false\n0 false')
})

test.each(['react.js', 'react.cjs', 'react.production.js', 'react.production.cjs'])(
  `%s is marked 'use client'`,
  (file) => {
    const code = readFileSync(`packages/query-devtools/dist/${file}`, 'utf8')
    expect(code).toMatch(/^("use strict";\n)?"use client"/)
  },
)

test('a wrong client or option is named', async () => {
  const output = await runInNode(`
    import { QueryClient } from '@freshet/query-core'
    import { mountDevtools } from '@freshet/query-devtools'
    for (const args of [[{}], [new QueryClient(), { theme: 'blue' }]]) {
      try { mountDevtools(...args) } catch ({ message }) { console.log(message) }
    }`)
  expect(output).toMatch(/need a QueryClient.*\n.*no theme "blue". Use one of: system, light, dark/)
})
