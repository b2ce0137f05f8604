// Clients in one process stand for tabs here. Their channels are real, so the timers are too.
import {
  InfiniteQueryObserver,
  onlineManager,
  QueryClient,
  streamedQuery,
} from '@freshet/query-core'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { eventually, memoryStorage, restoredTab } from '../../../../tests/support/storage'
import { answer, counter } from '../../../../tests/support/time'
import { submit, watch } from '../../../../tests/support/writes'
import { syncTabs } from '../index'

const queryKey = ['a']

beforeEach(() => void vi.useRealTimers())

function tab(owner?: string, client = new QueryClient()) {
  onTestFinished(syncTabs(client, { name: 'app', owner, onError() {} }))
  return client
}

/** Resolves once `to` has had everything that `from` has posted. */
async function delivered(from: QueryClient, to: QueryClient) {
  const mark = Math.random()
  from.setQueryData(['mark'], mark)
  await eventually(() => expect(to.getQueryData(['mark'])).toBe(mark))
}

/** A function whose answers the test gives, once it has been called. */
function gate() {
  const resolvers: Array<(value: unknown) => void> = []
  const fn = vi.fn(() => new Promise((resolve) => resolvers.push(resolve)))
  const called = (call: number) => eventually(() => expect(resolvers.length).toBeGreaterThan(call))
  return Object.assign(fn, {
    called,
    answer: (call: number, value?: unknown) => called(call).then(() => resolvers[call]!(value)),
  })
}

describe('syncTabs', () => {
  test('dates data from the future at its arrival', async () => {
    const [a, b] = [tab(), tab()]
    a.setQueryData(queryKey, 1, { updatedAt: Date.now() + 3_600_000 })
    await delivered(a, b)
    expect(b.getQueryState(queryKey)!.dataUpdatedAt).toBeLessThanOrEqual(Date.now())
  })

  test('has tabs that write one key at once converge, and no other owner hear of it', async () => {
    const [a, b, stranger] = [tab('ann'), tab('ann'), tab('bob')]
    a.setQueryData(queryKey, new Date(1))
    b.setQueryData(queryKey, new Date(2))
    await delivered(a, b)
    await delivered(b, a)
    expect(a.getQueryData(queryKey)).toEqual(b.getQueryData(queryKey))
    expect(stranger.getQueryCache().getAll()).toEqual([])
  })

  test('makes one request for tabs that mount, and one for an invalidation from a tab without the key', async () => {
    const queryFn = counter(50)
    const observers = [tab(), tab(), tab()].map(
      (client) => watch(client, { queryKey: ['a', 1], queryFn }).observer,
    )
    const allShow = (data: number) =>
      eventually(() =>
        observers.forEach((each) =>
          expect(each.getCurrentResult()).toMatchObject({
            data,
            isFetching: false,
            isStale: false,
          }),
        ),
      )
    await allShow(1)
    void tab().invalidateQueries({ queryKey })
    await allShow(2)
    expect(queryFn).toHaveBeenCalledTimes(2)
  })

  test('relays a stream once it is complete', async () => {
    const streamFn = vi.fn(async function* () {
      for (const chunk of 'abc') yield answer(chunk)()
    })
    const [, second] = [tab(), tab()].map((client) =>
      watch(client, { queryKey, queryFn: streamedQuery({ streamFn }) }),
    )
    await eventually(() => expect(second!.observer.getCurrentResult().isFetching).toBe(false))
    expect([second!.seen, streamFn.mock.calls.length]).toEqual([[['a', 'b', 'c']], 1])
  })

  test('lets the next tab try when a request fails', async () => {
    const [a, b] = [tab(), tab()]
    void a.prefetchQuery({ queryKey, queryFn: () => Promise.reject(new Error('down')) })
    expect(await b.query({ queryKey, queryFn: answer('own') })).toBe('own')
  })

  test('relays a write once it is confirmed, and distrusts a response that may lack it', async () => {
    const [a, b] = [tab(), tab()]
    const [queryFn, mutationFn] = [gate(), gate()]
    a.setQueryData(queryKey, 0)
    await delivered(a, b)
    const { seen } = watch(b, { queryKey, queryFn, staleTime: 0 })
    submit(a, {
      mutationFn,
      optimistic: (_: void, patch: any) => patch(queryKey, (n: number) => n + 1),
    })
    await Promise.all([queryFn.called(0), delivered(a, b)])
    expect(seen).toEqual([0])
    await mutationFn.answer(0)
    await eventually(() => expect(seen).toEqual([0, 1]))
    await queryFn.answer(0, 0)
    await queryFn.answer(1, 5)
    await eventually(() => expect([seen, a.getQueryData(queryKey)]).toEqual([[0, 1, 5], 5]))
  })

  test('does not put data that may hold a write under that write’s layer', async () => {
    const [a, b] = [tab(), tab()]
    const mutationFn = gate()
    a.setQueryData(queryKey, 0)
    await delivered(a, b)
    submit(a, {
      mutationFn,
      optimistic: (_: void, patch: any) => patch(queryKey, (n: number) => n + 1),
    })
    await b.query({ queryKey, queryFn: () => 1 })
    await delivered(b, a)
    expect(a.getQueryState(queryKey)).toMatchObject({ data: 1, isInvalidated: true })
  })

  test('does not cut short the pages of a tab that has scrolled further', async () => {
    const [a, b] = [tab(), tab()]
    const paging = {
      queryKey,
      queryFn: () => 'new',
      initialPageParam: 0,
      getNextPageParam: () => 1,
    }
    watch(
      a,
      { ...paging, initialData: { pages: ['x', 'y'], pageParams: [0, 1] } },
      InfiniteQueryObserver,
    )
    await b.infiniteQuery(paging)
    await delivered(b, a)
    expect(a.getQueryData<any>(queryKey).pages).toEqual(['x', 'y'])
  })
})

