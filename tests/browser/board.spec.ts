import { expect, type Page } from '@playwright/test'
import { add, failures, idle, open, recordKeys, rows, saved, stored } from './board'
import { test } from './demo'

async function setFault(page: Page, label: string, choice: string) {
  const changed = page.waitForResponse('**/api/faults')
  await page.getByLabel(label).selectOption({ label: choice })
  await changed
}

for (const board of ['React', 'Vue', 'Svelte', 'Solid', 'Plain JS']) {
  test.describe(board, () => {
    test.beforeEach(async ({ page }) => {
      await page.request.patch('/api/faults', { data: { latency: 0 } })
      await page.goto('/')
      const link = page.getByRole('link', { name: board })
      await link.click()
      await expect(link).toHaveAttribute('aria-current', 'true')
      await idle(page)
      await expect(rows(page)).toHaveCount(40)
    })

    test('loads, and scrolls through more pages', async ({ page }) => {
      await expect(page.getByText('10,000 tasks')).toBeVisible()
      for (const count of [80, 120]) {
        await page.getByRole('button', { name: 'Load more' }).scrollIntoViewIfNeeded()
        await expect(rows(page)).toHaveCount(count)
      }
    })

    test('searches, cancelling the request that was typed over', async ({ page }) => {
      // Never answered, so it can only end by being cancelled.
      await page.route('**/api/tasks?search=inv', () => {})
      const first = page.waitForRequest('**/api/tasks?search=inv')
      await page.getByLabel('Search').fill('inv')
      await first
      await expect(page.getByRole('status')).toHaveText('Syncing')
      await expect(rows(page)).toHaveCount(40)

      const cancelled = page.waitForEvent('requestfailed')
      await page.getByLabel('Search').fill('invoice exports on mobile')
      expect(await cancelled).toBe(await first)
      await expect(page.getByText('110 tasks')).toBeVisible()
      await expect(rows(page).filter({ hasText: 'invoice exports on mobile' })).toHaveCount(40)
      await page.getByLabel('Search').fill('no such thing')
      await expect(page.getByText('No task matches.')).toBeVisible()
    })

    test('prefetches a task on hover, and opens it with no second request', async ({ page }) => {
      const requests: string[] = []
      page.on('request', (request) => requests.push(new URL(request.url()).pathname))
      const prefetched = page.waitForResponse('**/api/tasks/9999')
      await rows(page).nth(1).hover()
      await prefetched
      await open(page, 1)
      await expect(page.getByLabel('Notes')).toHaveValue(/Agree on/)
      await idle(page)
      expect(requests).toEqual(['/api/tasks/9999'])
    })

    test('adds, edits, ticks and deletes a task, whose markup stays text', async ({ page }) => {
      const title = '<img src=x onerror=alert(1)> & co'
      await add(page, 'Water the plants')
      await expect(rows(page).first()).toContainText('Water the plants')
      await expect(page.getByLabel('New task')).toHaveValue('')

      await open(page, 0)
      await page.getByLabel('Title').fill(title)
      await page.getByLabel('Priority').selectOption('high')
      await expect(rows(page).first()).toContainText(title)
      await rows(page).first().getByRole('checkbox').click()
      await expect
        .poll(() => stored(page, 10_001))
        .toMatchObject({ title, priority: 'high', done: true })
      await idle(page)
      await expect(rows(page).first().getByRole('checkbox')).toBeChecked()

      await page.getByRole('button', { name: 'Delete' }).click()
      await expect(page.getByText('10,000 tasks')).toBeVisible()
      await expect(page.getByText('Choose a task')).toBeVisible()
    })

    test('marks a new row until it is confirmed, and sends its tick under the real id', async ({
      page,
    }) => {
      const held = page.waitForEvent('request', (request) => request.method() === 'POST')
      let release!: () => void
      const released = new Promise<void>((resolve) => (release = resolve))
      await page.route('**/api/tasks', (route) => released.then(() => route.continue()))
      await add(page, 'Water the plants')
      await held
      await rows(page).first().getByRole('checkbox').check()
      await expect(rows(page).first()).toHaveAttribute('aria-busy', 'true')
      release()
      await idle(page)
      // The row is still the same element.
      await expect(rows(page).first().getByRole('checkbox')).toBeFocused()
      await expect(rows(page).first()).toHaveAttribute('aria-busy', 'false')
      expect(await stored(page, 10_001)).toMatchObject({ title: 'Water the plants', done: true })
    })

    test('undoes a delete, and sends one that was not undone after a reload', async ({
      page,
      request,
    }) => {
      const title = await rows(page).nth(1).getByRole('button').innerText()
      await open(page, 1)
      await page.getByRole('button', { name: 'Delete' }).click()
      await expect(rows(page)).toHaveCount(39)
      await page.getByRole('button', { name: 'Undo' }).click()
      await expect(rows(page).nth(1)).toContainText(title)
      await expect(page.getByRole('alert')).toHaveCount(0)

      await open(page, 2)
      await page.getByRole('button', { name: 'Delete' }).click()
      await recordKeys(page, 'write')
      await page.reload()
      await expect.poll(async () => (await request.get('/api/tasks/9998')).status()).toBe(404)
      expect((await request.get('/api/tasks/9999')).status()).toBe(200)
    })

    test('equals the database after fifty quick edits on a bad network', async ({ page }) => {
      test.slow()
      await page.request.patch('/api/faults', {
        data: { latency: 60, failureRate: 0.3, dropRate: 0.2 },
      })
      for (let i = 0; i < 50; i++) {
        if (i % 5)
          await rows(page)
            .nth((i * 7) % 4)
            .getByRole('checkbox')
            .dispatchEvent('click')
        else await add(page, `Quick ${i}`)
      }
      await expect(page.getByRole('status')).toHaveText('Idle', { timeout: 30_000 })
      await page.request.patch('/api/faults', { data: { failureRate: 0 } })
      // The closing refetch fails three times in a row once in 37 runs, and the list says so.
      const retry = page
        .getByRole('region', { name: 'Tasks' })
        .getByRole('button', { name: 'Try again' })
      if (await retry.count()) await retry.click()

      const { tasks } = await (await page.request.get('/api/tasks')).json()
      const board = () =>
        rows(page).evaluateAll((items) =>
          items
            .slice(0, 40)
            .map((item) => [
              item.querySelector('.title')!.textContent.trim(),
              item.querySelector('input')!.checked,
            ]),
        )
      await expect.poll(board).toEqual(tasks.map(({ title, done }: any) => [title, done]))
      const added = tasks
        .map(({ title }: any) => title)
        .filter((title: string) => title.startsWith('Quick'))
      expect([added.length > 0, new Set(added).size]).toEqual([true, added.length])
    })

    test('shows a failed load after its retries, and recovers', async ({ page }) => {
      let attempts = 0
      page.on('request', (request) => request.url().endsWith('search=audit') && attempts++)
      await setFault(page, 'Failures', '100%')
      await page.getByLabel('Search').fill('audit')
      await expect(page.getByRole('alert')).toContainText('The server failed on purpose.')
      expect(attempts).toBe(3)

      await setFault(page, 'Failures', '0%')
      await page.getByRole('button', { name: 'Try again' }).click()
      await expect(rows(page).filter({ hasText: 'audit' })).toHaveCount(40)
      await expect(page.getByRole('alert')).toHaveCount(0)
    })

    test('keeps notes that failed to save, and saves on a second try', async ({ page }) => {
      await open(page, 0)
      await expect(page.getByLabel('Notes')).toBeVisible()
      await setFault(page, 'Failures', '100%')
      await page.getByLabel('Notes').fill('Do not lose this')
      await expect(page.getByText('Not saved')).toBeVisible()

      await expect(page.getByLabel('Notes')).toHaveValue('Do not lose this')

      await setFault(page, 'Failures', '0%')
      await page.getByRole('button', { name: 'Try again' }).click()
      await expect(saved(page)).toBeVisible()
      expect(await stored(page, 10_000)).toMatchObject({ notes: 'Do not lose this' })
    })

    test('keeps the caret in mid-text through slow saves', async ({ page }) => {
      await open(page, 0)
      await page.getByLabel('Notes').fill('<>')
      await page.keyboard.press('ArrowLeft')
      await page.request.patch('/api/faults', { data: { latency: 400 } })
      for (const word of ['one ', 'two ']) {
        const sent = page.waitForRequest((request) => request.method() === 'PATCH')
        await page.keyboard.type(word)
        await sent
        await page.keyboard.type('and more ', { delay: 50 })
      }
      await expect(saved(page)).toBeVisible({ timeout: 10_000 })
      await page.keyboard.type('!')
      const notes = '<one and more two and more !>'
      await expect(page.getByLabel('Notes')).toHaveValue(notes)
      await expect.poll(() => stored(page, 10_000), { timeout: 10_000 }).toMatchObject({ notes })
    })

    test('keeps the edits of two windows to different fields', async ({ page, context }) => {
      const other = await context.newPage()
      await other.goto(page.url())
      for (const each of [page, other]) await open(each, 0)
      await other.getByLabel('Title').fill('From the other window')
      await expect
        .poll(() => stored(page, 10_000))
        .toMatchObject({ title: 'From the other window' })
      await page.getByLabel('Notes').fill('From this window')
      await expect(page.getByLabel('Title')).toHaveValue('From the other window')
      await expect
        .poll(() => stored(page, 10_000))
        .toMatchObject({
          title: 'From the other window',
          notes: 'From this window',
        })
    })

    test('takes back a tick that the server refuses', async ({ page }) => {
      const checkbox = rows(page).first().getByRole('checkbox')
      await setFault(page, 'Failures', '100%')
      await checkbox.click()
      await expect(failures(page)).toBeVisible()
      await expect(checkbox).not.toBeChecked()
    })

    test('keeps failed writes over a reload, until each is discarded or tried again', async ({
      page,
    }) => {
      await setFault(page, 'Failures', '100%')
      for (const title of ['Unwanted', 'Wanted']) await add(page, title)
      await expect(failures(page)).toHaveCount(2)
      await setFault(page, 'Failures', '0%')
      await page.reload()
      await expect(failures(page)).toContainText([
        /add “Unwanted”.*failed on purpose/,
        'add “Wanted”',
      ])
      await failures(page).first().getByRole('button', { name: 'Discard' }).click()
      await expect(failures(page)).toHaveCount(1)
      await failures(page).getByRole('button', { name: 'Retry' }).click()
      await expect.poll(() => stored(page, 10_001)).toMatchObject({ title: 'Wanted' })
      await expect(failures(page)).toHaveCount(0)
      await expect.poll(() => recordKeys(page, 'write')).toEqual([])
    })
  })
}
