import { expect as expectInPage } from '@playwright/test'
import { build } from 'esbuild'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { useBrowser } from './support/browser'
import { documented, projectFrom } from './support/projects'
import { shell } from './support/shell'
import { typeErrors } from './support/typeErrors'

const recipe = (heading: string, language = 'sh') => documented('drop-in.md', heading, language)
const shown = expectInPage.configure({ timeout: 20_000 })
const open = useBrowser()

// Each starts from an app that has TanStack Query installed and locked, as a real one does.
const managers = {
  npm: {
    async switchOver(project: string) {
      await shell(project, 'npm install')
      return shell(project, recipe('With npm'))
    },
    checkPeers: 'npm ls --all',
    reinstall: 'npm ci --prefer-offline',
  },
  pnpm: {
    async switchOver(project: string) {
      await shell(project, 'pnpm install --config.resolution-mode=time-based')
      await expect(shell(project, recipe('Check it'))).rejects.toThrow(/Still TanStack Query/)
      writeFileSync(join(project, 'pnpm-workspace.yaml'), recipe('With pnpm', 'yaml'))
      return shell(project, recipe('With pnpm'))
    },
    checkPeers: 'pnpm peers check',
    reinstall: 'pnpm install --frozen-lockfile',
  },
}

describe.each(Object.entries(managers))('the recipe for %s', (name, manager) => {
  let project: string
  let installLog: string
  let bundled: string[]
  let createApi

  beforeAll(async () => {
    project = projectFrom('ecosystem', `drop-in-${name}`)
    installLog = await manager.switchOver(project)
    // What follows runs on what a colleague would get from the lockfile.
    await shell(project, `rm -r node_modules; ${manager.reinstall}`)

    const common = { absWorkingDir: project, outdir: 'dist', bundle: true, format: 'esm' } as const
    const { metafile } = await build({
      ...common,
      entryPoints: ['src/main.tsx'],
      jsx: 'automatic',
      conditions: ['development'],
      splitting: true,
      metafile: true,
    })
    bundled = Object.keys(metafile.inputs)
    await build({ ...common, entryPoints: ['src/server.js'], platform: 'node' })
    ;({ createApi } = await import(join(project, 'dist/server.js')))
  })

  async function openPage(name: string) {
    const notes = ['first', 'second'].map((text, id) => ({ id, text }))
    const page = await open(project, `/index.html?${name}`, createApi(notes))
    const press = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).click()
    const shows = (id: string, text: string) => shown(page.locator(`#${id}`)).toHaveText(text)
    await shows('count', '2')
    return { page, notes, press, shows }
  }

  test('meets every peer range', async () => {
    expect(installLog).not.toMatch(/ERESOLVE|peer dep/i)
    await shell(project, manager.checkPeers)
  })

  test('leaves one core, which is ours', async () => {
    const cores = bundled.filter((file) =>
      /(class QueryCache|QueryCache = class)\b/.test(readFileSync(join(project, file), 'utf8')),
    )
    expect(cores).toEqual([
      expect.stringMatching(/@freshet\/query-core\/dist\/modules\/kernel\.js$/),
    ])
    expect(await shell(project, recipe('Check it'))).toBe('Everything runs on one Freshet core.')
  })

  test('gives the app and the libraries’ declarations the right types', () => {
    const errors = typeErrors(ts, project, {
      include: ['src'],
      libraries: /^(@tanstack\/|@trpc\/.*react-query|openapi-react-query)/,
      module: 'esnext',
      moduleResolution: 'bundler',
    })
    expect(errors).toEqual([])
  })

  test.each(['TrpcHooks', 'TrpcOptions', 'OpenApi'])('%s reads, pages and writes', async (name) => {
    const { press, shows } = await openPage(name)
    await shows('listed', 'second,first')
    await shows('error', 'NOT_FOUND')
    if (name !== 'OpenApi') await shows('words', 'one by one')

    await shows('pages', 'first')
    await press('More')
    await shows('pages', 'first,second')

    await press('Add')
    await shows('count', '3')
  })

  test('the devtools show and drive queries and mutations', async () => {
    const { page, notes, press, shows } = await openPage('Devtools')
    await press(/^Query key \["count"\]/)
    for (const action of ['Refetch', 'Invalidate', 'Reset']) {
      notes.push({ id: notes.length, text: action })
      await press(action)
      await shows('count', String(notes.length))
    }

    await press('Trigger Loading')
    await shows('status', 'pending fetching')
    await press('Restore Loading')
    await shows('status', 'success idle')
    await press('Trigger Error')
    await shows('status', 'error idle')
    await press('Restore Error')
    await shows('status', 'success idle')

    await press('Mock offline behavior')
    await press('Add')
    await shows('write', 'paused')
    await press('Unset offline mocking behavior')
    await shows('count', '6')
    await page.getByText('Mutations', { exact: true }).click()
    await shown(page.getByRole('button', { name: /^Mutation submitted/ })).toContainText('["add"]')
  })

  test('persist-client restores data, and sends a write that was paused', async () => {
    const { page, notes, press, shows } = await openPage('Persisted')
    const stored = () => page.evaluate(() => JSON.parse(localStorage.app ?? '{}').clientState)
    await expect.poll(stored).toMatchObject({ queries: [{ state: { data: 2 } }] })

    notes.push({ id: 2, text: 'unseen' })
    await page.reload()
    await shows('status', 'success idle')
    await shows('count', '2')

    await page.evaluate(() => dispatchEvent(new Event('offline')))
    await press('Add')
    await expect.poll(stored).toMatchObject({ mutations: [{ state: { isPaused: true } }] })
    expect(notes).toHaveLength(3)
    await page.reload()
    await shows('count', '4')
  })
})
