import {
  HttpError,
  onlineManager,
  optimisticCreate,
  optimisticUpdate,
  OutboxObserver,
  type QueryClient,
} from '@freshet/query-core'
import { beforeEach, describe, expect, test } from 'vitest'
import { memoryStorage, openTab, restoredTab } from '../../../../tests/support/storage'
import { pass } from '../../../../tests/support/time'
import { remote, submit } from '../../../../tests/support/writes'

const queryKey = ['text']
const mutationKey = ['add']
let storage: ReturnType<typeof memoryStorage>
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  storage = memoryStorage()
  mutationFn = remote()
})

const withDefaults = (client: QueryClient) =>
  client.setMutationDefaults(mutationKey, {
    mutationFn,
    durable: true,
    optimistic: (letter: string, patch) => patch<string>(queryKey, (text) => text + letter),
  })
const add = (client: QueryClient, letter: string, options = {}) =>
  submit(client, { mutationKey, ...options }, letter)
const sent = () => mutationFn.mock.calls.map(([variables]) => variables)
const failure = (status: number) =>
  new HttpError('failed', { status, headers: new Headers() }, null)

/** Leaves writes in storage, as a tab does that closes while offline. */
async function closeOffline(tab: ReturnType<typeof openTab>, write: () => void) {
  onlineManager.setOnline(false)
  write()
  await pass(1)
  await tab.close()
  onlineManager.setOnline(true)
}

async function queue(letters: string, options = {}) {
  const tab = await restoredTab(storage, options, withDefaults)
  tab.client.setQueryData(queryKey, '')
  await closeOffline(tab, () => [...letters].forEach((letter) => add(tab.client, letter)))
}

test('a write is in storage before it is sent, and out of it before it resolves', async () => {
  const { client } = await restoredTab(storage, {}, withDefaults)
  mutationFn.mockImplementation(async () => storage.ofKind('write').length)
  expect([await add(client, 'a').outcome, storage.ofKind('write')]).toEqual([1, []])
})

test('a write that was in flight is sent again, with its key and its layer', async () => {
  const first = await restoredTab(storage, {}, withDefaults)
  first.client.setQueryData(queryKey, '')
  add(first.client, 'a')
  await pass(1)
  await first.close()
  const { client } = await restoredTab(storage, {}, withDefaults)
  expect(client.getQueryData(queryKey)).toBe('a')
  await mutationFn.answer(1)
  const [before, after] = mutationFn.mock.calls.map(([, context]) => context.idempotencyKey)
  expect([after, client.getQueryData(queryKey), storage.ofKind('write')]).toEqual([before, 'a', []])
})

test('writes go one at a time, the stored ones first, whatever the version and the age', async () => {
  await queue('ab')
  const { client } = openTab(storage, { version: 2, maxAge: 0 }, withDefaults)
  client.setQueryData(queryKey, '')
  add(client, 'c')
  add(client, 'x', { scope: { id: 'other' } })
  await pass(1)
  expect([sent().sort(), client.getQueryData(queryKey)]).toEqual([['a', 'x'], 'abcx'])
  for (const call of [0, 1, 2]) await mutationFn.answer(call)
  expect(sent().slice(2)).toEqual(['b', 'c'])
})

test('a write waits for its defaults, and its owner', async () => {
  await queue('a', { owner: 'ann' })
  await restoredTab(storage, { owner: 'bob' }, withDefaults)
  const { client } = await restoredTab(storage, { owner: 'ann' })
  void client.resumePausedMutations()
  await pass(60_000)
  expect([sent(), client.isMutating()]).toEqual([[], 1])
  withDefaults(client)
  await pass(1)
  expect([sent(), client.getQueryData(queryKey)]).toEqual([['a'], 'a'])
})

test.each([new TypeError('Failed to fetch'), failure(503), failure(429)])(
  '%s keeps a write queued',
  async (error) => {
    const { client } = await restoredTab(storage, {}, withDefaults)
    mutationFn.mockRejectedValue(error)
    add(client, 'a')
    await pass(100)
    expect([sent().length > 20, storage.ofKind('write').length]).toEqual([true, 1])
  },
)

test.each([failure(422), new TypeError('Invalid header value')])(
  '%s rolls a write back, is reported, and lets the next one go',
  async (error) => {
    await queue('ab')
    mutationFn.mockRejectedValueOnce(error)
    const { client, problems } = await restoredTab(storage, {}, withDefaults)
    await mutationFn.answer(0)
    expect([sent(), client.getQueryData(queryKey), storage.ofKind('write')]).toEqual([
      ['a', 'b'],
      'b',
      [],
    ])
    expect(problems).toMatchObject([{ code: 'refused', cause: error }])
  },
)

test('isTransient has the last word', async () => {
  const isTransient = (error: any, byDefault: boolean) => byDefault || error.status === 401
  const { client } = await restoredTab(storage, { isTransient }, withDefaults)
  mutationFn.mockRejectedValueOnce(failure(401))
  add(client, 'a')
  await pass(5)
  expect(sent()).toEqual(['a', 'a'])
})

test('an undo takes a write out of storage, and a reload leaves the rest of its window', async () => {
  const first = await restoredTab(storage, {}, withDefaults)
  const [undone] = [...'ab'].map((letter) => add(first.client, letter, { undoTimeout: 1000 }))
  await pass(600)
  undone!.observer.cancel()
  await pass()
  await first.close()
  await restoredTab(storage, {}, withDefaults)
  await pass(399)
  expect(sent()).toEqual([])
  await pass(1)
  expect(sent()).toEqual(['b'])
})

