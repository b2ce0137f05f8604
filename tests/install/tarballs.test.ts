import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import ourTypeScript from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { forwarders } from '../../scripts/forwarders.js'
import { packages } from '../../scripts/packages.js'
import { useBrowser } from './support/browser'
import { documented, projectFrom } from './support/projects'
import { shell } from './support/shell'
import { typeErrors } from './support/typeErrors'

const specifiers = [
  ...packages.flatMap(({ entries }) => entries),
  ...forwarders.map(({ name }) => name),
]
const open = useBrowser()
let project: string

beforeAll(async () => {
  project = projectFrom('frameworks')
  await shell(project, documented('install.md', 'From tarballs', 'sh'))
  await shell(project, 'npm install --prefer-offline ./vendor/*.tgz ./vendor/drop-in/*.tgz')
})

test('every peer range is met', () => shell(project, 'npm ls --all'))

test('each entry loads as ESM and as CommonJS, and its client runs a query', async () => {
  const run = async (script: string, names: string[]) =>
    JSON.parse(await shell(project, `node ${script} ${names.join(' ')}`))
  // Svelte itself is only ESM. The others must not count on Node's being able to `require` that.
  const needsEsm = specifiers.filter((name) => name.includes('svelte'))
  const others = specifiers.filter((name) => !needsEsm.includes(name))
  const esm = await run('esm.mjs', specifiers)
  const cjs = {
    ...(await run('--no-warnings cjs.cjs', needsEsm)),
    ...(await run('--no-experimental-require-module cjs.cjs', others)),
  }

  expect(cjs).toEqual(esm)
  for (const specifier of specifiers) expect(esm[specifier].names, specifier).not.toEqual([])
  for (const { name, target } of forwarders) {
    const { names } = esm[target]
    expect(esm[target]).toEqual({ names, data: target, isOnOneCore: true })
    expect(esm[name]).toEqual({ names, data: name, isOnOneCore: true })
  }
})

test.each(['react', 'vue', 'svelte', 'solid'])('a Vite build for %s runs a query', async (name) => {
  await shell(project, `node_modules/.bin/vite build --mode ${name}`)
  const page = await open(join(project, 'dist', name), `/${name}/index.html`, (_, response) =>
    response.end(JSON.stringify(['served', name])),
  )
  await expect.poll(() => page.textContent('main')).toBe(`served,${name}`)
})

describe('types', () => {
  beforeAll(() => {
    const everyEntry = specifiers.map((name, i) => `export * as entry${i} from '${name}'\n`)
    for (const type of ['module', 'commonjs']) {
      const folder = join(project, type)
      mkdirSync(folder)
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }))
      writeFileSync(join(folder, 'everyEntry.ts'), everyEntry.join(''))
      for (const file of ['usage.ts', 'typeOf.ts']) cpSync(join(project, file), join(folder, file))
    }
  })

  describe.each(['5.4', ourTypeScript.versionMajorMinor])('on TypeScript %s', (version) => {
    test.each([
      { moduleResolution: 'bundler', module: 'esnext', include: ['module'] },
      { moduleResolution: 'node16', module: 'node16', include: ['module', 'commonjs'] },
    ])('hold under $moduleResolution', (options) => {
      const installed = createRequire(join(project, 'package.json'))('typescript')
      const ts = [installed, ourTypeScript].find((ts) => ts.versionMajorMinor === version)
      const libraries = /^@(freshet|tanstack)\//
      const errors = typeErrors(ts, project, { ...options, libraries })
      // Solid has no declarations for CommonJS, so an app's own import of it gets this error too.
      expect(errors.filter((error) => !/TS1479.*"solid-js(\/\w+)?"/.test(error))).toEqual([])
    })
  })
})
