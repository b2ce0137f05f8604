import { expect, test } from '@playwright/test'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))

function filesOf(side: string, extension: string) {
  const folder = join(root, 'examples/start/dist', side)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), 'utf8') }))
}

const bundledModules = (side: string): string[] =>
  filesOf(side, '.js.map').flatMap(({ path, text }) =>
    JSON.parse(text).sources.map((source: string) =>
      relative(root, resolve(dirname(path), source)),
    ),
  )

for (const side of ['client', 'server']) {
  test(`Start's ${side} build has the router's integration, one Freshet, and no TanStack Query`, () => {
    const modules = bundledModules(side)
    expect(modules).toContainEqual(expect.stringContaining('/@tanstack/router-ssr-query-core/'))

    const libraries = modules.filter((path) => /\/(query-core|react-query)\//.test(path))
    expect(libraries).toContainEqual(expect.stringMatching(/^packages\/query-core\//))
    expect(libraries.filter((path) => !/^packages\/.*\.js$/.test(path))).toEqual([])
    expect(libraries).toEqual([...new Set(libraries)])
  })
}

test("Start's server loads no query library from outside its build", () => {
  const imports = filesOf('server', '.js').flatMap(({ text }) =>
    [...text.matchAll(/\b(?:from|import\(?) ?"([^".][^"]*)"/g)].map(([, name]) => name),
  )
  expect(imports).toContain('react')
  expect(imports.filter((name) => /^@(tanstack|freshet)\/.*query/.test(name!))).toEqual([])
})
