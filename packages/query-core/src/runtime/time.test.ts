import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { counter, pass } from '../../../../tests/support/time'
import { environmentManager, QueryClient, QueryObserver, timeoutManager } from '../index'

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

test('a wait is as long as asked when the clock is set back', async () => {
  const client = new QueryClient()
  keep(client, 'a', 100)
  vi.setSystemTime(0)
  await pass(100)
  expect(size(client)).toBe(0)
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
