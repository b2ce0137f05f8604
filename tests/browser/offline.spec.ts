import { expect, type BrowserContext, type Page } from '@playwright/test'
import { chanceFrom } from '../simulation/chance'
import { add, idle, open, recordKeys, rows, saved, setOnline, stored } from './board'
import { test } from './demo'

const LIST = '**/api/tasks?search='

test.beforeEach(({ request }) => request.patch('/api/faults', { data: { latency: 0 } }))

async function openTab(context: BrowserContext) {
  const page = await context.newPage()
  await page.goto('/react/')
  return page
}

async function loadedTab(context: BrowserContext) {
  const page = await openTab(context)
  await expect(rows(page).first()).toBeVisible()
  return page
}

const openTabs = (context: BrowserContext, count: number) =>
  Promise.all(Array.from({ length: count }, () => openTab(context)))

const hasRecords = (page: Page, kind: string, count: number) =>
  expect.poll(() => recordKeys(page, kind)).toHaveLength(count)

/** The first page's worth. New rows add to it, until it is refetched. */
const shownTasks = (page: Page) =>
  rows(page).evaluateAll((items) =>
    items
      .slice(0, 40)
      .map((item) => [
        item.querySelector('.title')!.textContent,
        item.querySelector('input')!.checked,
      ]),
  )

async function storedTasks(page: Page, limit: number): Promise<Array<[string, boolean]>> {
  const { tasks } = await (await page.request.get(`/api/tasks?limit=${limit}`)).json()
  return tasks.map(({ title, done }: any) => [title, done])
}

/** Drops the editor's two timers, so that its text is in a draft and not yet in the outbox. */
const holdAutosave = (page: Page) =>
  page.evaluate(() => {
    const start = setTimeout
    window.setTimeout = ((run: () => void, delay: number) =>
      delay === 500 || delay === 3000 ? 0 : start(run, delay)) as typeof setTimeout
    // Nor is it saved as the page goes.
    for (const type of ['visibilitychange', 'pagehide'])
      addEventListener(type, (event) => event.stopImmediatePropagation(), true)
  })

/** The ways for a tab to stop. A paused one keeps its locks and answers nothing, as a frozen one does. */
const ENDINGS: Record<string, (page: Page) => Promise<unknown>> = {
  closes: (page) => page.close(),
  async crashes(page) {
    const session = await page.context().newCDPSession(page)
    await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})])
  },
  async freezes(page) {
    const session = await page.context().newCDPSession(page)
    await session.send('Debugger.enable')
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve))
    void session.send('Runtime.evaluate', { expression: 'debugger' }).catch(() => {})
    await paused
  },
}

test('edits made offline show after a restart, and three tabs apply them once and in order', async ({
  context,
}) => {
  const first = await loadedTab(context)
  await hasRecords(first, 'query', 2)
  await setOnline(first, false)
  for (const title of ['One', 'Two', 'Three']) await add(first, title)
  await rows(first).nth(1).getByRole('checkbox').check()
  await expect(first.getByText('4 queued')).toBeVisible()
  await hasRecords(first, 'write', 4)
  await first.close()
  const edits = [
    ['Three', false],
    ['Two', true],
    ['One', false],
  ]

  await context.route('**/api/**', (route) => route.abort())
  const cutOff = await loadedTab(context)
  await expect.poll(async () => (await shownTasks(cutOff)).slice(0, 3)).toEqual(edits)
  await cutOff.close()
  await context.unroute('**/api/**')

  const writes: string[] = []
  context.on('request', (request) => request.method() !== 'GET' && writes.push(request.postData()!))
  const tabs = await openTabs(context, 3)
  await hasRecords(tabs[0]!, 'write', 0)
  expect(writes.map((body) => JSON.parse(body).title)).toEqual(['One', 'Two', 'Three', undefined])
  const tasks = await storedTasks(tabs[0]!, 40)
  expect(tasks.slice(0, 3)).toEqual(edits)
  for (const tab of tabs) await expect.poll(() => shownTasks(tab)).toEqual(tasks)
})

