import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, counter, pass } from '../../../../tests/support/time'
import { submit, watch } from '../../../../tests/support/writes'
import {
  AutoSyncObserver,
  environmentManager,
  QueryClient,
  QueryObserver,
  timeoutManager,
} from '../index'

const DAY = 24 * 60 * 60 * 1000
const queryKey = ['a']

function keep(client: QueryClient, name: unknown, gcTime: number) {
  return client.getQueryCache().build(client, { queryKey: [name], gcTime })
}
const size = (client: QueryClient) => client.getQueryCache().getAll().length

describe('30 days', () => {
  test('of gcTime', async () => {
    const client = new QueryClient()
    keep(client, 'a', 30 * DAY)
    await pass(30 * DAY - 1)
    expect(size(client)).toBe(1)
    await pass(1)
    expect(size(client)).toBe(0)
  })

  test.each([
    ['refetchInterval', { refetchInterval: 30 * DAY }, { data: 1 }, { data: 2 }],
    ['staleTime', { staleTime: 30 * DAY }, { isStale: false }, { isStale: true }],
    [
      'retryDelay',
      { retryDelay: 30 * DAY, queryFn: () => Promise.reject(0) },
      { failureCount: 1 },
      { failureCount: 2 },
    ],
  ])('of %s', async (_, options, before, after) => {
    const observer = new QueryObserver(new QueryClient(), {
      queryKey,
      queryFn: counter(),
      ...options,
    })
    observer.subscribe(() => {})
    await pass(30 * DAY - 1)
    expect(observer.getCurrentResult()).toMatchObject(before)
    await pass(100)
    expect(observer.getCurrentResult()).toMatchObject(after)
  })
})

test('each query is collected at its own time, behind one timer', () => {
  const entry = fc.record({ gcTime: fc.integer({ min: 1, max: 50 }), removed: fc.boolean() })
  const property = fc.property(fc.array(entry, { maxLength: 80, size: 'max' }), (entries) => {
    const client = new QueryClient()
    const cache = client.getQueryCache()
    const queries = entries.map(({ gcTime }, i) => keep(client, i, gcTime))
    queries.forEach((query, i) => entries[i]!.removed && cache.remove(query))
    for (let now = 1; now <= 50; now++) {
      expect(vi.getTimerCount()).toBe(size(client) ? 1 : 0)
      vi.advanceTimersByTime(1)
      const alive = entries.flatMap(({ gcTime, removed }, i) =>
        !removed && gcTime > now ? [i] : [],
      )
      expect(cache.getAll().map((query) => query.queryKey[0])).toEqual(alive)
    }
  })
  fc.assert(property, { seed: 1 })
})

/** Each starts a wait of 100 ms, and gives a function that says whether it has ended. */
const WAITS: Record<string, (client: QueryClient, name: string) => () => boolean> = {
  collection(client, name) {
    const query = keep(client, name, 100)
    return () =>
      !client
        .getQueryCache()
        .getAll()
        .includes(query as never)
  },
  'a retry'(client, name) {
    const queryFn = vi.fn(() => Promise.reject(0))
    watch(client, { queryKey: [name], queryFn, retry: 1, retryDelay: 100 })
    return () => queryFn.mock.calls.length > 1
  },
  'a poll'(client, name) {
    const queryFn = vi.fn(() => 1)
    watch(client, { queryKey: [name], queryFn, initialData: 0, refetchInterval: 100 })
    return () => queryFn.mock.calls.length > 0
  },
  'an undo window'(client) {
    const mutationFn = vi.fn(async () => {})
    submit(client, { mutationFn, undoTimeout: 100 })
    return () => mutationFn.mock.calls.length > 0
  },
  'a pause in typing': (client, name) => type(client, name, { wait: 100 }),
  maxWait: (client, name) => type(client, name, { wait: 1000, maxWait: 100 }),
}

function type(client: QueryClient, name: string, autoSaveOptions: any) {
  const mutationFn = vi.fn(async () => {})
  const editor = new AutoSyncObserver(client, {
    queryOptions: { queryKey: [name], initialData: 0, staleTime: Infinity },
    mutationOptions: { mutationFn },
    autoSaveOptions,
  })
  onTestFinished(editor.subscribe(() => {}))
  editor.getCurrentResult().setDraft(1)
  setTimeout(() => autoSaveOptions.maxWait && editor.getCurrentResult().setDraft(2), 50)
  return () => mutationFn.mock.calls.length > 0
}

