import { beforeEach, expect, test, vi } from 'vitest'
import { answer, counter, failure, pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  InfiniteQueryObserver,
  onlineManager,
  QueryClient,
  QueryObserver,
  trackMetrics,
  type MetricsTracker,
} from '../../index'

let client: QueryClient
let metrics: MetricsTracker

beforeEach(() => {
  client = new QueryClient()
  client.mount()
  metrics = trackMetrics(client)
  return () => client.unmount()
})

test('there are no figures until there is something to divide by', () => {
  expect(metrics.getSnapshot()).toMatchObject({
    cacheHitRatio: null,
    meanFetchTime: null,
    staleDataRatio: null,
    backgroundErrorRate: null,
  })
})

test('a visit gives all four figures', async () => {
  const tasks = { queryKey: ['tasks'], staleTime: 1000 }
  watch(client, { ...tasks, queryFn: answer(1, 100) }) // a miss, and a fetch of 100 ms
  await pass(100)
  watch(client, { ...tasks, queryFn: answer(1) }) // a fresh hit
  await pass(1000)
  watch(client, { ...tasks, queryFn: answer(2, 200) }) // a stale hit, and a refetch of 200 ms
  await pass(1200)
  watch(client, { ...tasks, queryFn: failure('down', 60) }) // a stale hit, and a failure after 60 ms
  await pass(60)

  expect(metrics.getSnapshot()).toEqual({
    reads: 4,
    hits: 3,
    staleHits: 2,
    fetches: 3,
    fetchTime: 360,
    backgroundFetches: 2,
    backgroundErrors: 1,
    cacheHitRatio: 3 / 4,
    meanFetchTime: 120,
    staleDataRatio: 2 / 3,
    backgroundErrorRate: 1 / 2,
  })
})

test('a call of the client hits only if it need not wait, and a prefetch is no read', async () => {
  const options = { queryKey: ['a'], queryFn: counter(10), staleTime: 100 }
  const settled = (call: Promise<unknown>) => Promise.all([call, pass(10)])
  await settled(client.prefetchQuery(options))
  await settled(client.query(options)) // fresh hit
  await pass(100)
  await settled(client.ensureQueryData(options)) // stale hit
  await settled(client.fetchQuery(options)) // stale, so it waits: a miss
  await settled(client.ensureQueryData({ ...options, queryKey: ['b'] })) // one miss, not two
  expect(metrics.getSnapshot()).toMatchObject({ reads: 4, hits: 2, staleHits: 1, fetches: 3 })
})

test('an observer reads each key that it comes to, once it wants the data', async () => {
  const options = (id: number, enabled = true) => ({
    queryKey: [id],
    queryFn: answer(id),
    staleTime: Infinity,
    enabled,
  })
  const observer = new QueryObserver(client, options(1, false))
  observer.subscribe(() => {})()
  const unsubscribe = observer.subscribe(() => {})
  expect(metrics.getSnapshot().reads).toBe(0)

  for (const id of [1, 1, 2, 1]) {
    observer.setOptions(options(id)) // miss, nothing, miss, hit
    await pass(10)
  }
  unsubscribe()
  observer.subscribe(() => {})() // as in React's strict mode
  expect(metrics.getSnapshot()).toMatchObject({ reads: 3, hits: 1 })
})

test.each([false, true])('a suspended render is one miss (prefetching: %s)', async (prefetches) => {
  const options = { queryKey: ['a'], queryFn: answer(1), staleTime: Infinity }
  if (prefetches) void client.prefetchQuery(options)
  for (let render = 0; render < 2; render++)
    void new QueryObserver(client, options).fetchOptimistic(options)
  await pass(10)
  watch(client, options)
  expect(metrics.getSnapshot()).toMatchObject({ reads: 1, hits: 0 })
  watch(client, options)
  expect(metrics.getSnapshot()).toMatchObject({ reads: 2, hits: 1 })
})

test('fetch time has the retries in it, and not the time offline', async () => {
  const queryFn = vi
    .fn()
    .mockImplementationOnce(failure('once', 30))
    .mockImplementation(answer(1, 20))
  onlineManager.setOnline(false)
  watch(client, { queryKey: ['a'], queryFn, retry: 1, retryDelay: 50 })
  await pass(5000)
  onlineManager.setOnline(true)
  await pass(1000)
  expect(metrics.getSnapshot()).toMatchObject({ fetches: 1, meanFetchTime: 30 + 50 + 20 })
})

test('fetches that are replaced, cancelled or removed count for nothing', async () => {
  const { observer } = watch(client, { queryKey: ['a'], queryFn: counter(100), initialData: 0 })
  for (const interrupt of [
    () => observer.refetch(), // the one that ends, after 100 ms
    () => client.cancelQueries(),
    () => client.cancelQueries({}, { revert: false }),
    () => client.removeQueries(),
  ]) {
    void observer.refetch()
    await pass(40)
    void interrupt()
    await pass(200)
  }
  expect(metrics.getSnapshot()).toMatchObject({ fetches: 1, fetchTime: 100, backgroundErrors: 0 })
})

test('a first load and a further page are not in the background', async () => {
  watch(client, { queryKey: ['first'], queryFn: failure() })
  const pages = {
    queryKey: ['pages'],
    queryFn: failure(),
    initialData: { pages: [0], pageParams: [0] },
    initialPageParam: 0,
    getNextPageParam: () => 1,
  }
  void watch(client, pages, InfiniteQueryObserver).observer.fetchNextPage()
  await pass(10)
  expect(metrics.getSnapshot()).toMatchObject({ fetches: 2, backgroundErrorRate: null })
})

test('a response that a write overlapped was still a fetch', async () => {
  const { observer } = watch(client, { queryKey: ['a'], queryFn: counter(25), initialData: 0 })
  void observer.refetch()
  submit(client, {
    mutationFn: remote(),
    optimistic: (_: any, patch: any) => patch(['a'], () => 9),
  })
  await pass(25)
  expect(metrics.getSnapshot()).toMatchObject({ fetchTime: 25, backgroundErrorRate: 0 })
})

test('trackers are apart, can be reset and stopped, and skip fetches that began unseen', async () => {
  metrics.stop()
  void client.query({ queryKey: ['early'], queryFn: answer(1) })
  const [first, second] = [trackMetrics(client), trackMetrics(client)]
  const read = () => client.query({ queryKey: ['early'], staleTime: Infinity })
  await pass(10)
  await read()
  expect(first.reset()).toMatchObject({ reads: 1, fetches: 0 })
  await read()
  first.stop()
  first.stop()
  await read()
  expect([metrics, first, second].map((each) => each.getSnapshot().reads)).toEqual([0, 1, 3])
})

test('listeners hear once per batch, and a snapshot lasts until a change', async () => {
  const listener = vi.fn()
  const unsubscribe = metrics.subscribe(listener)
  for (let i = 0; i < 3; i++) watch(client, { queryKey: [i], initialData: i })
  expect(listener).not.toHaveBeenCalled()
  await pass()
  expect(listener).toHaveBeenCalledOnce()
  expect(listener.mock.calls[0]![0]).toBe(metrics.getSnapshot())
  unsubscribe()
  metrics.reset()
  await pass()
  expect(listener).toHaveBeenCalledOnce()
})

test('anything but a client is refused', () => {
  expect(() => trackMetrics({} as never)).toThrow('needs a QueryClient')
})
