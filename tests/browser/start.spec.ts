import { expect, type Locator, type Page } from '@playwright/test'
import { idle, rows } from './board'
import { launcher, panelOf } from './devtools'
import { SERVER_DETAIL } from './gateway'
import { AWKWARD_TITLE, fetchesOf, hydrated, testOf, transcriptOf } from './serverRendered'

const test = testOf(
  'start',
  'srvx serve --prod --host 127.0.0.1 --port 0 --entry dist/server/server.js --static ../client',
)

const LIST = 'GET /api/tasks?search=&limit=20'

const link = (page: Page, index: number) => rows(page).nth(index).getByRole('link')
const title = (page: Page) => page.getByLabel('Title')
const details = (page: Page) => page.getByRole('complementary')

async function visit(page: Page, path: string) {
  await page.goto(path)
  await hydrated(details(page).locator('> *').first())
}

async function enter(field: Locator, text: string) {
  await field.fill(text)
  await field.press('Enter')
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false })

  test('shows, searches and opens the tasks', async ({ page }) => {
    await page.goto('/?limit=40')
    await expect(rows(page)).toHaveCount(40)
    await enter(page.getByRole('searchbox'), 'translate')
    await expect(page.getByText('909 tasks')).toBeVisible()
    await link(page, 0).click()
    await expect(title(page)).toHaveValue(/^Translate/)
  })
})

test('hydrates, and asks for each query once', async ({ page, gateway }) => {
  const fetches = fetchesOf(page)
  await visit(page, '/tasks/7')

  await idle(page)
  await enter(page.getByRole('searchbox'), 'translate')
  await expect(page.getByText('909 tasks')).toBeVisible()
  await page.goBack()
  await expect(page.getByText('10,000 tasks')).toBeVisible()
  await expect(page.getByRole('searchbox')).toBeEmpty()
  await idle(page)

  const searched = 'GET /api/tasks?search=translate&limit=20'
  expect(gateway.requests.toSorted()).toEqual(['GET /api/tasks/7', LIST, searched])
  expect(fetches).toHaveLength(1)
})

test('streams the summary into a page that is already live', async ({ page, gateway }) => {
  const fetches = fetchesOf(page)
  const release = gateway.hold(/summary/)
  await page.goto('/summary', { waitUntil: 'commit' })
  await hydrated(link(page, 0))
  await expect(details(page)).toContainText('Summing up…')

  release()
  await hydrated(details(page).getByText('The board holds 10,000 tasks'))
  await idle(page)
  expect(gateway.requests.toSorted()).toEqual(['GET /api/tasks/summary', LIST])
  expect(fetches).toEqual([])
})

test('keeps the failure of a streamed query to its boundary', async ({
  failingPage: page,
  gateway,
}) => {
  const transcript = transcriptOf(page)
  const release = gateway.hold(/summary/)
  gateway.fail(/summary/)
  await page.goto('/summary', { waitUntil: 'commit' })
  await hydrated(link(page, 0))
  release()
  await expect(details(page).getByRole('alert')).toContainText('The server had a problem.')
  await expect(rows(page)).toHaveCount(20)
  expect(await transcript()).not.toContain(SERVER_DETAIL)
  // Once by the server, and once more by the browser.
  expect(gateway.requests.filter((line) => line.includes('summary'))).toHaveLength(2)

  gateway.recover()
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(details(page)).toContainText('The board holds')
})

test('preloads a task on hover, and opens it with no further request', async ({
  page,
  gateway,
}) => {
  await visit(page, '/')
  await link(page, 2).hover()
  await expect.poll(() => gateway.requests).toEqual([LIST, 'GET /api/tasks/9998'])
  await idle(page)
  await expect(page).toHaveURL('/')

  await link(page, 2).click()
  await expect(title(page)).toHaveValue(await link(page, 2).innerText())
  await idle(page)
  expect(gateway.requests).toHaveLength(2)
})

test('caches each page of tasks under its search parameters', async ({ page, gateway }) => {
  await visit(page, '/?limit=10')
  const newest = await link(page, 0).innerText()
  await page.getByRole('link', { name: 'Older' }).press('Enter')
  await expect(link(page, 0)).toHaveAttribute('href', /^\/tasks\/9990\?/)
  await page.getByRole('link', { name: 'Newest' }).press('Enter')
  await expect(link(page, 0)).toHaveText(newest)
  await idle(page)
  expect(gateway.requests.filter((line) => !line.includes('cursor=9981'))).toEqual([
    'GET /api/tasks?search=&limit=10',
    'GET /api/tasks?search=&limit=10&cursor=9991',
  ])
})