test.each([
  ['no key', { mutationKey: undefined, mutationFn: async () => 'sent', durable: true }, 'a'],
  ['variables that cannot be stored', { mutationKey, mutationFn: async () => 'sent' }, () => {}],
])('a write with %s is reported, and still sent', async (_, options, variables) => {
  const { client, problems } = await restoredTab(storage, {}, withDefaults)
  expect([await submit(client, options, variables).outcome, problems]).toMatchObject([
    'sent',
    [{ code: 'not-stored' }],
  ])
})

test.each(['before', 'after'])(
  'a temporary id resolves when the reload comes %s the creation',
  async (when) => {
    const list = { queryKey: ['rows'], mutationFn, durable: true }
    function prepare(client: QueryClient) {
      client.setMutationDefaults(['create'], optimisticCreate(list))
      client.setMutationDefaults(['update'], optimisticUpdate(list))
    }
    const first = await restoredTab(storage, {}, prepare)
    first.client.setQueryData(['rows'], [])
    submit(first.client, { mutationKey: ['create'] }, { title: 'new' })
    const [{ id }] = first.client.getQueryData<any>(['rows'])
    submit(first.client, { mutationKey: ['update'] }, { id, title: 'edited' })
    await pass(1)
    if (when === 'after') await mutationFn.answer(0, { id: 7, title: 'new' })
    await first.close()

    const { client } = await restoredTab(storage, {}, prepare)
    if (when === 'before') await mutationFn.answer(1, { id: 7, title: 'new' })
    await mutationFn.answer(2)
    const edited = { id: 7, title: 'edited' }
    expect([sent()[2], client.getQueryData(['rows'])]).toEqual([edited, [edited]])
  },
)

test('a write whose record was wiped is still sent by the tab that made it', async () => {
  const { client } = await restoredTab(storage, {}, withDefaults)
  onlineManager.setOnline(false)
  add(client, 'a')
  await pass(1)
  storage.items.clear()
  onlineManager.setOnline(true)
  await pass(1000)
  expect(sent()).toEqual(['a'])
})

test('the wait before a retry holds for every tab', async () => {
  await queue('a')
  mutationFn.mockRejectedValue(failure(429))
  const slowly = (client: QueryClient) => (
    withDefaults(client),
    client.setDefaultOptions({ mutations: { retryDelay: 500 } })
  )
  for (let i = 0; i < 3; i++) openTab(storage, {}, slowly)
  await pass(499)
  expect(sent()).toEqual(['a'])
})

describe('stored writes to an item whose id the app chose', () => {
  const withHelpers = (client: QueryClient) => {
    const options = { queryKey: ['rows'], mutationFn, durable: true }
    client.setMutationDefaults(['create'], optimisticCreate(options))
    client.setMutationDefaults(['update'], optimisticUpdate(options))
    client.setQueryData(['rows'], [])
  }
  const write = (client: QueryClient, title: string) =>
    submit(client, { mutationKey: [title] }, { id: 'x', title })
  const titlesSent = () => sent().map(({ title }) => title)

  async function store(...titles: string[]) {
    const tab = await restoredTab(storage, {}, withHelpers)
    await closeOffline(tab, () => titles.forEach((title) => write(tab.client, title)))
  }

  test('show together after a reload, and are sent in order', async () => {
    await store('create', 'update')
    const { client } = await restoredTab(storage, {}, withHelpers)
    expect(client.getQueryData(['rows'])).toMatchObject([{ title: 'update' }])
    await mutationFn.answer(0)
    await pass(1)
    expect(titlesSent()).toEqual(['create', 'update'])
  })

  test('do not wait for a creation that is queued behind them', async () => {
    await store('update')
    write(openTab(storage, {}, withHelpers).client, 'create')
    await pass(1)
    expect(titlesSent()).toEqual(['update'])
  })
})

test.each<[string, (outbox: OutboxObserver) => unknown]>([
  ['resume()', (outbox) => outbox.resume()],
  ['the network returning', () => [false, true].forEach((each) => onlineManager.setOnline(each))],
])('a request that hangs is reported, and repeated under its key on %s', async (_, act) => {
  const { client, problems } = await restoredTab(storage, {}, withDefaults)
  const outbox = new OutboxObserver(client)
  for (const letter of 'ab') add(client, letter)
  await pass(29_000)
  act(outbox)
  await pass(60_000)
  expect([sent(), problems, outbox.getCurrentResult()]).toMatchObject([
    ['a'],
    [{ code: 'stuck' }],
    { status: 'retrying', error: { name: 'TimeoutError' } },
  ])
  act(outbox)
  await pass(1)
  await mutationFn.answer(1)
  const [first, repeat] = mutationFn.mock.calls.map(([, context]) => context.idempotencyKey)
  expect([sent(), repeat]).toEqual([['a', 'a', 'b'], first])
})

test('a stored write whose key holds a temporary id finds the defaults for the real one', async () => {
  const first = await restoredTab(storage)
  first.client.setQueryData(['rows'], [])
  submit(
    first.client,
    optimisticCreate({ queryKey: ['rows'], mutationKey, mutationFn, durable: true }),
    {},
  )
  const [{ id }] = first.client.getQueryData<any>(['rows'])
  submit(first.client, { mutationKey: ['comment', id], mutationFn, durable: true }, 'text')
  await mutationFn.answer(0, { id: 7 })
  await first.close()
  await restoredTab(storage, {}, (client) =>
    client.setMutationDefaults(['comment', 7], { mutationFn }),
  )
  await pass(1)
  expect(sent()).toEqual([{}, 'text', 'text'])
})
