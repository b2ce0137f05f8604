import { test as base, expect, type Page } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const main = fileURLToPath(new URL('../../examples/api/dist/main.js', import.meta.url))

const core = fileURLToPath(new URL('../../packages/query-core/dist', import.meta.url))

/** Offers the core's build to a page, as `/freshet/index.js`. */
export const serveCore = (page: Page) =>
  page.route('**/freshet/*', (route) =>
    route.fulfill({ path: join(core, basename(route.request().url())) }),
  )

/** Gives each test a demo server of its own, and fails it on any uncaught error in its pages. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
  baseURL: async ({}, use) => {
    const server = spawn(process.execPath, [main], {
      env: { PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const [line] = await once(server.stdout, 'data')
    await use(/http\S+/.exec(String(line))![0])
    server.kill()
  },
  context: async ({ context }, use) => {
    const errors: Error[] = []
    context.on('weberror', (event) => errors.push(event.error()))
    await use(context)
    expect(errors).toEqual([])
  },
})