test('drops invalid search parameters, and keeps the valid ones', async ({ page, gateway }) => {
  await visit(page, '/?search=translate&limit=9999&cursor=abc')
  await expect(page).toHaveURL('/?search=translate')
  await expect(rows(page)).toHaveCount(20)
  expect(gateway.requests).toEqual(['GET /api/tasks?search=translate&limit=20'])
})

test('keeps unknown search parameters out of the key', async ({ page, gateway }) => {
  await visit(page, '/?campaign=spring')
  await link(page, 0).click()
  await expect(page).toHaveURL('/tasks/10000')
  await expect(title(page)).toBeVisible()
  expect(gateway.requests).toEqual([LIST, 'GET /api/tasks/10000'])
})

test('searches for digits as text', async ({ page, gateway }) => {
  await gateway.send('POST', '/api/tasks', { title: 'Ship the 404 page in 1.10' })
  for (const digits of ['404', '1.10']) {
    await visit(page, `/?search=${digits}`)
    await expect(page.getByRole('searchbox')).toHaveValue(digits)
    await expect(rows(page)).toHaveText([/^Ship the 404 page/])
  }
})

test('shows a write at once, and keeps it', async ({ page, gateway }) => {
  await visit(page, '/tasks/10000')
  const release = gateway.hold(/^PATCH/)
  await enter(title(page), 'Water the plants')
  await expect(link(page, 0)).toHaveText('Water the plants')

  release()
  await expect.poll(() => gateway.requests).toHaveLength(5)
  await idle(page)
  await expect(link(page, 0)).toHaveText('Water the plants')
  expect(await gateway.send('GET', '/api/tasks/10000')).toMatchObject({ title: 'Water the plants' })
})

test('takes a failed write back, and keeps the typing', async ({ failingPage: page, gateway }) => {
  const transcript = transcriptOf(page)
  await visit(page, '/tasks/10000')
  const before = await link(page, 0).innerText()
  // With the refetches held too, it is not one of them that puts the row right.
  gateway.hold(/^GET/)
  const release = gateway.hold(/^PATCH/)
  gateway.fail(/^PATCH/)
  await enter(title(page), 'Water the plants')
  await expect(link(page, 0)).toHaveText('Water the plants')

  release()
  await expect(link(page, 0)).toHaveText(before)
  await expect(page.getByRole('alert')).toHaveText('Not saved. The server had a problem.')
  await expect(title(page)).toHaveValue('Water the plants')
  expect(await transcript()).not.toContain(SERVER_DETAIL)
})

test.describe('the middleware', () => {
  test("keeps a failure's cause on the server", async ({ failingPage: page, gateway, app }) => {
    const transcript = transcriptOf(page)
    const loggedBefore = app.log().length
    gateway.fail(/tasks\/7/)
    await visit(page, '/tasks/7')
    await expect(details(page).getByRole('alert')).toContainText('The server had a problem.')
    await expect(rows(page)).toHaveCount(20)
    expect(await transcript()).not.toContain(SERVER_DETAIL)
    expect(app.log().slice(loggedBefore)).toContain(SERVER_DETAIL)

    gateway.recover()
    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(page.getByRole('heading', { name: 'Task 7' })).toBeVisible()
  })

  test('passes on why a write was refused', async ({ failingPage: page }) => {
    await visit(page, '/tasks/7')
    await enter(title(page), ' ')
    await expect(page.getByRole('alert')).toHaveText('Not saved. title: must not be empty')
  })

  test('answers 404 for a task that does not exist', async ({ failingPage: page }) => {
    for (const id of ['10001', 'seven']) {
      expect((await page.goto(`/tasks/${id}`))!.status()).toBe(404)
      await hydrated(details(page).getByText('There is no such task.'))
    }
  })
})

test('keeps markup in a title as text, awaited and streamed', async ({ page, gateway }) => {
  await gateway.send('POST', '/api/tasks', { title: AWKWARD_TITLE })
  await page.goto('/summary')
  await hydrated(details(page).getByText('The board holds'))
  expect(await link(page, 0).textContent()).toBe(AWKWARD_TITLE)
  expect(await details(page).textContent()).toContain(AWKWARD_TITLE)
  await link(page, 0).click()
  await expect(title(page)).toHaveValue(AWKWARD_TITLE)
  expect(await page.evaluate(() => 'injected' in window)).toBe(false)
})

test('has the devtools', async ({ page }) => {
  await page.goto('/')
  await launcher(page).click()
  await expect(panelOf(page).row('"tasks"').first()).toBeVisible()
})
