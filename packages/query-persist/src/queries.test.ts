import {
  AutoSyncObserver,
  mergeThreeWay,
  noop,
  optimisticCreate,
  QueryClient,
  QueryObserver,
  registerMutations,
  streamedQuery,
} from '@freshet/query-core'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { memoryStorage, openTab, restoredTab } from '../../../tests/support/storage'
import { pass, sleep } from '../../../tests/support/time'
import { remote, submit, watch } from '../../../tests/support/writes'
import { persistClient } from './index'

let storage: ReturnType<typeof memoryStorage>

beforeEach(() => {
  storage = memoryStorage()
  sessionStorage.clear()
})

async function store(data: Record<string, unknown>, options = {}) {
  const tab = await restoredTab(storage, options)
  for (const [key, value] of Object.entries(data)) {
    tab.client.setQueryData([key], value)
    await pass(1)
  }
  await tab.close()
  return tab
}
const contentsOf = ({ client }: { client: QueryClient }) =>
  Object.fromEntries(client.getQueriesData({}).map(([[key], data]) => [key, data]))
const reloaded = async (options = {}) => contentsOf(await restoredTab(storage, options))

describe('stored queries', () => {
  test('come back as they were, and one that cannot be stored is reported', async () => {
    const rich = { at: new Date(5), byId: new Map([[1, new Set([2n])]]), none: undefined }
    const { problems } = await store({ rich, odd: { run() {} }, plain: 1 })
    expect(await reloaded()).toEqual({ rich, plain: 1 })
    expect(problems).toMatchObject([
      { code: 'not-stored', message: expect.stringContaining('["odd"]') },
    ])
  })

  test('that are dated in the future count from their first restore', async () => {
    await store({ a: 1 })
    vi.setSystemTime(5000)
    const first = await restoredTab(storage)
    await pass(100)
    expect(first.client.getQueryCache().getAll()[0]!.isStaleByTime(100)).toBe(true)
    await first.close()
    const second = await restoredTab(storage)
    expect(second.client.getQueryState(['a'])).toMatchObject({ data: 1, dataUpdatedAt: 5000 })
  })

  test('that are dated in the future leave the page’s own data alone', async () => {
    await store({ a: 'stored' })
    vi.setSystemTime(5000)
    const tab = await restoredTab(storage, {}, (client) => client.setQueryData(['a'], 'own'))
    expect(contentsOf(tab)).toEqual({ a: 'own' })
  })

  test('cost one record per change, and none for a restore or a pending write', async () => {
    await store({ a: 1, b: 2, c: 3 })
    storage.setItem.mockClear()
    const tab = await restoredTab(storage)
    submit(tab.client, {
      mutationFn: remote(),
      optimistic: (_: void, patch: any) => patch(['a'], () => 9),
    })
    for (const value of [4, 5]) tab.client.setQueryData(['b'], value)
    await pass(50)
    expect(storage.setItem).toHaveBeenCalledOnce()
    expect(await reloaded()).toEqual({ a: 1, b: 5, c: 3 })
  })

  test.each([
    ['Web Storage', () => (localStorage.clear(), localStorage)],
    ['a store that cannot list its keys', () => ({ ...storage, keys: undefined })],
  ])('are kept in %s, until removed', async (_, makeStorage) => {
    storage = makeStorage() as any
    await store({ a: 1, b: 2 })
    const tab = await restoredTab(storage)
    tab.client.removeQueries({ queryKey: ['a'] })
    await tab.close()
    expect(await reloaded()).toEqual({ b: 2 })
  })

  test('follow their cacheMode', async () => {
    const tab = await restoredTab(storage, { defaultCacheMode: 'volatile' })
    for (const cacheMode of ['permanent', 'session', undefined] as const) {
      await tab.client.query({ queryKey: [cacheMode ?? 'default'], queryFn: () => 1, cacheMode })
    }
    await tab.close()
    expect(await reloaded()).toEqual({ permanent: 1, session: 1 })
    sessionStorage.clear()
    expect(await reloaded()).toEqual({ permanent: 1 })
  })

  test('outlive collection, as stale, and are read again when wanted', async () => {
    const { client } = await restoredTab(storage)
    await client.query({ queryKey: ['a'], queryFn: () => 1, gcTime: 100 })
    await pass(200)
    expect(client.getQueryData(['a'])).toBeUndefined()
    const { observer } = watch(client, { queryKey: ['a'], queryFn: remote() })
    await pass(1)
    expect(observer.getCurrentResult()).toMatchObject({ data: 1, isStale: true, isFetching: true })
  })

  test('are removed by key even if they are not in memory', async () => {
    await store({ a: 1, b: 2, c: 3 })
    const tab = openTab(storage)
    tab.client.removeQueries({ queryKey: ['a'] })
    await pass(10 * 60_000)
    expect(storage.ofKind('query')).toHaveLength(2)
    tab.client.removeQueries({ queryKey: ['b'], exact: true })
    await tab.close()
    expect(await reloaded()).toEqual({ c: 3 })
  })

  test('come back as stale if they are part of a stream', async () => {
    const tab = await restoredTab(storage)
    const streamFn = () => new ReadableStream({ start: (source) => source.enqueue('part') })
    watch(tab.client, { queryKey: ['a'], queryFn: streamedQuery({ streamFn }) })
    await pass(1)
    await tab.close()
    const { client } = await restoredTab(storage)
    expect(client.getQueryState(['a'])).toMatchObject({ data: ['part'], isInvalidated: true })
  })

  test('are all listed when tabs write at once to a store that cannot list its keys', async () => {
    storage = { ...storage, keys: undefined } as any
    const tabs = [await restoredTab(storage), await restoredTab(storage)]
    tabs.forEach(({ client }, i) => client.setQueryData([i], i))
    await Promise.all(tabs.map((tab) => tab.close()))
    expect(await reloaded()).toEqual({ 0: 0, 1: 1 })
  })

  test('are dropped by age and by a new version', async () => {
    await store({ old: 1 }, { version: 1 })
    await pass(1000)
    await store({ recent: 2 }, { version: 1 })
    expect(await reloaded({ version: 1, maxAge: 500 })).toEqual({ recent: 2 })
    expect([await reloaded({ version: 2 }), storage.items.size]).toEqual([{}, 0])
  })
})

