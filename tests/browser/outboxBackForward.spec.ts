import { expect, type Page } from '@playwright/test'
import {
  add,
  cacheFiles,
  hasRecords,
  hasStatus,
  isDrained,
  openTab,
  signIn,
  test,
} from './outbox/tab'
import config from './playwright.config'

const { launchOptions } = config.use!

// Playwright turns the cache off, and the headless shell has a switch of its own for it.
test.use({
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions!.args!, '--enable-bfcache'],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  },
})

async function leave(page: Page) {
  await page.evaluate(() =>
    addEventListener('pageshow', ({ persisted }) => Object.assign(window, { persisted })),
  )
  await page.goto('/elsewhere')
}

async function comeBack(page: Page) {
  // There is no load event to wait for.
  await page.goBack({ waitUntil: 'commit' })
  await expect.poll(() => page.evaluate('window.persisted')).toBe(true)
}

test('a page back from the back-forward cache carries on', async ({ context, server }) => {
  const page = await openTab(context)
  server.token = 'second'
  await add(page, 'One', 'Two')
  await hasStatus(page, 'blocked')
  await hasRecords(page, 'write', 2)
  await leave(page)
  await comeBack(page)

  await signIn(page, 'second')
  await add(page, 'Three')
  await isDrained(page)
  expect(server.log().filter((line) => line !== '401 One')).toEqual([
    '201 One',
    '201 Two',
    '201 Three',
  ])
})

test('it sends what it queued offline, if the network came back while it was cached', async ({
  context,
  server,
}) => {
  await cacheFiles(context)
  const page = await openTab(context)
  await context.setOffline(true)
  await add(page, 'One', 'Two')
  await hasStatus(page, 'offline')
  await hasRecords(page, 'write', 2)
  await leave(page)
  await context.setOffline(false)
  await comeBack(page)

  await isDrained(page)
  expect(server.log()).toEqual(['201 One', '201 Two'])
})
