import { expect, type Page } from '@playwright/test'
import { add, idle, open, rows as tasks, stored } from './board'
import { test } from './demo'
import { launcher, panelOf } from './devtools'

test.use({ viewport: { width: 1280, height: 1000 } })

const LIST = '["/tasks",{"api":"/api","from":{"cursor":null},"params":{"search":""}}]'
const TASK = '["/tasks/10000",{"api":"/api"}]'

async function visit(page: Page, board: string) {
  await page.request.patch('/api/faults', { data: { latency: 0 } })
  await page.goto(`/${board}/`)
  await expect(tasks(page)).toHaveCount(40)
  await idle(page)
}

for (const board of ['react', 'svelte']) {
  test(`${board}: queries are listed, edited and acted on`, async ({ page }) => {
    const { panel, rows, row, item, button, detail, metrics } = panelOf(page)
    const app = page.locator('#app')
    const secondTask = tasks(page).nth(1)
    await visit(page, board)
    await open(page, 0)
    await expect(page.getByLabel('Title')).toHaveValue(/Review/)
    await launcher(page).click()

    await test.step('filter and sort', async () => {
      await panel.getByLabel('Sort by').selectOption('key')
      await expect(rows).toContainText(['/faults', '/session', LIST, TASK, '/tasks/counts'])
      await button('Reverse the order').click()
      await expect(rows.nth(2)).toContainText(`fresh${LIST}1 observer`)
      await expect(rows.first()).toContainText('/tasks/counts')
      await button(/^inactive/).click()
      await expect(panel.getByText('No query matches.')).toBeVisible()
      await button(/^inactive/).click()
      await panel.getByLabel('Filter queries').fill('TASKS')
      await expect(rows).toHaveCount(3)
      await expect(button('fresh 3')).toBeVisible()
    })

    await test.step('edit, and refetch', async () => {
      await row(LIST).click()
      for (const name of [/^pages:/, /^0: \{tasks/, /^tasks:/, /^1: \{id/, /^title/])
        await item(name).click()
      await page.keyboard.press('Enter')
      await panel.getByLabel('New value of title').fill('Edited in the panel')
      await page.keyboard.press('Enter')
      await expect(secondTask).toContainText('Edited in the panel')
      await button('Reset metrics').click()
      await button('Refetch').click()
      await expect(secondTask).toContainText('Fix invoice')
      await expect(metrics).toContainText(/Mean fetch [\d.]+ m?s 1 fetch.*errors 0% 0 of 1 refetch/)
    })

    await test.step('invalidate and reset', async () => {
      await button('Invalidate').click()
      await expect(detail).toContainText('The query was invalidated.')
      await expect(metrics).toContainText('2 fetches')
      await button('Reset').click()
      await expect(metrics).toContainText(/3 fetches.*0 of 2 refetches/)
    })

    await test.step('force, and remove', async () => {
      await button('Force loading').click()
      await expect(secondTask).toBeHidden()
      await expect(row(LIST)).toContainText('fetching')
      await button('Force error').click()
      await expect(app.getByText('Forced by the devtools')).toBeVisible()
      await button('Force error').click()
      await expect(app.getByText('Forced by the devtools')).toBeHidden()
      await expect(secondTask).toContainText('Fix invoice')

      await secondTask.hover()
      await row('/tasks/9999').click()
      await button('Remove').click()
      await expect(panel.getByText('That query has left the cache.')).toBeVisible()
      await expect(panel.getByRole('listbox')).toBeFocused()
      await expect(rows).toHaveCount(3)
    })
  })

  test(`${board}: writes are followed from their layers to the timeline`, async ({ page }) => {
    const { panel, rows, row, item, tab, button, detail } = panelOf(page)
    const app = page.locator('#app')
    await visit(page, board)
    await open(page, 0)
    await expect(page.getByLabel('Notes')).toHaveValue(/Agree/)
    await launcher(page).click()
    await panel.getByRole('switch', { name: 'Offline' }).check()
    await add(page, 'Never sent')
    await tasks(page).nth(1).getByRole('checkbox').click()

    await test.step('layers', async () => {
      await row('/tasks/counts').click()
      await expect(panel.getByRole('tree', { name: 'Confirmed data' })).toContainText('done1667')
      await expect(panel.getByRole('list', { name: 'Layers' })).toContainText(
        /#2.*offline.*done 1667 1668/,
      )
      await expect(panel.getByRole('tree', { name: 'Result' })).toContainText('done1668')
    })

    await test.step('entities', async () => {
      await tab('Entities').click()
      await expect(rows.nth(1)).toContainText('1 pending edit')
      await panel.getByLabel('Filter items').fill('task 10000')
      await rows.first().click()
      await expect(detail).toContainText(`Held by${LIST}${TASK}`)
      await expect(panel.getByRole('list', { name: 'Pending edits' })).toContainText(
        /Changes it.*#2.*offline.*done false true/,
      )
    })

    await test.step('queued writes and drafts', async () => {
      await tab('Writes').click()
      await row('Never sent').click()
      await expect(detail).toContainText(/waits for the network.*Kept across reloads/)
      await button('Cancel write').click()
      await expect(app.getByText('Never sent')).toBeHidden()

      await app.getByLabel('Notes').fill('A second thought')
      await row('Draft of').click()
      await expect(detail.getByRole('insertion')).toHaveText('"A second thought"')
      await button('Save now').click()
      await expect(row('Draft of')).toContainText('paused')
      await button('Discard draft').click()
      await expect(app.getByLabel('Notes')).toHaveValue(/Agree/)
      await expect(rows).toHaveCount(1)
    })

    await test.step('the timeline', async () => {
      await panel.getByRole('switch', { name: 'Offline' }).uncheck()
      await expect(panel.getByText('No write is pending')).toBeVisible()
      expect(await stored(page, 10_000)).toMatchObject({
        done: true,
        notes: expect.stringContaining('Agree'),
      })
      // A search is the one list that a write refetches.
      const searched = page.waitForResponse('**/api/tasks?search=review')
      await app.getByRole('searchbox').fill('review')
      await searched
      await idle(page)
      await page.route('**/api/tasks?*', (route) => route.fulfill({ status: 503 }), { times: 1 })
      await tasks(page).first().getByRole('checkbox').click()
      await tab('Timeline').click()
      await expect(row(LIST).first()).toContainText('mount')
      await expect(row('#1 ')).toContainText('cancelled')
      await panel.getByLabel('Filter the timeline').fill('invalidation success')
      await row('invalidation by #4, 1 retry').click()
      await expect(item(/^Attempt 1.*503/)).toBeVisible()
    })

    await test.step('mutations', async () => {
      await button('#4 ["task","save"]').click()
      await expect(tab('Mutations')).toBeFocused()
      await expect(panel.getByRole('tree', { name: 'Variables' })).toContainText('donefalse')
      await expect(row('#4')).toContainText('success')
      await panel.getByLabel('Filter mutations').fill('never')
      await expect(rows).toHaveText([/cancelled#1/])
      await button('Clear settled').click()
      await expect(tab('Mutations')).toHaveText('Mutations')
      await tab('Timeline').click()
      await button('Clear timeline').click()
      await expect(rows).toHaveCount(0)
    })
  })
}

test('the other boards record from the start, and load the panel on demand', async ({ page }) => {
  const { row, tab, button } = panelOf(page)
  const loads: string[] = []
  page.on('request', (request) => /\/panel-/.test(request.url()) && loads.push(request.url()))
  for (const [index, board] of ['vue', 'solid', 'vanilla'].entries()) {
    await visit(page, board)
    expect(loads).toHaveLength(index)
    await launcher(page).click()
    await tab('Timeline').click()
    await expect(row('/faults')).toContainText(/mount\d/)
    await button('Close devtools').click()
    expect(loads).toHaveLength(index + 1)
  }
})