describe('during the restore', () => {
  test('observers and loaders wait, and only fetch what is stale, invalid or missing', async () => {
    await store({ fresh: 1, stale: 1, invalid: 1, loaded: 1 })
    const queryFn = vi.fn(async (_: any) => 2)
    const tab = openTab(storage)
    void tab.client.invalidateQueries({ queryKey: ['invalid'] })
    const observers = ['fresh', 'stale', 'invalid', 'missing'].map(
      (key) =>
        watch(tab.client, { queryKey: [key], queryFn, staleTime: key === 'stale' ? 0 : 1000 })
          .observer,
    )
    const loaded = tab.client.query({ queryKey: ['loaded'], queryFn, staleTime: 1000 })
    await pass(1)
    expect(queryFn.mock.calls.map(([{ queryKey }]) => queryKey[0])).toEqual([
      'stale',
      'invalid',
      'missing',
    ])
    expect([await loaded, ...observers.map((each) => each.getCurrentResult().data)]).toEqual([
      1, 1, 2, 2, 2,
    ])
    expect(tab.client.isFetching()).toBe(0)
  })

  test('newer data and removals are not undone', async () => {
    await store({ a: 1, b: 1 })
    const tab = openTab(storage)
    tab.client.setQueryData(['a'], 2)
    new QueryObserver(tab.client, { queryKey: ['b'] })
    tab.client.removeQueries({ queryKey: ['b'] })
    await tab.restored
    await tab.close()
    expect([contentsOf(tab), await reloaded()]).toEqual([{ a: 2 }, { a: 2 }])
  })
})

describe('a full quota', () => {
  const text = 'x'.repeat(1000)
  beforeEach(() => void (storage.quota = 4000))

  test('costs the oldest queries, and an entry that could never fit costs none', async () => {
    await store({ a: text, b: text, c: text })
    await store({ d: text })
    const { problems } = await store({ huge: text.repeat(5) })
    expect(Object.keys(await reloaded())).toEqual(['b', 'c', 'd'])
    expect(problems).toMatchObject([{ code: 'not-stored' }])
  })

  test('makes room for a write, which is sent even if it cannot be stored', async () => {
    await store({ a: text, b: text, c: text })
    const { client, problems } = await restoredTab(storage)
    const mutationFn = remote()
    const write = (id: string, variables: string) =>
      submit(client, { mutationKey: ['add'], mutationFn, durable: true, scope: { id } }, variables)
    write('small', text)
    await pass(1)
    expect([storage.ofKind('write').length, storage.ofKind('query').length > 0]).toEqual([1, true])
    write('huge', text.repeat(5))
    await pass(1)
    expect([storage.ofKind('write').length, mutationFn.mock.calls.length]).toEqual([1, 2])
    expect(problems).toMatchObject([{ code: 'not-stored' }])
  })
})

