import { expect, type Locator, type Page } from '@playwright/test'
import axe from 'axe-core'
import { failures, idle, offlineSwitch, open, recordKeys, rows, saved, stored } from './board'
import { test } from './demo'

test.beforeEach(({ request }) => request.patch('/api/faults', { data: { latency: 0 } }))

const outbox = (page: Page) => page.getByRole('region', { name: 'Outbox' })
const titleOf = (page: Page, index: number) => rows(page).nth(index).getByRole('button')
const listStop = (page: Page) => page.locator('.tasks [tabindex="0"]')

/** Presses Tab, or Shift+Tab, until `target` has the focus. Gives how many presses that took. */
async function tabTo(page: Page, target: Locator) {
  const element = (await target.elementHandle())!
  for (let presses = 0; presses < 30; presses++) {
    const key = await element.evaluate((wanted) => {
      const place = document.activeElement!.compareDocumentPosition(wanted)
      return place && (place & Node.DOCUMENT_POSITION_FOLLOWING ? 'Tab' : 'Shift+Tab')
    })
    if (!key) return presses
    await page.keyboard.press(key)
  }
  throw new Error('It is over 30 presses of Tab away.')
}

async function press(page: Page, target: Locator, ...keys: string[]) {
  await tabTo(page, target)
  for (const key of keys) await page.keyboard.press(key)
}

async function setFailures(page: Page, key: 'Home' | 'End') {
  const changed = page.waitForResponse('**/api/faults')
  await press(page, page.getByLabel('Failures'), key)
  await changed
}

async function seriousViolations(page: Page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run({ resultTypes: ['violations'] })`,
  )
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)
}

for (const [index, board] of ['react', 'vue', 'svelte', 'solid', 'vanilla'].entries()) {
  test(`${board}: the steps of "Try this" work by keyboard, with no serious violation`, async ({
    page,
    context,
  }) => {
    await page.emulateMedia({ colorScheme: index % 2 ? 'dark' : 'light' })
    await page.goto(`/${board}/`)
    await expect(page.getByRole('complementary', { name: 'Guide' })).toContainText('Try this')
    await expect(rows(page)).toHaveCount(40)
    await idle(page)

    await test.step('work offline', async () => {
      await press(page, offlineSwitch(page), 'Space')
      await tabTo(page, page.getByLabel('New task'))
      await page.keyboard.type('Water\n')
      await expect(rows(page).first()).toContainText(/Water.*Queued/)
      await press(page, listStop(page), 'ArrowDown', 'Enter')
      await expect(page.getByText('Not available offline').first()).toBeVisible()
      await press(page, listStop(page), 'ArrowUp', 'Enter')
      expect(await tabTo(page, page.getByLabel('Title'))).toBe(1)
      await page.keyboard.press('End')
      await page.keyboard.type(' the plants')
      await expect(saved(page)).toBeHidden()
      await expect(page.getByLabel('Details')).toContainText('Queued')
      await expect(titleOf(page, 0)).toHaveText('Water the plants')
      await press(page, listStop(page), 'ArrowDown', 'ArrowLeft', 'Space')
      await expect(outbox(page)).toContainText(/3 queued.*Add.*Save.*Tick task 10000/s)
      await expect(page.getByText('10,001 tasks')).toBeVisible()
    })

    await test.step('reload, and go online', async () => {
      await expect.poll(() => recordKeys(page, 'write')).toHaveLength(3)
      await page.reload()
      await expect(offlineSwitch(page)).toBeChecked()
      await expect(outbox(page)).toContainText('3 queued')
      await expect(titleOf(page, 0)).toHaveText('Water the plants')
      await press(page, listStop(page), 'Enter')
      const writes: string[] = []
      context.on('request', (each) => each.method() !== 'GET' && writes.push(each.method()))
      await press(page, offlineSwitch(page), 'Space')
      await expect(page.getByRole('heading', { name: 'Task 10001' })).toBeVisible()
      await expect(saved(page)).toBeVisible()
      await idle(page)
      expect(await stored(page, 10_001)).toMatchObject({ title: 'Water the plants' })
      expect(await stored(page, 10_000)).toMatchObject({ done: true })
      expect(writes).toEqual(['POST', 'PATCH', 'PATCH'])
    })

    await test.step('fail, and retry', async () => {
      await setFailures(page, 'End')
      await press(page, listStop(page), 'ArrowLeft', 'Space')
      await expect(failures(page)).toContainText('Could not tick task 10001')
      await expect(rows(page).first().getByRole('checkbox')).not.toBeChecked()
      expect(await seriousViolations(page)).toEqual([])
      await setFailures(page, 'Home')
      await press(page, outbox(page).getByRole('button', { name: 'Retry' }), 'Enter')
      await expect.poll(() => stored(page, 10_001)).toMatchObject({ done: true })
    })

    await test.step('delete, and undo', async () => {
      await press(page, listStop(page), 'ArrowRight')
      await press(page, page.getByRole('button', { name: 'Delete' }), 'Enter')
      await expect(titleOf(page, 0)).toContainText('Review')
      await expect(titleOf(page, 0)).toBeFocused()
      await page.keyboard.press('Tab')
      await page.keyboard.press('Enter')
      await expect(titleOf(page, 0)).toHaveText('Water the plants')
      await expect(titleOf(page, 0)).toBeFocused()
    })
  })
}

test('the offline switch holds for every tab', async ({ page, context }) => {
  const other = await context.newPage()
  await page.goto('/svelte/')
  await other.goto('/vanilla/')
  await offlineSwitch(page).check()
  await expect(offlineSwitch(other)).toBeChecked()
  await offlineSwitch(other).uncheck()
  await expect(offlineSwitch(page)).not.toBeChecked()
})

test('on a narrow screen the editor comes into view', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 })
  await page.goto('/vue/')
  await open(page, 0)
  for (const field of ['Title', 'Notes']) await expect(page.getByLabel(field)).toBeInViewport()
})

test("a title edited offline does not overwrite somebody else's notes", async ({ page }) => {
  await page.goto('/react/')
  await open(page, 0)
  await expect(saved(page)).toBeVisible()
  await offlineSwitch(page).check()
  await rows(page).first().getByRole('checkbox').check()
  await page.getByLabel('Title').fill('Mine')
  // Closing the editor drops nothing.
  await open(page, 1)
  await expect(outbox(page)).toContainText('Save “Mine”')
  await page.request.patch('/api/tasks/10000', { data: { notes: 'Theirs' } })
  await offlineSwitch(page).uncheck()
  await open(page, 0)
  await expect
    .poll(() => stored(page, 10_000))
    .toMatchObject({ title: 'Mine', notes: 'Theirs', done: true })
  await expect(outbox(page).getByRole('paragraph')).toHaveCount(0)
})
