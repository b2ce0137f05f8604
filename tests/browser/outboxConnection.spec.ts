import { expect, type Page } from '@playwright/test'
import { add, hasRecords, isDrained, openTab, pending, reload, tasks, test } from './outbox/tab'

/**
 * Chromium offers no way to kill a connection and keep its data. So this does what a forced close does, at
 * the next such call for a write's record: it aborts the transaction, and closes the connection under its user.
 */
const killAtNext = (page: Page, method: 'put' | 'get' | 'delete') =>
  page.evaluate((method) => {
    const { prototype } = IDBObjectStore as any
    const original = prototype[method]
    prototype[method] = function (this: IDBObjectStore, ...args: unknown[]) {
      const request = original.apply(this, args)
      if (!String(args.at(-1)).includes(']write:')) return request
      prototype[method] = original
      this.transaction.abort()
      this.transaction.db.close()
      sessionStorage.kills = Number(sessionStorage.kills ?? 0) + 1
      return request
    }
  }, method)

const MOMENTS = { put: 'stored', get: 'about to be sent', delete: 'being removed' } as const

for (const [method, moment] of Object.entries(MOMENTS) as Array<[keyof typeof MOMENTS, string]>) {
  test(`a connection killed as a write is ${moment} loses and doubles nothing`, async ({
    context,
    server,
  }) => {
    const page = await openTab(context)
    await killAtNext(page, method)
    await add(page, 'One', 'Two')
    await expect.poll(server.log).toHaveLength(2)
    await isDrained(page)
    expect(await page.evaluate('sessionStorage.kills')).toBe('1')

    await reload(page)
    await add(page, 'Three')
    await isDrained(page)
    expect(server.log()).toEqual(['201 One', '201 Two', '201 Three'])
  })
}

test('writes queued across a killed connection outlive their page', async ({ context, server }) => {
  const page = await openTab(context)
  await context.setOffline(true)
  await add(page, 'One')
  await hasRecords(page, 'write', 1)
  await killAtNext(page, 'put')
  await add(page, 'Two', 'Three')
  await hasRecords(page, 'write', 3)
  expect(await page.evaluate('sessionStorage.kills')).toBe('1')
  await page.close()

  await context.setOffline(false)
  await isDrained(await openTab(context))
  expect(server.log()).toEqual(['201 One', '201 Two', '201 Three'])
})

test('a connection that the browser kills, with its data, loses and doubles nothing', async ({
  context,
  server,
}) => {
  const page = await openTab(context)
  const session = await context.newCDPSession(page)
  await context.setOffline(true)
  await add(page, 'One')
  await hasRecords(page, 'write', 1)
  await session.send('Storage.clearDataForOrigin', {
    origin: server.origin,
    storageTypes: 'indexeddb',
  })
  await add(page, 'Two')
  await expect(pending(page)).toHaveText(['One', 'Two'])

  await context.setOffline(false)
  await isDrained(page)
  await reload(page)
  await expect(tasks(page)).toHaveText(['First', 'One', 'Two'])
  expect(server.log()).toEqual(['201 One', '201 Two'])
})