test.each([
  ['damaged', '1|[{"queryKey"', 'cannot be read'],
  ['without its fields', '1|[{}]', 'lacks fields'],
  ['from a newer format', '3|anything', 'needs a newer Freshet'],
])(
  'a record that is %s is reported and left alone, and the rest loads',
  async (_, text, message) => {
    await store({ a: 1, b: 2 })
    const [key] = storage.ofKind('query')
    storage.items.set(key!, text)
    const tab = await restoredTab(storage)
    expect([contentsOf(tab), tab.problems]).toMatchObject([
      { b: 2 },
      [{ code: 'unreadable', message: expect.stringContaining(message) }],
    ])
    tab.client.setQueryData(['a'], 3)
    await tab.close()
    expect(storage.items.get(key!)).toBe(text)
  },
)

test('with storage, locks and channels refused, the app works from memory and is told of each once', async () => {
  const refuse = () => Promise.reject(new DOMException('Denied', 'SecurityError'))
  vi.stubGlobal('BroadcastChannel', undefined)
  const onError = vi.fn()
  const { client, close } = openTab(
    { getItem: refuse, setItem: refuse, removeItem: refuse },
    { onError },
  )
  const { outcome } = submit(client, {
    mutationKey: ['add'],
    mutationFn: async () => 'sent',
    durable: true,
  })
  expect([await client.query({ queryKey: ['a'], queryFn: () => 1 }), await outcome]).toEqual([
    1,
    'sent',
  ])
  await close()
  expect(onError.mock.calls).toMatchObject(Array(3).fill([{ code: 'unavailable' }]))
})

test('React Native, which has no tabs, is not told that it lacks locks and channels', async () => {
  vi.stubGlobal('BroadcastChannel', undefined)
  vi.stubGlobal('navigator', { product: 'ReactNative' })
  const onError = vi.fn()
  const { client, close } = openTab(storage, { onError })
  const write = { mutationKey: ['add'], mutationFn: async () => 'sent', durable: true }
  expect(await submit(client, write).outcome).toBe('sent')
  await close()
  expect(onError).not.toHaveBeenCalled()
})

test('a restored list is never shown without its stored write, even if that is slow to read', async () => {
  const add = optimisticCreate({
    mutationKey: ['add'],
    queryKey: ['list'],
    mutationFn: remote(),
    durable: true,
  })
  const first = await restoredTab(storage)
  first.client.setQueryData(['list'], [{ id: 1 }])
  submit(first.client, add, { title: 'new' })
  await pass(100)
  const copy = memoryStorage(new Map(storage.items))
  await first.close()

  const getItem = async (key: string) => (
    key.includes(']attempt:') && (await sleep(50)),
    copy.getItem(key)
  )
  const { client } = openTab({ ...copy, getItem }, {}, (it) => registerMutations(it, [add]))
  const observer = new QueryObserver<unknown[]>(client, { queryKey: ['list'], enabled: false })
  const lengths = new Set()
  observer.subscribe(noop)
  for (let ms = 0; ms < 200; ms += 10) {
    await pass(10)
    lengths.add(observer.getCurrentResult().data?.length)
  }
  expect([...lengths]).toEqual([undefined, 2])
})

