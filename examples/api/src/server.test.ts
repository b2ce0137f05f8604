import Database from 'libsql'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { createApp, listen } from './server'
import { TaskStore } from './taskStore'

let running: Awaited<ReturnType<typeof listen>>

async function call(method: string, path: string, body?: unknown, headers = {}) {
  const payload =
    body instanceof Uint8Array || typeof body === 'string' ? body : JSON.stringify(body)
  const response = await fetch(`${running.url}/api/${path}`, { method, headers, body: payload })
  return { status: response.status, ...(await response.json()) }
}
const search = (text: string) => call('GET', `tasks?${new URLSearchParams({ search: text })}`)

beforeEach(async () => {
  running = await listen(createApp(':memory:', []), 0)
  await call('PATCH', 'faults', { latency: 0 })
})
afterEach(() => void running.server.close())

test('cursor pages cover the 10,000 tasks once, while tasks are being added', async () => {
  const ids: number[] = []
  for (let query: string | undefined = ''; query !== undefined;) {
    const page = await call('GET', `tasks?limit=3000${query}`)
    ids.push(...page.tasks.map(({ id }: any) => id))
    query = page.nextCursor ? `&cursor=${page.nextCursor}` : undefined
    await call('POST', 'tasks', { title: 'meanwhile' })
  }
  expect(ids).toEqual(Array.from({ length: 10_000 }, (_, i) => 10_000 - i))
})

test('a task is created, changed and deleted', async () => {
  expect(await call('POST', 'tasks', { title: 'Water' })).toMatchObject({
    status: 201,
    id: 10_001,
    title: 'Water',
  })
  await call('PATCH', 'tasks/10001', { done: true })
  expect(await call('GET', 'tasks/10001')).toMatchObject({ title: 'Water', done: true })
  await call('DELETE', 'tasks/10001')
  expect(await call('GET', 'tasks/10001')).toEqual({
    status: 404,
    error: 'There is no task 10001.',
  })
})

test('an edit that has not seen the last one is refused, but a tick is no edit', async () => {
  const edit = (version: number) =>
    call('PATCH', 'tasks/1', { notes: 'a' }, { 'If-Match': `"${version}"` })
  await call('PATCH', 'tasks/1', { done: true })
  expect(await edit(1)).toMatchObject({ status: 200, version: 3 })
  expect([(await edit(2)).status, (await edit(3)).status]).toEqual([412, 200])
})

test('a search is text, in any case', async () => {
  await call('POST', 'tasks', { title: `100% Éclair'; --` })
  const totals = await Promise.all(['%', '_', `éCLAIR'; --`, `' OR 1=1 --`].map(search))
  expect(totals.map(({ total }) => total)).toEqual([1, 0, 1, 0])
})

test.each([
  ['POST', 'tasks', { title: ' ' }, 'title: must not be empty'],
  ['POST', 'tasks', '{', 'must be JSON'],
  ['POST', 'tasks', Buffer.from('{"title":"é"}', 'latin1'), 'in UTF-8'],
  ['PATCH', 'tasks/1', { priority: 'urgent' }, 'priority'],
  ['PATCH', 'faults', { failureRate: 30 }, 'failureRate'],
  ['GET', 'tasks?cursor=x', undefined, 'cursor'],
])('%s %s says what is wrong with its input', async (method, path, body, message) => {
  expect(await call(method, path, body)).toEqual({
    status: 400,
    error: expect.stringContaining(message),
  })
})

test('a failure on purpose has no effect, and never hits the controls', async () => {
  await call('PATCH', 'faults', { failureRate: 1 })
  expect((await call('POST', 'tasks', { title: 'lost' })).status).toBe(500)
  await call('PATCH', 'faults', { failureRate: 0 })
  expect((await search('')).total).toBe(10_000)
})

test('a write is applied once per idempotency key, even if its answer was dropped', async () => {
  const post = (title: string) => call('POST', 'tasks', { title }, { 'Idempotency-Key': 'k' })
  await call('PATCH', 'faults', { dropRate: 1 })
  await expect(post('once')).rejects.toThrow('fetch failed')
  expect((await search('')).total).toBe(10_001)

  await call('PATCH', 'faults', { dropRate: 0 })
  for (const repeat of await Promise.all([post('once'), post('once')])) {
    expect(repeat).toMatchObject({ status: 201, id: 10_001 })
  }
  expect((await post('another')).status).toBe(422)
  expect((await search('')).total).toBe(10_001)
})

test('a database from before tasks had versions opens whole', () => {
  const folder = mkdtempSync(join(tmpdir(), 'freshet-demo-'))
  const path = join(folder, 'tasks.db')
  new Database(path).exec(`CREATE TABLE tasks (
    id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT, folded_title TEXT, notes TEXT, priority TEXT, done INTEGER);
    INSERT INTO tasks VALUES (7, 'Old', 'old', '', 'low', 1)`)
  const store = new TaskStore(path)
  store.replace(store.get(7)!, false)
  expect(store.page(1, 10).tasks).toEqual([
    { id: 7, version: 2, title: 'Old', notes: '', priority: 'low', done: true },
  ])
  rmSync(folder, { recursive: true })
})
