import { onlineManager, registerMutations, type QueryClient } from '@freshet/query-core'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { DONE, OPEN, OPEN_COUNT, reportedErrors, task, Task } from '../../../tests/support/entities'
import { FakeChannel, memoryStorage, openTab } from '../../../tests/support/storage'
import { pass, sleep } from '../../../tests/support/time'
import { submit, watch } from '../../../tests/support/writes'
import { syncTabs } from './index'

let tasks: any[]
let requests: string[]
let storage: ReturnType<typeof memoryStorage>
let errors: () => string[]

beforeEach(() => {
  tasks = [task(1), task(2), task(3, { done: true })]
  requests = []
  storage = memoryStorage()
  errors = reportedErrors()
  vi.stubGlobal('BroadcastChannel', FakeChannel)
})

afterEach(() => expect(errors()).toEqual([]))

async function serve<T>(name: string, answer: () => T) {
  requests.push(name)
  await sleep(5)
  return structuredClone(answer())
}

const queries = {
  open: [OPEN, () => tasks.filter(({ done }) => !done)],
  done: [DONE, () => tasks.filter(({ done }) => done)],
  count: [OPEN_COUNT, () => tasks.filter(({ done }) => !done).length],
  detail: [Task.one(), () => tasks[0]],
} as const

const edit = Task.update({
  mutationKey: ['edit'],
  durable: true,
  mutationFn: (changes: any) => serve('edit', () => Object.assign(tasks[changes.id - 1], changes)),
})

const add = Task.create({
  mutationKey: ['add'],
  durable: true,
  mutationFn: (fields: any) =>
    serve('add', () => (tasks[tasks.length] = { ...fields, id: tasks.length + 1 })),
})

async function open(names: Array<keyof typeof queries>, prepare = (_: QueryClient): unknown => {}) {
  const tab = openTab(
    storage,
    {},
    (client) => (registerMutations(client, [edit, add]), prepare(client)),
  )
  const { client } = tab
  client.mount()
  onTestFinished(() => client.unmount())
  await pass(20)
  const show = (name: keyof typeof queries) => {
    const [entities, answer] = queries[name]
    watch(client, { queryKey: [name], entities, queryFn: () => serve<unknown>(name, answer) })
  }
  names.forEach(show)
  await pass(200)
  const shown = (name: string) => {
    const data = client.getQueryData<any>([name])
    return data.map?.(({ title }: any) => title) ?? data.done ?? data
  }
  const close = async () => void (await Promise.all([tab.close(), pass(100)]), client.unmount())
  return { client, show, close, screen: () => names.map(shown), shown }
}

const ALL = ['open', 'done', 'count', 'detail'] as const

test('whenever a tab dies, an accepted write counts once in each stored query', async () => {
  const moments: Array<Map<string, string>> = []
  const { items } = storage
  storage.setItem.mockImplementation(
    async (key, text) => void moments.push(new Map(items.set(key, text))),
  )
  const tab = await open(['open', 'count'])
  submit(tab.client, add, task(4))
  await pass(1)
  moments.length = 0
  await pass(100)
  const expected = tab.screen()
  await tab.close()
  onlineManager.setOnline(false)
  expect([expected[1], moments.length > 2]).toEqual([3, true])
  for (const moment of moments) {
    storage = memoryStorage(moment)
    const next = await open(['open', 'count'])
    expect(next.screen()).toEqual(expected)
    await next.close()
  }
})

test('offline writes survive a reload in every view, and are then all that is sent', async () => {
  const first = await open([...ALL])
  onlineManager.setOnline(false)
  submit(first.client, edit, { id: 1, done: true })
  submit(first.client, add, { title: 'new', done: false, rank: 9 })
  submit(first.client, edit, {
    id: first.client.getQueryData<any>(['open'])[1].id,
    title: 'renamed',
  })
  await pass(200)
  const expected = [['task 2', 'renamed'], ['task 1', 'task 3'], 2, true]
  expect(first.screen()).toEqual(expected)
  await first.close()

  const second = await open([...ALL])
  expect(second.screen()).toEqual(expected)
  requests = []
  onlineManager.setOnline(true)
  await pass(500)
  expect([second.screen(), requests]).toEqual([expected, ['edit', 'add', 'edit']])
  await second.close()
  expect([(await open([...ALL])).screen(), requests.length]).toEqual([expected, 3])
})