describe('owners', () => {
  test("a mounted observer stops showing the last owner's data", async () => {
    const { client } = await restoredTab(storage, { owner: 'ann' })
    client.setQueryData(['mail'], 'for Ann')
    const listener = vi.fn()
    new QueryObserver(client, { queryKey: ['mail'], enabled: false }).subscribe(listener)
    const next = persistClient(client, { name: 'app', owner: 'bob', storage })
    onTestFinished(next.stop)
    await pass(100)
    expect(listener.mock.lastCall![0]).toMatchObject({ data: undefined, status: 'pending' })
    expect(client.getQueryCache().getAll()).toEqual([])
  })

  test('see nothing of each other, even through one client', async () => {
    const tab = await restoredTab(storage, { owner: 'ann' })
    tab.client.setQueryData(['mail'], 'for Ann')
    const next = persistClient(tab.client, { name: 'app', owner: 'bob', storage })
    await next.restored
    await next.flush().then(next.stop)
    expect([contentsOf(tab), await reloaded({ owner: 'bob' }), await reloaded()]).toEqual([
      {},
      {},
      {},
    ])
    expect(await reloaded({ owner: 'ann' })).toEqual({ mail: 'for Ann' })
  })

  test.each(['clear', 'switch'])('leave no mutation to act for them after a %s', async (how) => {
    const tab = await restoredTab(storage, { owner: 'ann' })
    const { client } = tab
    const mutationFn = remote()
    const onError = () => client.setQueryData(['mail'], 'for Ann')
    const common = { mutationKey: ['add'], mutationFn, onError }
    submit(client, { ...common, undoTimeout: 50 })
    submit(client, { ...common, durable: true, undoTimeout: 50 })
    submit(client, { ...common, durable: true, onMutate: () => sleep(50) })
    await pass(1)
    if (how === 'clear') await tab.clear()
    else onTestFinished(persistClient(client, { name: 'app', owner: 'bob', storage }).stop)
    await pass(1000)
    expect([mutationFn.mock.calls, contentsOf(tab)]).toEqual([[], {}])
    expect(storage.ofKind('write')).toHaveLength(how === 'clear' ? 0 : 1)
  })

  test('are cleared one at a time, with their writes and changes under way', async () => {
    await store({ mail: 'for Bob' }, { owner: 'bob' })
    const { client, clear, flush } = await restoredTab(storage, { owner: 'ann' })
    submit(client, { mutationKey: ['add'], mutationFn: remote(), durable: true })
    await pass(1)
    client.setQueryData(['mail'], 'for Ann')
    void flush()
    await clear()
    await pass(100)
    expect([[...storage.items.keys()], client.isMutating()]).toEqual([
      [expect.stringContaining('bob')],
      0,
    ])
  })

  test.each([
    [{}, 'A name is needed'],
    [{ name: 'app', owner: { id: 1 } }, 'owner must be a string or a number'],
    [{ name: 'app', storage: new Map() }, 'storage must have getItem'],
  ])('need options that make sense (%o)', (options, message) => {
    expect(() => persistClient(new QueryClient(), options as any)).toThrow(message)
  })
})

test('a draft survives reloads and a new version, and leaves storage once saved', async () => {
  const mutationFn = remote()
  function edit(client: QueryClient) {
    const queryOptions = { queryKey: ['note'], queryFn: async () => 'saved' }
    const note = new AutoSyncObserver(client, { queryOptions, mutationOptions: { mutationFn } })
    note.subscribe(() => {})
    return note
  }
  const first = await restoredTab(storage)
  edit(first.client).setDraft('typed')
  await first.close()
  await (await restoredTab(storage)).close()

  const note = edit(openTab(storage, { version: 2 }).client)
  await pass(1)
  expect(note.getCurrentResult()).toMatchObject({ draft: 'typed', saveStatus: 'unsaved' })
  expect(storage.ofKind('draft')).toHaveLength(1)
  void note.save()
  await mutationFn.answer(0)
  expect(storage.ofKind('draft')).toEqual([])
})

test('a draft that was typed back during a save is still due after a reload, in its query’s storage', async () => {
  function edit(client: QueryClient, onServer: string) {
    const queryOptions = {
      queryKey: ['note'],
      queryFn: async () => onServer,
      cacheMode: 'session' as const,
    }
    const note = new AutoSyncObserver(client, {
      queryOptions,
      mutationOptions: { mutationFn: remote() },
      merge: mergeThreeWay,
    })
    note.subscribe(() => {})
    return note
  }
  const first = await restoredTab(storage)
  const note = edit(first.client, 'A')
  await pass()
  note.setDraft('B')
  void note.save()
  note.setDraft('A')
  await first.close()
  const next = edit(openTab(storage).client, 'B')
  await pass(1)
  expect([next.getCurrentResult(), storage.items.size]).toMatchObject([
    { draft: 'A', saveStatus: 'unsaved' },
    0,
  ])
})
