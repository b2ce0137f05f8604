// The release of commit e25f951 only has format 1, and deletes a write that fails.
import { expect } from '@playwright/test'
import {
  add,
  failed,
  finish,
  hasRecords,
  hasStatus,
  isDrained,
  openTab,
  pending,
  problems,
  records,
  reload,
  retry,
  signIn,
  tasks,
  test,
} from './outbox/tab'

test('a profile written by the build of e25f951 opens and drains', async ({
  playwright,
  launchOptions,
  baseURL,
  server,
}) => {
  const profile = test.info().outputPath('profile')
  const launch = () =>
    playwright.chromium.launchPersistentContext(profile, { ...launchOptions, baseURL })

  const before = await launch()
  const old = await openTab(before, 'released')
  await before.setOffline(true)
  await add(old, 'One', 'Bad two', 'Three')
  await finish(old, 'One')
  await hasRecords(old, 'write', 4)
  await hasRecords(old, 'query', 1)
  for (const text of Object.values(await records(old))) expect(text).toMatch(/^1\|/)
  await before.close()

  const after = await launch()
  await after.route('**/tasks**', (route) => route.abort())
  const page = await openTab(after)
  await expect(tasks(page)).toHaveText(['First', 'One', 'Bad two', 'Three'])
  await expect(page.getByRole('checkbox', { name: 'One' })).toBeChecked()
  await expect(pending(page)).toHaveText(['One', 'Bad two', 'Three', 'Done'])
  const keys = Object.keys(await records(page, ['write']))

  await after.unrouteAll()
  await hasRecords(page, 'write', 0)
  expect(server.log()).toEqual(['201 One', '422 Bad two', '201 Three', '200 #2'])
  expect(server.writes.map(({ key }) => `freshet["outbox",null]write:${key}`).sort()).toEqual(keys)
  await retry(page, 'Two')
  await isDrained(page)
  await expect(tasks(page)).toHaveText(['First', 'One', 'Three', 'Two'])
  expect(await problems(page)).toEqual(['refused'])
  await after.close()
})

test('a tab of that release neither damages nor sends what a new one stores', async ({
  context,
  server,
}) => {
  const [old, page] = [await openTab(context, 'released'), await openTab(context)]
  await add(page, 'Bad one')
  await hasRecords(page, 'failed', 1)
  server.token = 'second'
  await add(page, 'Two')
  await finish(page, 'Two')
  await hasStatus(page, 'blocked')
  await hasRecords(page, 'write', 2)
  await hasRecords(page, 'attempt', 0)
  const stored = await records(page)

  // It has had the new tab's messages. Now it reads storage, as it wakes and as it starts.
  await old.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })))
  await signIn(old, 'second')
  await add(old, 'Old one')
  await expect.poll(server.log).toContain('201 Old one')
  await hasRecords(old, 'write', 2)
  await reload(old)
  await add(old, 'Old two')
  await expect.poll(server.log).toContain('201 Old two')
  await expect.poll(() => records(old)).toEqual(stored)

  await reload(page)
  await hasStatus(page, 'blocked')
  await expect(pending(page)).toHaveText(['Two', 'Done'])
  await signIn(page, 'second')
  await retry(page, 'One')
  await isDrained(page)
  const sentBy = (build: string) => server.log().filter((_, i) => server.writes[i]!.from === build)
  expect(sentBy('released')).toEqual(['201 Old one', '201 Old two'])
  expect(sentBy('current').filter((line) => line !== '401 Two')).toEqual([
    '422 Bad one',
    '201 Two',
    '200 #4',
    '201 One',
  ])
})

test('a new tab keeps the writes that a tab of that release gives up', async ({
  context,
  server,
}) => {
  const [old, page] = [await openTab(context, 'released'), await openTab(context)]
  await add(old, 'Bad one')
  await hasRecords(page, 'failed', 1)
  server.token = 'second'
  await add(old, 'Two')
  await hasRecords(page, 'failed', 2)
  await hasRecords(page, 'write', 0)

  await Promise.all([reload(old), reload(page)])
  await expect(failed(page)).toContainText(['422', '401'])
  await signIn(page, 'second')
  await retry(page, 'One')
  await expect(failed(page)).toHaveCount(1)
  await retry(page)
  await isDrained(page)
  expect(server.log().filter((line) => line !== '401 Two')).toEqual([
    '422 Bad one',
    '201 One',
    '201 Two',
  ])
  expect(server.writes.slice(-2).map(({ from }) => from)).toEqual(['current', 'current'])
})

test('a tab of that release does not send again its write that a new tab has kept', async ({
  context,
  server,
}) => {
  const [old, page] = [await openTab(context, 'released'), await openTab(context)]
  await old.evaluate(() => dispatchEvent(new Event('offline')))
  await add(old, 'Bad one')
  await hasRecords(page, 'failed', 1)
  const stored = await records(page, ['failed'])
  await old.evaluate(() => dispatchEvent(new Event('online')))
  await add(old, 'Two')
  await expect(tasks(old)).toHaveText(['First', 'Two'])
  await expect.poll(server.log).toEqual(['422 Bad one', '201 Two'])
  expect(server.writes[0]!.from).toBe('current')
  await expect.poll(() => records(page, ['write', 'failed'])).toEqual(stored)
})
