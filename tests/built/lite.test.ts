import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { bundle } from '../../benchmarks/bundle.js'
import { sizeOf } from '../../benchmarks/size.js'
import { runInNode } from './run'

const LITE = '@freshet/react-query/lite'

test('the four usual imports stay within 3,000 gzipped bytes', async () => {
  const names = 'QueryClient, QueryClientProvider, useQuery, useMutation'
  expect(await sizeOf(LITE, names)).toBeLessThanOrEqual(3000)
})

test('its warnings are only in development bundles', async () => {
  const bundleFor = (mode: string) =>
    bundle(`export * from '${LITE}'`, {
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      external: ['react'],
      minify: true,
    })
  expect(await bundleFor('development')).toContain('does not support')
  expect(await bundleFor('production')).not.toMatch(/\[freshet\]|does not support|process\b/)
})

test.each(['js', 'cjs'])(`only its hooks are marked 'use client', in .%s`, (extension) => {
  const read = (name: string) =>
    readFileSync(`packages/react-query/dist/${name}.${extension}`, 'utf8')
  expect(read('liteClient')).toMatch(/^("use strict";\n)?"use client"/)
  expect(read('lite')).toContain(`"./liteClient.${extension}"`)
  expect(read('lite')).not.toMatch(/"use client"|"react"/)
})

test('a server renders as on the main entry, never retries, and exits, in ESM and CommonJS', async () => {
  const output = await runInNode(`
    import { createRequire } from 'node:module'
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    const require = createRequire(process.cwd() + '/')
    for (const entry of [await import('${LITE}'), require('${LITE}'), require('@freshet/react-query')]) {
      const client = new entry.QueryClient()
      let calls = 0
      const queryFn = () => ++calls
      await client.prefetchQuery({ queryKey: ['a'], queryFn, gcTime: 60_000 })
      const failing = { queryKey: ['failing'], queryFn: () => Promise.reject(queryFn()) }
      await new entry.QueryObserver(client, failing).refetch()
      const Widget = ({ name }) => {
        const { data, fetchStatus } = entry.useQuery({ queryKey: [name], queryFn, refetchInterval: 1 })
        return [data, fetchStatus, entry.useMutation({ mutationFn: queryFn }).status].join()
      }
      const render = (name) =>
        renderToString(createElement(entry.QueryClientProvider, { client }, createElement(Widget, { name })))
      console.log(render('a'), render('b'), calls)
    }`)
  expect(output.split('\n')).toEqual(Array(3).fill('1,fetching,idle ,fetching,idle 2'))
})

test('a program for it compiles on the main entry, which has all its exports', () => {
  const [onLite, onMain] = [resolve('tests/lite/app.tsx'), resolve('tests/lite/movedApp.tsx')]
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions, types: [] },
    '.',
  )
  const host = ts.createCompilerHost(options)
  host.readFile = (path) =>
    resolve(path) === onMain
      ? readFileSync(onLite, 'utf8').replaceAll(`/lite'`, `'`)
      : ts.sys.readFile(path)
  const program = ts.createProgram([onLite, onMain], options, host)
  const errors = ts.getPreEmitDiagnostics(program)
  expect(ts.formatDiagnostics(errors, host)).toBe('')

  const checker = program.getTypeChecker()
  const [liteNames, mainNames] = [onLite, onMain].map((path) =>
    program
      .getSourceFile(path)!
      .statements.filter(ts.isImportDeclaration)
      .flatMap(({ moduleSpecifier }, index) =>
        checker
          .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)!)
          .map(({ name }) => `${index} ${name}`),
      ),
  )
  expect(mainNames).toEqual(expect.arrayContaining(liteNames!))
})
