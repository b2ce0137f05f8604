import { expect, type Page } from '@playwright/test'
import { add, idle, rows as tasks, stored } from './board'
import { test } from './demo'
import { launcher, panelOf } from './devtools'

test.use({ viewport: { width: 1280, height: 1000 } })

async function showWrites(page: Page) {
  await page.request.patch('/api/faults', { data: { latency: 0 } })
  await page.goto('/react/')
  await expect(tasks(page)).toHaveCount(40)
  await idle(page)
  await launcher(page).click()
  const parts = panelOf(page)
  await parts.tab('Writes').click()
  return parts
}

const refuseNewTasks = (page: Page, status: number, message: string) =>
  page.route('**/api/tasks', (route) => route.fulfill({ status, json: { message } }))

test('failed writes say why, outlive a reload and a clearing, and are retried or discarded', async ({
  page,
}) => {
  const { rows, row, tab, button, detail } = await showWrites(page)
  await refuseNewTasks(page, 422, 'That <b>title</b> is taken.')
  for (const title of ['Wanted', 'Unwanted']) await add(page, title)
  await expect(rows).toHaveText([/^failed#/, /^failed#/])
  await tab('Mutations').click()
  await button('Clear settled').click()
  await page.reload()

  await tab('Writes 2').click()
  await row('Unwanted').click()
  await expect(row('Unwanted').getByText('stored', { exact: true })).toBeVisible()
  await expect(detail).toContainText(/until it is retried.*Why.*<b>title<.b> is taken.*Kept across/)
  await button('Discard write').click()
  await page.unrouteAll()
  await expect(rows).toHaveCount(1)
  await rows.click()
  await button('Retry').click()
  await expect(rows).toHaveCount(0)
  expect(await stored(page, 10_001)).toMatchObject({ title: 'Wanted' })
})

test('a blocked write is resumed, and one that needs its id follows', async ({ page }) => {
  const { rows, button, detail } = await showWrites(page)
  await refuseNewTasks(page, 401, 'Sign in first.')
  await add(page, 'Water the plants')
  await tasks(page).first().getByRole('checkbox').click()
  await expect(rows).toHaveText([/^blocked#1/, /^needs id#2/])
  await rows.first().click()
  await expect(detail).toContainText(/waits for the app.*Why.*Sign in first.*1 attempt/)
  await page.unrouteAll()
  await button('Resume').click()
  await expect(rows).toHaveCount(0)
  expect(await stored(page, 10_001)).toMatchObject({ title: 'Water the plants', done: true })
})

test('a write that storage has refused is not called stored', async ({ page }) => {
  const { panel, rows, detail } = await showWrites(page)
  await panel.getByRole('switch', { name: 'Offline' }).check()
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full', 'QuotaExceededError')
    }
  })
  await add(page, 'Water the plants')
  await rows.click()
  await expect(rows).toContainText(/^offline.*not stored/)
  await expect(detail).toContainText('storage has not taken it')
})
