import { expect } from '@playwright/test'
import { test } from './demo'

test.beforeEach(async ({ page }) => {
  await page.goto('/react/')
})

test('the table turns its pages, and has the next one ready', async ({ page }) => {
  const firstCell = page.getByRole('cell').first()
  const prefetched = page.waitForResponse('**/api/tasks/pages/2')
  await page.getByRole('button', { name: 'Report', exact: true }).click()
  await (await prefetched).finished()
  await page.route('**/api/tasks/pages/2', (route) => route.abort())
  await page.getByRole('button', { name: 'Next' }).click()
  await expect(firstCell).toHaveText('9990')
  await page.getByRole('button', { name: 'Last' }).click()
  await expect(firstCell).toHaveText('10')
  await expect(page.getByText('Page 1,000 of 1,000')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Next' })).toBeDisabled()
})

test('the summary grows as it streams in', async ({ page }) => {
  await page.getByRole('button', { name: 'Report', exact: true }).click()
  const summary = page.getByRole('complementary', { name: 'Summary' }).locator('.summary')
  const texts = await summary.evaluate(
    (element) =>
      new Promise<string[]>((resolve) => {
        const seen = new Set<string>()
        new MutationObserver(() => {
          seen.add(element.textContent)
          if (element.ariaBusy === 'false') resolve([...seen])
        }).observe(element, {
          attributes: true,
          childList: true,
          characterData: true,
          subtree: true,
        })
      }),
  )
  expect(texts.length).toBeGreaterThan(2)
  expect(texts.at(-1)).toMatch(/^The board holds 10,000 tasks.*“Review the search index.*”\.$/s)
})
