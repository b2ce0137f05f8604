import { expect, type Page } from '@playwright/test'
import { idle, rows } from './board'
import { launcher, panelOf } from './devtools'
import { SERVER_DETAIL } from './gateway'
import { AWKWARD_TITLE, fetchesOf, hydrated, testOf, transcriptOf } from './serverRendered'

const test = testOf('nextjs', 'next start --hostname 127.0.0.1 --port 0')

const LIST = 'GET /api/tasks?search='
const SUMMARY = 'GET /api/tasks/summary'

const summary = (page: Page) => page.getByRole('complementary', { name: 'Summary' })
const checkbox = (page: Page, index: number) => rows(page).nth(index).getByRole('checkbox')
const problem = (page: Page) => page.getByRole('main').getByRole('alert')

async function search(page: Page, text: string) {
  await page.getByRole('searchbox').fill(text)
  await page.getByRole('button', { name: 'Search' }).click()
}

/** Does not wait for the end of the response, where the summary is. */
async function openBoard(page: Page) {
  await page.goto('/', { waitUntil: 'commit' })
  await hydrated(checkbox(page, 0))
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false })

  test('shows and searches the tasks, and leads to the summary', async ({ page }) => {
    await page.goto('/', { waitUntil: 'commit' })
    await expect(rows(page)).toHaveCount(40)
    await expect(page.getByText('10,000 tasks', { exact: true })).toBeVisible()
    await search(page, 'audit calendar sync')
    await expect(rows(page).first()).toContainText('Audit calendar sync')
    await summary(page).getByRole('link').click()
    await expect(page.getByText('The board holds 10,000 tasks')).toBeVisible()
  })
})

test('hydrates, and asks for each query once', async ({ page, gateway }) => {
  const fetches = fetchesOf(page)
  await page.goto('/')
  await hydrated(summary(page).getByText('The board holds'))

  await idle(page)

  await search(page, 'translate')
  await expect(page.getByText('909 tasks')).toBeVisible()
  await page.goBack()
  await expect(page.getByRole('searchbox')).toBeEmpty()
  await expect(page.getByText('10,000 tasks', { exact: true })).toBeVisible()
  await idle(page)
  expect(gateway.requests.toSorted()).toEqual([SUMMARY, LIST, `${LIST}translate`])
  expect(fetches.filter((url) => url.includes('/api/'))).toEqual([])
})

test('streams the summary into a page that is already live', async ({ page, gateway }) => {
  const fetches = fetchesOf(page)
  const release = gateway.hold(/summary/)
  await openBoard(page)
  await expect(summary(page)).toHaveText('Summing up…')
  await expect(page.getByRole('status')).toHaveText('Loading')

  release()
  await hydrated(summary(page).getByText('The board holds 10,000 tasks'))
  await idle(page)
  expect(gateway.requests.toSorted()).toEqual([SUMMARY, LIST])
  expect(fetches.filter((url) => url.includes('/api/'))).toEqual([])
})

test('runs components that the React Compiler has memoized', async ({ page }) => {
  await openBoard(page)
  for (const root of [rows(page).first(), page.getByRole('region'), page.getByRole('status')]) {
    // Only compiled code makes React give a component a memo cache.
    const slots = await root.evaluate((node) => {
      const [, fiber] = Object.entries(node).find(([name]) => name.startsWith('__reactFiber'))!
      return fiber.return.updateQueue?.memoCache?.data.flat().length ?? 0
    })
    expect(slots).toBeGreaterThan(0)
  }
})

test("shows a Server Action's write at once, and keeps it", async ({ page, gateway }) => {
  await openBoard(page)
  const release = gateway.hold(/^PATCH/)
  await checkbox(page, 0).check()
  await expect(rows(page).first()).toHaveAttribute('aria-busy', 'true')
  expect(await gateway.send('GET', '/api/tasks/10000')).toMatchObject({ done: false })

  release()
  // The summary that was still streaming says 1,667.
  await expect(summary(page)).toContainText('1,668 are done')
  await idle(page)
  await expect(checkbox(page, 0)).toBeChecked()
  const reads = [SUMMARY, SUMMARY, LIST, LIST]
  expect(gateway.requests.toSorted()).toEqual([...reads, 'PATCH /api/tasks/10000'])
})

test('takes back the write that fails, and no other', async ({ failingPage: page, gateway }) => {
  const transcript = transcriptOf(page)
  await openBoard(page)
  // With the lists held too, it is not a refetch that puts the row right.
  gateway.hold(/search=/)
  const releaseFirst = gateway.hold(/10000/)
  const releaseSecond = gateway.hold(/9999/)
  gateway.fail(/10000/)
  await checkbox(page, 0).check()
  await checkbox(page, 1).check()

  releaseFirst()
  await expect(rows(page).first().getByRole('alert')).toHaveText('Not saved. Try again.')
  await expect(checkbox(page, 0)).not.toBeChecked()
  await expect(checkbox(page, 1)).toBeChecked()

  releaseSecond()
  await expect(rows(page).nth(1)).toHaveAttribute('aria-busy', 'false')
  await expect(checkbox(page, 1)).toBeChecked()
  expect(await transcript()).not.toContain(SERVER_DETAIL)
})

for (const { kind, pattern, message, attempts } of [
  { kind: 'an awaited', pattern: /search=/, message: 'The tasks', attempts: 1 },
  // The browser has one more try of its own.
  { kind: 'a streamed', pattern: /summary/, message: 'The summary', attempts: 2 },
]) {
  test(`keeps the failure of ${kind} query to its boundary, and its cause to the server`, async ({
    failingPage: page,
    gateway,
    app,
  }) => {
    const transcript = transcriptOf(page)
    const loggedBefore = app.log().length
    gateway.fail(pattern)
    await page.goto('/', { waitUntil: 'commit' })
    await expect(problem(page)).toHaveText(`${message} could not be loaded. Try again`)
    expect(await transcript()).not.toContain(SERVER_DETAIL)
    expect(app.log().slice(loggedBefore)).toContain(SERVER_DETAIL)
    expect(gateway.requests.filter((line) => pattern.test(line))).toHaveLength(attempts)

    gateway.recover()
    await problem(page).getByRole('button').click()
    await expect(rows(page)).toHaveCount(40)
    await expect(summary(page)).toContainText('The board holds')
    await expect(problem(page)).toHaveCount(0)
  })
}

test('keeps markup in a title as text, awaited and streamed', async ({ page, gateway }) => {
  await gateway.send('POST', '/api/tasks', { title: AWKWARD_TITLE })
  await page.goto('/')
  await hydrated(summary(page).getByText('The board holds'))
  expect(await rows(page).first().textContent()).toContain(AWKWARD_TITLE)
  expect(await summary(page).textContent()).toContain(AWKWARD_TITLE)
  expect(await page.evaluate(() => 'injected' in window)).toBe(false)
})

test('has the devtools', async ({ page }) => {
  await page.goto('/')
  await launcher(page).click()
  await expect(panelOf(page).row('"tasks"').first()).toBeVisible()
})
