import { expect, type Page } from '@playwright/test'
import { randomBytes } from 'node:crypto'
import { sha256, startServer } from './outbox/server'
import {
  add,
  cacheFiles,
  failed,
  finish,
  hasRecords,
  hasStatus,
  isDrained,
  openTab,
  pending,
  problems,
  reload,
  retry,
  signIn,
  tasks,
  test,
} from './outbox/tab'

test('a 5 MB photo queued offline arrives whole after a reload', async ({ context, server }) => {
  const buffer = randomBytes(5 * 2 ** 20)
  await cacheFiles(context)
  const page = await openTab(context)
  await context.setOffline(true)
  await page.getByLabel('Photo').setInputFiles({ name: 'café.jpg', mimeType: 'image/jpeg', buffer })
  await add(page, 'Holiday')
  await hasStatus(page, 'offline')
  await hasRecords(page, 'write', 1)

  await reload(page)
  await expect(pending(page)).toHaveText(['Holiday'])
  expect(server.log()).toEqual([])
  await context.setOffline(false)
  await isDrained(page)
  expect(server.log()).toEqual(['201 Holiday'])
  expect(server.tasks[1].photo).toEqual({
    name: 'café.jpg',
    type: 'image/jpeg',
    size: buffer.length,
    checksum: sha256(buffer),
  })
  expect(await problems(page)).toEqual([])
})

test('a token expires with writes queued, and after signing in they arrive in order', async ({
  context,
  server,
}) => {
  const page = await openTab(context)
  await context.setOffline(true)
  await add(page, 'One', 'Two')
  await finish(page, 'One')
  await add(page, 'Three')
  await hasRecords(page, 'write', 4)
  server.token = 'second'
  await context.setOffline(false)
  await hasStatus(page, 'blocked')
  expect(await problems(page)).toEqual(['blocked'])

  // Signing in often leaves the page.
  await reload(page)
  await hasStatus(page, 'blocked')
  await expect(pending(page)).toHaveText(['One', 'Two', 'Done', 'Three'])
  await expect(tasks(page)).toHaveText(['First', 'One', 'Two', 'Three'])
  expect(server.log()).toEqual(['401 One', '401 One'])

  await signIn(page, 'second')
  await isDrained(page)
  expect(server.log().slice(2)).toEqual(['201 One', '201 Two', '200 #2', '201 Three'])
  expect(server.writes[2]!.key).toBe(server.writes[0]!.key)
})

test('a refused write is edited and sent after a reload', async ({ context, server }) => {
  const page = await openTab(context)
  await add(page, 'Bad title', 'Next')
  await hasRecords(page, 'write', 0)
  await expect(failed(page)).toHaveCount(1)

  await reload(page)
  await expect(failed(page)).toContainText(['422'])
  await expect(failed(page).getByLabel('Title')).toHaveValue('Bad title')
  await expect(tasks(page)).toHaveText(['First', 'Next'])
  await retry(page, 'Good title')
  await isDrained(page)
  await expect(tasks(page)).toHaveText(['First', 'Next', 'Good title'])
  expect(server.log()).toEqual(['422 Bad title', '201 Next', '201 Good title'])
  expect(server.writes[2]!.key).not.toBe(server.writes[0]!.key)
})

test('the outbox is the same in two tabs', async ({ context, server }) => {
  const tabs = [await openTab(context), await openTab(context)] as const
  const outboxOf = (page: Page) =>
    page
      .evaluate<string>(
        `JSON.stringify(app.outbox.getCurrentResult(), (_, value) =>
      value instanceof Error ? [value.name, value.status, value.message] : value)`,
      )
      .then(JSON.parse)
  const bothShow = (expected: object) =>
    expect(async () => {
      const [one, other] = await Promise.all(tabs.map(outboxOf))
      expect(one).toMatchObject(expected)
      expect(other).toEqual(one)
    }).toPass({ timeout: 10_000 })
  const titled = (...titles: string[]) =>
    titles.map((title) => ({ variables: { title }, isStored: true }))

  await add(tabs[0], 'Bad one', 'Bad two')
  await bothShow({ status: 'idle', pending: [], failed: titled('Bad one', 'Bad two') })
  server.token = 'second'
  await add(tabs[0], 'One')
  await hasStatus(tabs[1], 'blocked')
  await add(tabs[1], 'Two')
  await bothShow({ status: 'blocked', pending: titled('One', 'Two') })

  await failed(tabs[1]).last().getByRole('button', { name: 'Discard' }).click()
  await bothShow({ failed: titled('Bad one') })
  for (const tab of tabs) await tab.evaluate('sessionStorage.token = "second"')
  await tabs[1].getByRole('button', { name: 'Resume' }).click()
  await bothShow({ status: 'idle', pending: [], failed: titled('Bad one') })
  await retry(tabs[1], 'Three')
  await bothShow({ status: 'idle', error: null, pending: [], failed: [] })

  await isDrained(tabs[0])
  expect(server.log().filter((line) => line !== '401 One')).toEqual([
    '422 Bad one',
    '422 Bad two',
    '201 One',
    '201 Two',
    '201 Three',
  ])
  for (const tab of tabs) await expect(tasks(tab)).toHaveText(['First', 'One', 'Two', 'Three'])
})

test('a write to an origin that does not allow Idempotency-Key is kept, and the error names the remedy', async ({
  context,
}) => {
  const other = await startServer()
  try {
    other.allowedHeaders = 'Authorization, Content-Type'
    const page = await openTab(context, 'current', `?api=${other.origin}`)
    await add(page, 'Abroad')
    await hasStatus(page, 'retrying')
    await reload(page)
    await expect(page.locator('#error')).toContainText(
      `${other.origin} may have to allow the Idempotency-Key header, in Access-Control-Allow-Headers`,
    )
    await expect(pending(page)).toHaveText(['Abroad'])
    expect(other.log()).toEqual([])

    other.allowedHeaders += ', Idempotency-Key'
    await page.getByRole('button', { name: 'Resume' }).click()
    await isDrained(page)
    expect(other.log()).toEqual(['201 Abroad'])
  } finally {
    await other.close()
  }
})