test('after a reload, a view shows a pending write of an item that only an unused query holds', async () => {
  const first = await open(['open', 'done', 'count'])
  onlineManager.setOnline(false)
  submit(first.client, edit, { id: 1, done: true })
  await pass(200)
  await first.close()

  const second = await open(['done', 'count'])
  expect(second.screen()).toEqual([['task 1', 'task 3'], 1])
  onlineManager.setOnline(true)
  await pass(500)
  second.show('open')
  await pass(200)
  expect([second.screen(), second.shown('open')]).toEqual([[['task 1', 'task 3'], 1], ['task 2']])
})

test('a stored copy that missed a write does not take it back, whatever its date', async () => {
  const first = await open(['done'])
  await pass(1000)
  first.show('detail')
  await pass(200)
  await first.close()
  const second = await open(['done'])
  submit(second.client, edit, { id: 1, done: true })
  await pass(200)
  await second.close()

  onlineManager.setOnline(false)
  const third = await open(['done', 'detail'])
  expect(third.shown('done')).toEqual(['task 1', 'task 3'])
  onlineManager.setOnline(true)
  await pass(200)
  expect(third.screen()).toEqual([['task 1', 'task 3'], true])
})

test.each([
  ['a durable write', (a: QueryClient) => submit(a, edit, { id: 1, done: true })],
  [
    'a write that stays in its tab',
    (a: QueryClient) => submit(a, { ...edit, durable: false }, { id: 1, done: true }),
  ],
  [
    'news that each tab is sent',
    async (a: QueryClient, b: QueryClient) => {
      tasks[0].done = true
      for (const client of [a, b]) {
        Task.put(client, { ...tasks[0] })
        await pass(20)
      }
    },
  ],
])('%s counts once in each of two tabs', async (_, act) => {
  const sync = (client: QueryClient) =>
    onTestFinished(syncTabs(client, { name: 'app', onError() {} }))
  const [a, b] = [await open([...ALL], sync), await open([...ALL], sync)]
  const counts: unknown[] = []
  for (const { client } of [a, b])
    client.getQueryCache().subscribe(() => counts.push(client.getQueryData(['count'])))
  await act(a.client, b.client)
  await pass(3000)
  const expected = [['task 2'], ['task 1', 'task 3'], 1, true]
  expect([a.screen(), b.screen()]).toEqual([expected, expected])
  expect(counts).not.toContain(0)
})

test('a stored query that missed a write, as it was not in use, comes back stale', async () => {
  await (await open([...ALL])).close()
  const second = await open(['open'])
  submit(second.client, edit, { id: 2, done: true })
  await pass(200)
  await second.close()

  requests = []
  const third = await open([...ALL])
  expect(third.screen()).toEqual([['task 1'], ['task 2', 'task 3'], 1, false])
  expect(requests).toEqual(['done', 'count'])
})

test('a stored list that is opened offline catches up with the writes since the reload', async () => {
  await (await open(['open', 'done'])).close()
  const second = await open(['open'])
  submit(second.client, edit, { id: 1, done: true })
  await pass(200)
  onlineManager.setOnline(false)
  second.show('done')
  expect(second.shown('done')).toEqual(['task 1', 'task 3'])
})

test('a page that opens offline does not fetch what it restored fresh', async () => {
  await (await open(['count'])).close()
  onlineManager.setOnline(false)
  requests = []
  const queryFn = () => serve('count', () => 0)
  const { shown } = await open([], (client) => watch(client, { queryKey: ['count'], queryFn }))
  onlineManager.setOnline(true)
  await pass(100)
  expect([shown('count'), requests]).toEqual([2, []])
})

test('a write reaches a tab that shows other queries', async () => {
  const sync = (client: QueryClient) =>
    onTestFinished(syncTabs(client, { name: 'app', onError() {} }))
  const [a, b] = [await open(['open'], sync), await open(['done', 'count'], sync)]
  submit(a.client, { ...edit, durable: false }, { id: 1, done: true })
  await pass(3000)
  expect(b.screen()).toEqual([['task 1', 'task 3'], 1])
})