describe.each(Object.entries(WAITS))('the wait for %s', (_, start) => {
  describe.each([
    ['real', { toFake: ['setTimeout', 'clearTimeout', 'Date'] as any }],
    ['fake', {}],
  ])('with a %s `performance`', (_, config) => {
    test.each([-DAY, 0, DAY])('keeps its length when the date jumps by %d', async (jump) => {
      vi.useRealTimers()
      vi.useFakeTimers({ now: 2 * DAY, ...config })
      const client = new QueryClient()
      const first = start(client, 'first')
      await pass(30)
      vi.setSystemTime(Date.now() + jump)
      const second = start(client, 'second')
      const seen = []
      for (const ms of [69, 1, 29, 1]) seen.push(await pass(ms).then(() => +first() + +second()))
      expect(seen).toEqual([0, 1, 1, 2])
    })
  })

  test.each([0, 30])('ends after the timers were cleared %d ms into another', async (ms) => {
    const client = new QueryClient()
    start(client, 'first')
    await pass(ms)
    vi.clearAllTimers()
    const hasEnded = start(client, 'second')
    await pass(99)
    expect(hasEnded()).toBe(false)
    await pass(1)
    expect(hasEnded()).toBe(true)
  })
})

test('data goes stale after the timers were cleared', async () => {
  const client = new QueryClient()
  const { observer } = watch(client, { queryKey, initialData: 0, staleTime: 100 })
  vi.clearAllTimers()
  client.setQueryData(queryKey, 1)
  await pass(101)
  expect(observer.getCurrentResult().isStale).toBe(true)
})

test.each([
  [0, 2],
  [100, 2],
  [Infinity, 1],
])(
  'data fetched before the date was set back is stale, with a staleTime of %d',
  async (staleTime, requests) => {
    const client = new QueryClient()
    const options = { queryKey, queryFn: vi.fn(() => 1), staleTime, dedupingInterval: 50 }
    await client.query(options)
    vi.setSystemTime(5000)
    watch(client, options)
    expect(options.queryFn).toHaveBeenCalledTimes(requests)
  },
)

test('real timers keep their length when the date jumps', async () => {
  vi.useRealTimers()
  const client = new QueryClient()
  keep(client, 'long', DAY)
  keep(client, 'short', 1)
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 2 * DAY)
  await vi.waitUntil(() => size(client) < 2, { interval: 1, timeout: 30_000 })
  expect(size(client)).toBe(1)
})

test.each([0, 10])('a mutation with no gcTime is gone when it settles after %d ms', async (ms) => {
  const client = new QueryClient()
  submit(client, { mutationFn: answer(1, ms), gcTime: 0 }).observer.reset()
  await pass(ms)
  expect(client.getMutationCache().getAll()).toEqual([])
})

test('a client outlives a change of fake clock', async () => {
  const client = new QueryClient()
  keep(client, 'a', 100)
  vi.useRealTimers()
  vi.useFakeTimers({ now: 1_000_000 })
  keep(client, 'b', 200)
  await pass(200)
  expect(size(client)).toBe(0)
})

test('timers come from the timeout provider', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const provider = {
    setTimeout: vi.fn((_: () => void) => 1),
    clearTimeout() {},
    setInterval: () => 1,
    clearInterval() {},
  }
  timeoutManager.setTimeoutProvider(provider)

  const client = new QueryClient()
  keep(client, 'a', 100)
  expect(provider.setTimeout).toHaveBeenCalledExactlyOnceWith(expect.any(Function), 100)
  provider.setTimeout.mock.calls[0]![0]()
  timeoutManager.setTimeoutProvider(globalThis)
  expect(size(client)).toBe(0)
})

test('a server neither retries, polls nor collects by default', async () => {
  environmentManager.setIsServer(() => true)
  onTestFinished(() => environmentManager.setIsServer(() => false))
  const client = new QueryClient()
  const queryFn = vi.fn(() => Promise.reject(0))
  const unsubscribe = new QueryObserver(client, {
    queryKey,
    queryFn,
    refetchInterval: 10,
  }).subscribe(() => {})
  await pass(DAY)
  unsubscribe()
  await pass(DAY)
  expect([queryFn.mock.calls.length, size(client)]).toEqual([1, 1])
})
