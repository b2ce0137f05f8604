import { expect, test, vi } from 'vitest'
import { counter, pass } from '../../../../tests/support/time'
import { focusManager, QueryClient, QueryObserver } from '../index'

const queryKey = ['a']

test('options win over key defaults, later key defaults over earlier, and those over the client’s', () => {
  const client = new QueryClient({
    defaultOptions: { queries: { staleTime: 1, gcTime: 1, retry: 1, retryDelay: 1 } },
  })
  client.setQueryDefaults(['a'], { gcTime: 2, retry: 2, retryDelay: 2 })
  client.setQueryDefaults(['a', { x: 1 }], { retry: 3, retryDelay: 3 })
  client.setQueryDefaults(['b'], { staleTime: 9 })
  const options = { queryKey: ['a', { x: 1, y: 2 }], retryDelay: 4, foreign: 'kept' }
  expect(client.defaultQueryOptions(options)).toMatchObject({
    staleTime: 1,
    gcTime: 2,
    retry: 3,
    retryDelay: 4,
    foreign: 'kept',
  })
})

test('query answers from fresh data, and applies select to what it returns alone', async () => {
  const client = new QueryClient()
  const options = { queryKey, queryFn: vi.fn(() => 2), staleTime: 100 }
  expect(await client.query({ ...options, select: (n) => n * 10 })).toBe(20)
  expect(await client.query(options)).toBe(2)
  expect(options.queryFn).toHaveBeenCalledOnce()
  await pass(100)
  await client.query(options)
  expect(options.queryFn).toHaveBeenCalledTimes(2)
})

test('ensureQueryData gives stale data at once, and can refresh it behind', async () => {
  const client = new QueryClient()
  client.setQueryData(queryKey, 0)
  expect(
    await client.ensureQueryData({ queryKey, queryFn: counter(), revalidateIfStale: true }),
  ).toBe(0)
  await pass(10)
  expect(client.getQueryData(queryKey)).toBe(1)
})

test('a write of undefined does nothing, and setQueriesData makes no query', () => {
  const client = new QueryClient()
  client.setQueryData(['none'], () => undefined)
  client.setQueryData(['a', 1], 1)
  expect(client.setQueriesData<number>({ queryKey }, (n) => n! + 1)).toEqual([[['a', 1], 2]])
  expect(client.getQueryCache().getAll()).toHaveLength(1)
})

test.each([
  ['invalidateQueries', { stale: false }],
  ['resetQueries', { predicate: ({ state }: any) => state.data === 1 }],
] as const)(
  '%s refetches the queries that its filter matched beforehand',
  async (method, filters) => {
    const client = new QueryClient()
    new QueryObserver(client, { queryKey, queryFn: counter(), staleTime: Infinity }).subscribe(
      () => {},
    )
    await pass(10)
    void client[method](filters)
    await pass(10)
    expect(client.getQueryData(queryKey)).toBe(2)
  },
)

test('a query that was reset is still collected', async () => {
  const client = new QueryClient()
  client.setQueryData(queryKey, 1)
  await client.resetQueries()
  await pass(5 * 60_000)
  expect(client.getQueryState(queryKey)).toBeUndefined()
})

test('mounts are counted', () => {
  const client = new QueryClient()
  client.mount()
  client.mount()
  client.unmount()
  expect(focusManager.hasListeners()).toBe(true)
  client.unmount()
  expect(focusManager.hasListeners()).toBe(false)
})
