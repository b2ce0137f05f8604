import { expect, type BrowserContext, type Page } from '@playwright/test'
import { test as base } from '../demo'
import { files, startServer, type Build } from './server'

/** Gives each test a server of its own, in place of the demo's. */
export const test = base.extend<{ server: Awaited<ReturnType<typeof startServer>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
  server: async ({}, use) => {
    const server = await startServer()
    await use(server)
    await server.close()
  },
  baseURL: ({ server }, use) => use(server.origin),
})

const restored = (page: Page) => page.evaluate('app.persistence.restored')

export async function openTab(context: BrowserContext, build: Build = 'current', search = '') {
  const page = await context.newPage()
  await page.goto(`/${build}/${search}`)
  await restored(page)
  await expect(tasks(page).first()).toHaveText('First')
  return page
}

export const reload = (page: Page) => page.reload().then(() => restored(page))

/** Lets pages load while the context is offline, as a service worker would. */
export const cacheFiles = (context: BrowserContext) =>
  context.route(
    ({ pathname }) => pathname in files,
    (route) => route.fulfill(files[new URL(route.request().url()).pathname]),
  )

export const tasks = (page: Page) => page.locator('#tasks li')
export const pending = (page: Page) => page.locator('#pending li')
export const failed = (page: Page) => page.locator('#failed li')
export const hasStatus = (page: Page, status: string) =>
  expect(page.locator('#status')).toHaveText(status)

/** The codes that `onError` has heard since the page loaded. */
export const problems = (page: Page) => page.evaluate<string[]>('app.problems')

export async function add(page: Page, ...titles: string[]) {
  for (const title of titles) {
    await page.getByLabel('New task').fill(title)
    await page.getByLabel('New task').press('Enter')
  }
}

export const finish = (page: Page, title: string) =>
  page.getByRole('checkbox', { name: title }).dispatchEvent('click')

export async function signIn(page: Page, token: string) {
  await page.getByLabel('Token').fill(token)
  await page.getByLabel('Token').press('Enter')
}

export async function retry(page: Page, title?: string) {
  if (title) await failed(page).first().getByLabel('Title').fill(title)
  await failed(page).first().getByRole('button', { name: 'Retry' }).click()
}

/** The text of the records of these kinds, by key. */
export const records = (page: Page, kinds = ['write', 'failed', 'attempt']) =>
  page.evaluate(async (kinds) => {
    const answerTo = (request: IDBRequest) =>
      new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)))
    const database = await answerTo(indexedDB.open('freshet:outbox'))
    const store = database.transaction('records').objectStore('records')
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(answerTo))
    database.close()
    const entries: Array<[string, string]> = keys.map((key: string, i: number) => [
      key,
      values[i].text ?? values[i],
    ])
    return Object.fromEntries(
      entries.filter(([key]) => kinds.some((kind) => key.includes(`]${kind}:`))),
    )
  }, kinds)

export const hasRecords = (page: Page, kind: string, count: number) =>
  expect.poll(async () => Object.keys(await records(page, [kind]))).toHaveLength(count)

/** Nothing is left of any write, on screen or in storage. */
export async function isDrained(page: Page) {
  await hasStatus(page, 'idle')
  await expect(failed(page)).toHaveCount(0)
  await expect.poll(() => records(page)).toEqual({})
}
