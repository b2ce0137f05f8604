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

const leave = (page: Page) => page.goto('/elsewhere')

/** Resolves to whether the page came from the cache, and was not loaded anew. */
async function comeBack(page: Page) {
  // A cached page has no load event to wait for.
  await page.goBack({ waitUntil: 'commit' })
  await expect.poll(() => page.evaluate('window.persisted')).toBeDefined()
  return page.evaluate<boolean>('window.persisted')
}

test.beforeEach(({ context }) =>
  context.addInitScript(() => {
    addEventListener('pageshow', ({ persisted }) => Object.assign(window, { persisted }))
    addEventListener('pagehide', () => Object.assign(window, { persisted: undefined }))
  }),
)

/**
 * No browser promises to keep a page: Chromium drops about one in thirty whose network is switched from
 * outside. The writes must arrive either way, and a page that is never kept is our fault.
 */
async function untilKept(trip: (round: number) => Promise<boolean>) {
  for (let round = 0; round < 5; round++) if (await trip(round)) return
  throw new Error('The page never came from the back-forward cache.')
}

test('a page back from the back-forward cache carries on', async ({ context, server }) => {
  const page = await openTab(context)
  await untilKept(async (round) => {
    const start = server.log().length
    server.token = `token ${round}`
    await add(page, 'One', 'Two')
    await hasStatus(page, 'blocked')
    await hasRecords(page, 'write', 2)
    await leave(page)
    const wasKept = await comeBack(page)

    await signIn(page, server.token)
    await add(page, 'Three')
    await isDrained(page)
    const lines = server.log().slice(start)
    expect(lines.filter((line) => line !== '401 One')).toEqual(['201 One', '201 Two', '201 Three'])
    return wasKept
  })
})

test('it sends what it queued offline, if the network came back while it was cached', async ({
  context,
  server,
}) => {
  await cacheFiles(context)
  const page = await openTab(context)
  await untilKept(async () => {
    const start = server.log().length
    await context.setOffline(true)
    await add(page, 'One', 'Two')
    await hasStatus(page, 'offline')
    await hasRecords(page, 'write', 2)
    await leave(page)
    await context.setOffline(false)
    const wasKept = await comeBack(page)

    await isDrained(page)
    expect(server.log().slice(start)).toEqual(['201 One', '201 Two'])
    return wasKept
  })
})