describe('durable writes in several tabs', () => {
  function openAll(storage: unknown, mutationFn: any, count: number) {
    const prepare = (client: QueryClient) => {
      tab(undefined, client).setQueryDefaults(queryKey, { initialData: 0 })
      client.getQueryCache().build(client, { queryKey })
      client.setMutationDefaults(['add'], {
        mutationFn,
        durable: true,
        optimistic: (by: number, patch) => patch<number>(queryKey, (n) => n + by),
      })
    }
    return Promise.all(Array.from({ length: count }, () => restoredTab(storage, {}, prepare)))
  }

  test('are sent once and in order, and counted once in each', async () => {
    const storage = memoryStorage()
    const mutationFn = vi.fn(async (by: number) => by)
    const [first] = await openAll(storage, mutationFn, 1)
    onlineManager.setOnline(false)
    for (const by of [1, 10, 100]) submit(first!.client, { mutationKey: ['add'] }, by)
    await eventually(() => expect(storage.ofKind('write')).toHaveLength(3))
    await first!.close()

    const tabs = await openAll(storage, mutationFn, 3)
    const shown = () =>
      tabs.map(({ client }) => [client.getQueryData(queryKey), client.isMutating()])
    expect(shown()).toEqual(Array(3).fill([111, 3]))
    onlineManager.setOnline(true)
    await eventually(() => expect(shown()).toEqual(Array(3).fill([111, 0])))
    expect(mutationFn.mock.calls.map(([by]) => by)).toEqual([1, 10, 100])
  })

  test('go, with all else, when any of them is cleared', async () => {
    const storage = memoryStorage()
    const [a, b] = await openAll(storage, gate(), 2)
    submit(a!.client, { mutationKey: ['add'] }, 1)
    await eventually(() => expect(b!.client.getQueryData(queryKey)).toBe(1))
    await b!.clear()
    await eventually(() =>
      expect([
        a!.client.getQueryData(queryKey),
        a!.client.isMutating(),
        storage.items.size,
      ]).toEqual([undefined, 0, 0]),
    )
  })
})