for (const [ends, end] of Object.entries(ENDINGS)) {
  test(`another tab finishes a write when its sender ${ends} mid-request`, async ({ context }) => {
    const [sender, other] = [await loadedTab(context), await loadedTab(context)]
    await setOnline(other, false)
    // The server applies the write, and its answer never arrives.
    const applied = new Promise(
      (resolve) => void sender.route('**/api/tasks', (route) => resolve(route.fetch())),
    )
    await add(sender, 'Only once')
    await applied
    await expect(rows(other).first()).toContainText('Only once')
    await setOnline(other, true)
    await end(sender)

    await expect(other.getByText('0 queued')).toBeVisible()
    await idle(other)
    const tasks = await storedTasks(other, 40)
    expect(tasks.filter(([title]) => title === 'Only once')).toHaveLength(1)
    expect(await shownTasks(other)).toEqual(tasks)
  })

  test(`a tab that ${ends} while it fetches for the others does not block them`, async ({
    context,
  }) => {
    const holder = await context.newPage()
    await holder.route(LIST, () => {})
    await Promise.all([holder.waitForRequest(LIST), holder.goto('/react/')])
    const waiter = await openTab(context)
    await expect(waiter.getByRole('status')).toHaveText('Syncing')
    await end(holder)
    // Sooner than a waiter gives up on a holder that is alive.
    await expect(rows(waiter)).toHaveCount(40, { timeout: 8000 })
  })
}

test('four tabs that mount one key make one request', async ({ context }) => {
  let answer!: () => void
  const answered = new Promise<void>((resolve) => (answer = resolve))
  let requests = 0
  await context.route(LIST, (route) => (requests++, answered.then(() => route.continue())))
  const tabs = await openTabs(context, 4)
  for (const tab of tabs) await expect(tab.getByText('Loading…')).toBeVisible()
  answer()
  for (const tab of tabs) await expect(rows(tab)).toHaveCount(40)
  for (const tab of tabs) await idle(tab)
  expect(requests).toBe(1)
})

test('200 writes in three tabs survive reloads, closes, outages and dropped responses', async ({
  context,
  request,
}) => {
  test.setTimeout(240_000)
  const chance = chanceFrom(Number(process.env.SEED ?? 1))
  let isDown = false
  await context.route('**/api/tasks**', (route) =>
    isDown ? route.abort() : route.continue().catch(() => {}),
  )
  const tabs = [await loadedTab(context), await loadedTab(context), await loadedTab(context)]
  await request.patch('/api/faults', { data: { latency: 10, dropRate: 0.2 } })

  const expected: Array<[string, boolean]> = []
  for (let writes = 0; writes < 200; writes++) {
    const index = chance.below(3)
    const tab = tabs[index]!
    const latest = expected[0]
    if (latest && !latest[1] && chance.odds(0.3)) {
      // Often a row that another tab made, and that has no real id yet.
      await rows(tab)
        .filter({ hasText: latest[0] })
        .first()
        .getByRole('checkbox')
        .dispatchEvent('click')
      latest[1] = true
    } else {
      expected.unshift([`Tab ${index}, write ${writes}.`, false])
      await add(tab, expected[0]![0])
    }
    if (chance.odds(isDown ? 0.15 : 0.05)) isDown = !isDown
    if (!chance.odds(0.1)) continue
    // A write can only be lost until its transaction has committed.
    await recordKeys(tab, 'write')
    if (chance.odds(0.5)) await tab.reload()
    else tabs[index] = await tab.close().then(() => openTab(context))
    await expect(rows(tabs[index]!).first()).toBeVisible()
  }

  isDown = false
  await expect.poll(() => recordKeys(tabs[0]!, 'write'), { timeout: 90_000 }).toEqual([])
  expect(await recordKeys(tabs[0]!, 'failed')).toEqual([])
  const tasks = await storedTasks(tabs[0]!, expected.length + 1)
  expect(tasks.at(-1)![0]).toMatch(/^Review/)
  // Writes that two tabs make within one transaction's time may pass each other.
  for (const prefix of ['Tab 0', 'Tab 1', 'Tab 2']) {
    const ofTab = (all: typeof tasks) => all.filter(([title]) => title.startsWith(prefix))
    expect(ofTab(tasks)).toEqual(ofTab(expected))
  }
  for (const tab of tabs) await expect.poll(() => shownTasks(tab)).toEqual(tasks.slice(0, 40))
})

