import { expect, type Page } from '@playwright/test'
import { add, idle, open, rows, saved, stored } from './board'
import { test as base } from './demo'

/** `other` is in a second browser profile, which shares no storage and no channel with `page`. */
const test = base.extend<{ other: Page }>({
  other: async ({ browser, baseURL }, use) => {
    const context = await browser.newContext({ baseURL })
    const errors: Error[] = []
    context.on('weberror', (event) => errors.push(event.error()))
    await use(await context.newPage())
    await context.close()
    expect(errors).toEqual([])
  },
})

test.beforeEach(({ request }) => request.patch('/api/faults', { data: { latency: 0 } }))

const session = (page: Page) => page.getByRole('group', { name: 'Session' })
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()
const tick = (page: Page, index: number) => rows(page).nth(index).getByRole('checkbox').click()

/** Opens a board, and gives the list to which its later requests are added. */
async function visit(page: Page, board: string) {
  const streaming = page.waitForResponse('**/api/changes')
  await page.goto(`/${board}/`)
  await expect(page.getByText('10,000 tasks')).toBeVisible()
  await streaming
  await idle(page)
  const requests: string[] = []
  page.on('request', (each) => requests.push(`${each.method()} ${new URL(each.url()).pathname}`))
  return requests
}

async function agreeWithServer(...pages: Page[]) {
  const get = async (path: string) => (await pages[0]!.request.get(`/api/tasks${path}`)).json()
  const shownBy = (page: Page) =>
    page.evaluate(() => ({
      rows: [...document.querySelectorAll('.tasks li')]
        .slice(0, 10)
        .map((row) => [
          row.querySelector('button')!.innerText.trim(),
          row.querySelector('input')!.checked,
        ]),
      counts: document.querySelector('[aria-label=Show]')!.textContent!.replace(/[\s,]/g, ''),
    }))
  for (const page of pages) await idle(page)
  const [{ tasks }, { open, done, all }] = [await get('?limit=10'), await get('/counts')]
  for (const page of pages) {
    await expect
      .poll(() => shownBy(page))
      .toEqual({
        rows: tasks.map((task: any) => [task.title, task.done]),
        counts: `Open${open}Done${done}All${all}`,
      })
  }
}

for (const [first, second] of [
  ['react', 'vue'],
  ['svelte', 'solid'],
  ['vanilla', 'react'],
] as const) {
  test(`${first} and ${second}, in two profiles, converge with no polling, also after a drop`, async ({
    page,
    other,
  }) => {
    const requests = [await visit(page, first), await visit(other, second)]
    await Promise.all([tick(page, 1), tick(other, 2)])
    await expect.poll(() => stored(page, 9999)).toMatchObject({ version: 2 })
    await expect.poll(() => stored(page, 9998)).toMatchObject({ version: 2 })
    await agreeWithServer(page, other)
    expect(requests.flat().filter((each) => !/\/tasks\/\d+$/.test(each))).toEqual([])

    await open(other, 0)
    await open(page, 0)
    await page.getByLabel('Notes').fill('From the first')
    await expect(other.getByLabel('Notes')).toHaveValue('From the first')
    await expect(saved(other)).toBeVisible()

    // The server ends a stream with its token, and the next one is kept from connecting.
    await other.route('**/api/changes', (route) => route.abort())
    await Promise.all([other.waitForRequest('**/api/changes'), press(other, 'Expire token')])
    await tick(page, 3)
    await add(page, 'Missed')
    await expect.poll(() => stored(page, 10_001)).toMatchObject({ title: 'Missed' })
    await add(other, 'Made while deaf')
    await expect(rows(page).first()).toContainText('Made while deaf')
    await expect(other.getByText('Missed')).toHaveCount(0)

    await other.unroute('**/api/changes')
    await agreeWithServer(page, other)
    await add(page, 'Heard again')
    await expect(rows(other).first()).toContainText('Heard again')
    await agreeWithServer(page, other)
  })
}

test("one's own write, echoed before its reply, shows once, in each of two tabs", async ({
  page,
  context,
  request,
}) => {
  const tab = await context.newPage()
  await visit(page, 'react')
  await visit(tab, 'vue')
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  await context.route('**/api/tasks', async (route) => {
    const response = await route.fetch()
    await released
    await route.fulfill({ response })
  })
  for (const each of [page, tab]) {
    await each.evaluate(() => {
      new MutationObserver(() => {
        const count = document.querySelector('.tasks')!.textContent!.split('Echoed').length - 1
        if (count > 1) throw new Error(`The task is shown ${count} times.`)
      }).observe(document.body, { childList: true, subtree: true })
    })
  }
  await add(page, 'Echoed')
  await expect.poll(() => stored(page, 10_001)).toMatchObject({ title: 'Echoed' })
  // Events come in order, so once this one shows, the echo has been heard.
  await request.patch('/api/tasks/10000', { data: { title: 'After the echo' } })
  for (const each of [page, tab]) {
    await expect(rows(each).nth(1)).toContainText('After the echo')
    await expect(each.getByText('10,001 tasks')).toBeVisible()
  }
  release()
  await agreeWithServer(page, tab)

  // Each tab hears this for itself, and must not count it again from the other.
  await request.patch('/api/tasks/9999', { data: { done: !(await stored(page, 9999)).done } })
  await request.post('/api/tasks', { data: { title: 'From elsewhere' } })
  await agreeWithServer(page, tab)
})

test('an expired token is refreshed unseen, and writes wait for a new sign-in', async ({
  page,
}) => {
  const requests = await visit(page, 'react')
  await press(page, 'Expire token')
  await add(page, 'With a new token')
  await expect(session(page)).toContainText('Token 2')
  await expect.poll(() => stored(page, 10_001)).toMatchObject({ title: 'With a new token' })
  expect(requests.filter((each) => each.endsWith('refresh'))).toHaveLength(1)

  await press(page, 'End session')
  await expect(session(page)).toContainText('Signed out')
  const refused = page.waitForResponse(
    (each) => each.request().method() === 'POST' && each.url().endsWith('/tasks'),
  )
  await add(page, 'While signed out')
  expect((await refused).status()).toBe(401)
  await page.reload()
  await expect(rows(page).first()).toContainText('While signed out')
  await press(page, 'Sign in')
  await expect.poll(() => stored(page, 10_002)).toMatchObject({ title: 'While signed out' })
  await page.request.post('/api/tasks', { data: { title: 'Live again' } })
  await agreeWithServer(page)
})
