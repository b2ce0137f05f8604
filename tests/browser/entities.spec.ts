import { expect, type Page } from '@playwright/test'
import { idle, offlineSwitch, open, recordKeys, rows, stored } from './board'
import { test } from './demo'

const tab = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Show' }).getByRole('button', { name })

/** A failing comparison is not final, so the rows of the tab before never count. */
async function show(page: Page, name: string, count: number) {
  await tab(page, name).click()
  await expect(page.getByText(`${count.toLocaleString('en')} tasks`)).toBeVisible()
}

async function hasCounts(page: Page, counts: Record<string, number>) {
  for (const [name, count] of Object.entries(counts))
    await expect(tab(page, name)).toHaveText(`${name} ${count.toLocaleString('en')}`)
}

for (const board of ['react', 'vue', 'svelte', 'solid', 'vanilla']) {
  test(`${board}: a tick made offline moves its task, survives a reload, and is the one request`, async ({
    page,
    request,
  }) => {
    await request.patch('/api/faults', { data: { latency: 0 } })
    const { open: openCount, done: doneCount } = await (
      await request.get('/api/tasks/counts')
    ).json()
    const after = { Open: openCount - 1, Done: doneCount + 1, All: 10_000 }
    // However slow the machine, nothing goes stale by age.
    await page.clock.setFixedTime(Date.now())
    await page.goto(`/${board}/`)
    await expect(page.getByText('10,000 tasks')).toBeVisible()
    await show(page, 'Done', doneCount)
    await show(page, 'Open', openCount)
    const title = await rows(page).first().getByRole('button').innerText()
    const heading = page.getByRole('heading', { name: 'Task 10000' })
    await open(page, 0)
    await expect(heading).toContainText('Open')
    await idle(page)
    // The three lists, the counts and the task.
    await expect.poll(() => recordKeys(page, 'query')).toHaveLength(5)

    await offlineSwitch(page).check()
    const requests: string[] = []
    page.on('request', (each) => {
      const { pathname } = new URL(each.url())
      if (pathname.startsWith('/api/tasks')) requests.push(`${each.method()} ${pathname}`)
    })
    await rows(page).first().getByRole('checkbox').dispatchEvent('click')

    async function isMoved() {
      await hasCounts(page, after)
      await show(page, 'Open', after.Open)
      await expect(rows(page)).toHaveCount(39)
      await expect(rows(page).first()).not.toContainText(title)
      await show(page, 'Done', after.Done)
      await expect(rows(page).first()).toContainText(title)
      await expect(rows(page).first().getByRole('checkbox')).toBeChecked()
    }
    await expect(heading).toContainText('Done')
    await isMoved()

    await expect.poll(() => recordKeys(page, 'write')).toHaveLength(1)
    await page.reload()
    await isMoved()
    await open(page, 0)
    await expect(heading).toContainText('Done')
    expect(requests).toEqual([])

    await offlineSwitch(page).uncheck()
    await expect.poll(() => stored(page, 10_000)).toMatchObject({ done: true })
    await idle(page)
    await isMoved()
    await show(page, 'All', 10_000)
    await idle(page)
    expect(requests).toEqual(['PATCH /api/tasks/10000'])
  })
}
