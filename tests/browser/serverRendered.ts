import { devices, expect, type Locator, type Page } from '@playwright/test'
import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { test as withDemo } from './demo'
import { Gateway } from './gateway'

export const AWKWARD_TITLE = '</script><script>window.injected=1</script><!-- a\u2028b <script>'

interface App {
  url: string
  gateway: Gateway
  /** All that its server has printed. */
  log: () => string
}

function startApp(folder: string, command: string, apiUrl: string) {
  const cwd = fileURLToPath(new URL(`../../examples/${folder}/`, import.meta.url))
  const [program, ...args] = command.split(' ')
  const server = spawn(`${cwd}node_modules/.bin/${program}`, args, {
    cwd,
    env: { PATH: process.env.PATH, API_URL: apiUrl, NEXT_TELEMETRY_DISABLED: '1' },
  })
  let log = ''
  const url = new Promise<string>((resolve, reject) => {
    function read(chunk: Buffer) {
      log += chunk
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(log)
      if (address) resolve(address[0])
    }
    server.stdout.on('data', read)
    server.stderr.on('data', read)
    server.on('error', reject)
    server.on('exit', () => reject(new Error(`examples/${folder} stopped. Is it built?\n${log}`)))
  })
  return { server, url, log: () => log }
}

/**
 * Tests of an example's production build. One server runs it throughout, each test has a demo
 * server of its own behind that, and any error or warning in the console of `page` fails the test.
 */
export const testOf = (folder: string, command: string) =>
  withDemo.extend<{ gateway: Gateway; failingPage: Page }, { app: App }>({
    app: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
      async ({}, use) => {
        const gateway = new Gateway()
        const { server, url, log } = startApp(folder, command, await gateway.listen())
        await use({ url: await url, gateway, log })
        server.kill('SIGKILL')
        gateway.close()
      },
      { scope: 'worker' },
    ],
    // Headless Chromium passes for a crawler, to which Start does not stream.
    userAgent: devices['Desktop Chrome'].userAgent,
    baseURL: async ({ baseURL: demoUrl, app }, use) => {
      app.gateway.connect(demoUrl!)
      await app.gateway.send('PATCH', '/api/faults', { latency: 0 })
      await use(app.url)
    },
    gateway: async ({ app, baseURL: _ }, use) => use(app.gateway),
    page: async ({ page }, use) => {
      const complaints: string[] = []
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
      })
      await use(page)
      expect(complaints).toEqual([])
    },
    // For failures made on purpose, which the browser and React report.
    failingPage: async ({ browser }, use) => {
      const page = await browser.newPage()
      await use(page)
      await page.close()
    },
  })

/** Waits until React has taken an element over, which it marks with a property. */
export const hydrated = (element: Locator) =>
  expect
    .poll(() => element.evaluate((node) => Object.keys(node).join()), { intervals: [20] })
    .toContain('__reactProps')

/** Lists the requests for data that a page makes from now on. */
export function fetchesOf(page: Page) {
  const urls: string[] = []
  page.on('request', (request) => {
    if (request.resourceType() === 'fetch') urls.push(request.url())
  })
  return urls
}

/** Collects the page's console, and the bodies of its documents and requests for data. */
export function transcriptOf(page: Page) {
  const parts: Array<string | Promise<string>> = []
  page.on('console', (message) => parts.push(message.text()))
  page.on('pageerror', (error) => parts.push(error.message))
  page.on('response', (response) => {
    if (!['document', 'fetch'].includes(response.request().resourceType())) return
    // An aborted request has no body to read.
    parts.push(response.text().catch(() => ''))
  })
  return async () => (await Promise.all(parts)).join('\n')
}