test('unsaved notes survive a reload, and are left alone while their tab is open', async ({
  context,
}) => {
  const page = await loadedTab(context)
  await open(page, 0)
  await expect(saved(page)).toBeVisible()
  await holdAutosave(page)
  await page.getByLabel('Notes').fill('Typed offline')
  await hasRecords(page, 'draft', 1)
  const other = await loadedTab(context)
  await open(other, 0)
  await expect(other.getByLabel('Notes')).not.toHaveValue('Typed offline')

  await page.reload()
  await open(page, 0)
  await expect.poll(() => stored(page, 10_000)).toMatchObject({ notes: 'Typed offline' })
  await expect(other.getByLabel('Notes')).toHaveValue('Typed offline')
  await hasRecords(page, 'draft', 0)
})

test('an open editor takes over the notes of a tab that closes, and then lets go of its lock', async ({
  context,
}) => {
  const [page, other] = [await loadedTab(context), await loadedTab(context)]
  for (const each of [page, other]) {
    await open(each, 0)
    await expect(saved(each)).toBeVisible()
  }
  await holdAutosave(page)
  await page.getByLabel('Notes').fill('Left behind')
  await hasRecords(page, 'draft', 1)
  await page.close()

  await expect(other.getByLabel('Notes')).toHaveValue('Left behind')
  await expect.poll(() => stored(other, 10_000)).toMatchObject({ notes: 'Left behind' })
  await hasRecords(other, 'draft', 0)
  await expect
    .poll(() => other.evaluate(() => navigator.locks.query()))
    .toEqual({ held: [], pending: [] })
})

const TROUBLES: Record<
  string,
  [setUp: (page: Page, origin: string) => Promise<unknown>, report: string]
> = {
  'a full quota': [
    async (page, origin) =>
      (await page.context().newCDPSession(page)).send('Storage.overrideQuotaForOrigin', {
        origin,
        quotaSize: 1,
      }),
    'A durable write cannot be stored',
  ],
  'refused storage': [
    (page) =>
      page.addInitScript(() => {
        indexedDB.open = () => {
          throw new DOMException('Denied', 'SecurityError')
        }
      }),
    'Storage cannot be used',
  ],
  'a damaged record': [
    async (page) => {
      await page.goto('/react/')
      await hasRecords(page, 'query', 2)
      await page.goto('/api/faults')
      await page.evaluate(
        async ([key]) => {
          const opening = indexedDB.open('freshet:board')
          await new Promise((resolve) => (opening.onsuccess = resolve))
          const writing = opening.result.transaction('records', 'readwrite')
          writing.objectStore('records').put('1|[{', key)
          await new Promise((resolve) => (writing.oncomplete = resolve))
        },
        await recordKeys(page, 'query'),
      )
    },
    'cannot be read',
  ],
}

for (const [trouble, [setUp, report]] of Object.entries(TROUBLES)) {
  test(`${trouble} is reported, and the board works`, async ({ page, baseURL }) => {
    const logged: string[] = []
    await setUp(page, new URL(baseURL!).origin)
    page.on('console', (message) => logged.push(message.text()))
    await page.goto('/react/')
    await expect(rows(page)).toHaveCount(40)
    await add(page, 'Still sent')
    await expect.poll(() => stored(page, 10_001)).toMatchObject({ title: 'Still sent' })
    expect(logged.join()).toContain(report)
  })
}

test('an open tab does not block the deletion of its database, and goes on storing', async ({
  context,
}) => {
  const page = await loadedTab(context)
  await page.evaluate(
    () =>
      new Promise(
        (resolve) => void (indexedDB.deleteDatabase('freshet:board').onsuccess = () => resolve(0)),
      ),
  )
  await setOnline(page, false)
  await add(page, 'Afterwards')
  await expect(page.getByText('1 queued')).toBeVisible()
  await hasRecords(page, 'write', 1)
})
