import { expect, test, type Page } from '@playwright/test'
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { APP_NAMES, buildApp } from '../ssr/build'

const HOSTILE = '</script><script>alert(1)</script><!-- \u2028 end'
const loaded = (text: string, isStale = false) => `success idle ${isStale} ${text} 1970`

/** Serves one app. Its slow query is answered once `slow` has resolved. */
async function serve(folder: string, slow: Promise<unknown>, failing?: string) {
  const { render } = await import(pathToFileURL(`${folder}/server.js`).href)
  const loads: string[] = []
  async function load(name: string) {
    if (name === 'slow') await slow
    if (name === failing) throw new Error('the password is hunter2')
    return { text: name === 'fresh' ? HOSTILE : name, written: new Date(0) }
  }
  const server = createServer(async ({ url }, response) => {
    if (url === '/') {
      response.setHeader('content-type', 'text/html; charset=utf-8')
      response.write('<!doctype html><link rel="icon" href="data:,"><body>')
      await render(load, (html: string) => response.write(html))
    } else if (url === '/client.js') {
      response.setHeader('content-type', 'text/javascript')
      response.write(await readFile(`${folder}/client.js`))
    } else if (url === '/streamed') {
      response.write((await load('slow')).text)
    } else {
      loads.push(url!)
      response.write('refetched')
    }
    response.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  return { url, loads, close: () => (server.closeAllConnections(), server.close()) }
}

function problemsOf(page: Page) {
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('dialog', (dialog) => (problems.push('a script ran'), dialog.dismiss()))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  return problems
}

const rowTexts = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('p')].map((p) => [p.id, p.textContent.trim()]),
    ),
  )

async function expectHydrated(page: Page, loads: string[]) {
  await expect(page.locator('#early b')).toHaveText(loaded('early'))
  await expect(page.locator('#stale b')).toContainText('success idle true refetched')
  await expect(page.locator('#slow b')).toContainText('success idle false slow')
  await expect(page.locator('#fetching')).toHaveText('1')
  await expect(page.locator('#outbox')).toHaveText('1')
  await expect(page.locator('#fresh')).toHaveJSProperty('isServers', true)
  expect((await rowTexts(page)).fresh).toBe(loaded(HOSTILE))
  if (await page.locator('#inside').count()) {
    await expect(page.locator('#next b')).toHaveText(loaded('next'))
    await expect(page.locator('#own')).toHaveText('refetched')
  }
  expect(loads.filter((url) => url !== '/load/own')).toEqual(['/load/stale'])
}

for (const name of APP_NAMES) {
  test.describe(name, () => {
    let folder: string
    test.beforeAll(async () => void (folder = await buildApp(name)))

    test('first shows what the server rendered, and fetches only what is stale', async ({
      page,
    }) => {
      const { url, loads, close } = await serve(folder, Promise.resolve())
      const problems = problemsOf(page)
      let served: Record<string, string> = {}
      await page.route('**/client.js', async (route) => {
        await page.waitForLoadState('domcontentloaded')
        await page.locator('#root #slow').waitFor()
        served = await rowTexts(page)
        await route.continue()
      })
      await page.goto(url)
      await expectHydrated(page, loads)
      expect(served).toMatchObject({
        fresh: loaded(HOSTILE),
        early: 'pending fetching true undefined undefined',
        fetching: '0',
        outbox: '0',
      })
      expect(await page.evaluate('firstTexts')).toEqual(served)
      expect(problems).toEqual([])
      close()
    })

    if (name !== 'React' && name !== 'Vue') {
      test('takes a query that is still streaming as it hydrates', async ({ page }) => {
        let release!: () => void
        const { url, loads, close } = await serve(folder, new Promise<void>((go) => (release = go)))
        const problems = problemsOf(page)
        await page.goto(url, { waitUntil: 'commit' })
        await expect(page.locator('#early b')).toBeVisible()
        release()
        await expectHydrated(page, loads)
        expect(problems).toEqual([])
        close()
      })
    }

    test('keeps a failure’s details out of the page, and loads it in the browser', async ({
      page,
    }) => {
      const { url, close } = await serve(
        folder,
        Promise.resolve(),
        name.startsWith('Solid') ? 'slow' : 'fresh',
      )
      const problems = problemsOf(page)
      const response = await page.goto(url)
      expect(await response!.text()).not.toContain('hunter2')
      await expect(
        page.locator('b', { hasText: 'success idle false refetched' }).first(),
      ).toBeVisible()
      expect(problems).toEqual([])
      close()
    })

    test('2,000 renders, 50 at a time, share nothing and leave nothing behind', async () => {
      const script = fileURLToPath(new URL('../ssr/manyRequests.js', import.meta.url))
      const args = ['--expose-gc', script, pathToFileURL(`${folder}/server.js`).href]
      const { stdout } = await promisify(execFile)(process.execPath, args)
      const { wrongPages, growth, notesKept } = JSON.parse(stdout)

      expect(wrongPages).toBe(0)
      // Of 6,000 or more. A framework may hold on to its latest render.
      expect(notesKept).toBeLessThanOrEqual(10)
      // Warming up adds up to 60 kB. A timer kept for each request would add 500 kB.
      expect(growth).toBeLessThan(350_000)
    })
  })
}
