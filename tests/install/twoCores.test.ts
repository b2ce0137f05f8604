// The app has TanStack Query's Angular and Preact packages on one version of its core, and its devtools on
// another. That one is later than our forwarder, which is the kind that npm likes to keep.
import { expect as expectInPage } from '@playwright/test'
import { build } from 'esbuild'
import type { RequestListener } from 'node:http'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { useBrowser } from './support/browser'
import { documented, projectFrom } from './support/projects'
import { shell } from './support/shell'
import { typeErrors } from './support/typeErrors'

const recipe = documented('drop-in.md', 'With npm', 'sh')
const check = documented('drop-in.md', 'Check it', 'sh')
const shown = expectInPage.configure({ timeout: 20_000 })
const open = useBrowser()
let project: string

const compilerOptions = { experimentalDecorators: true, jsxImportSource: 'preact' }

beforeAll(async () => {
  project = projectFrom('two-cores')
  await shell(project, `npm install; cp -a . ../leftover\n${recipe}npm ci`)
  await build({
    absWorkingDir: project,
    entryPoints: ['src/angular.ts', 'src/preact.tsx'],
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    tsconfigRaw: { compilerOptions },
  })
})

test('the recipe leaves one core, and a lockfile that installs', async () => {
  expect(await shell(project, check)).toBe('Everything runs on one Freshet core.')
  await shell(project, 'npm ls --all')
})

test('the check names a leftover core, and its advice mends that', async () => {
  const leftover = `${project}/../leftover`
  await shell(leftover, recipe.replace(' --prefer-dedupe', ''))
  await expect(shell(leftover, check)).rejects.toThrow(
    /Still TanStack Query: @tanstack\/query-core [\d.]+ in .*, used by @tanstack\/query-devtools.*`npm dedupe`/s,
  )
  await shell(leftover, `npm dedupe\n${check}`)
})

test('the check names a second copy of our core', async () => {
  const nested = 'node_modules/@freshet/react-query/node_modules'
  await shell(
    project,
    `mkdir -p ${nested}/@freshet; cp -r node_modules/@freshet/query-core ${nested}/@freshet`,
  )
  await expect(shell(project, `trap 'rm -r ${nested}' EXIT; ${check}`)).rejects.toThrow(
    /A second copy: @freshet\/query-core .*, used by @freshet\/react-query/,
  )
})

test('the app and the two bindings’ declarations compile on our types', () => {
  const errors = typeErrors(ts, project, {
    ...compilerOptions,
    include: ['src'],
    libraries: /^@tanstack\/(angular|preact)-query/,
    module: 'esnext',
    moduleResolution: 'bundler',
  })
  expect(errors).toEqual([])
})

function notesApi(notes: string[]): RequestListener {
  return ({ method, url }, response) => {
    if (method === 'POST') notes.push('third')
    const answer = url === '/api/count' ? notes.length : notes[url!.split('/').at(-1)!]
    response.writeHead(answer ? 200 : 404).end(JSON.stringify(answer))
  }
}

test.each(['angular', 'preact'])('the %s binding reads, lists, pages and writes', async (name) => {
  const page = await open(project, `/index.html?${name}`, notesApi(['first', 'second']))
  const press = (name: string) => page.getByRole('button', { name }).click()
  const shows = (id: string, text: string) => shown(page.locator(`#${id}`)).toHaveText(text)

  await shows('core', 'true')
  await shows('count', '2')
  await shows('error', 'Status 404')
  await shows('listed', 'first second')
  await shows('combined', 'first,second')
  if (name === 'angular') await shows('fixed', 'second,first')

  await shows('pages', 'first')
  await press('More')
  await shows('pages', 'first,second')

  await press('Add')
  await shows('listed', 'first second third')
  await shows('combined', 'first,second,third')
  await shows('activity', '0 success')
})
