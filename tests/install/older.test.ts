// The oldest tools that we support: Jest 27, whose resolver ignores `exports`, and Vue 3.3.
import { build } from 'esbuild'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { forwarders } from '../../scripts/forwarders.js'
import { packages } from '../../scripts/packages.js'
import { useBrowser } from './support/browser'
import { expectHooksToPassInJest } from './support/jest'
import { projectFrom } from './support/projects'
import { shell } from './support/shell'
import { typeErrors } from './support/typeErrors'

const open = useBrowser()
let project: string

beforeAll(async () => {
  project = projectFrom('older')
  await shell(project, 'npm install ./vendor/*.tgz ./vendor/drop-in/*.tgz')
})

describe('Jest 27', () => {
  test('finds every entry', async () => {
    const entries = [
      ...packages.flatMap(({ entries }) => entries),
      ...forwarders.map(({ name }) => name),
    ]
    const output = await shell(
      project,
      `ENTRIES='${entries.join(' ')}' node_modules/.bin/jest --env jsdom --no-cache --no-watchman entries`,
    )
    expect(output).toContain(`${entries.length + 1} passed`)
  })

  test('passes an app’s tests, with jsdom and fake timers', () => expectHooksToPassInJest(project))
})

describe('Vue 3.3', () => {
  test('compiles an app and our declarations', () => {
    const errors = typeErrors(ts, project, {
      include: ['vueApp.ts'],
      libraries: /^@freshet\//,
      module: 'esnext',
      moduleResolution: 'bundler',
    })
    expect(errors).toEqual([])
  })

  test('runs it', async () => {
    const entry = { absWorkingDir: project, entryPoints: ['vueApp.ts'] }
    await build({ ...entry, outdir: 'dist', bundle: true, format: 'esm' })
    let words = ['one', 'two', 'three']
    const page = await open(project, '/index.html', ({ method, url }, response) => {
      if (method === 'POST') words = words.map((word) => word.toUpperCase())
      response.end(words[url!.at(-1)!])
    })
    const press = (name: string) => page.getByRole('button', { name }).click()
    const shows = (text: string) => expect.poll(() => page.textContent('p')).toBe(text)

    await shows('3.3 one one two')
    await press('Next')
    await shows('3.3 two two three')
    await press('Shout')
    await shows('3.3 TWO TWO THREE')

    const active = () =>
      page.evaluate('queryClient.getQueryCache().findAll({ type: "active" }).length')
    expect(await active()).toBe(2)
    await press('Close')
    expect(await active()).toBe(0)
  })
})
