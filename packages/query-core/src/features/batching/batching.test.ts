import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, failure, pass } from '../../../../../tests/support/time'
import { remote, watch } from '../../../../../tests/support/writes'
import {
  batchedFetcher,
  debounced,
  environmentManager,
  InfiniteQueryObserver,
  onlineManager,
  QueryClient,
} from '../../index'

let client: QueryClient
beforeEach(() => void (client = new QueryClient()))

function pretendServer() {
  environmentManager.setIsServer(() => true)
  onTestFinished(() => environmentManager.setIsServer(() => false))
}

describe('batchedFetcher', () => {
  const echo = () => vi.fn(async (ids: any[], _context: any) => ids.map((id) => ({ id })).reverse())
  const idsOf = (fetch: any) => fetch.mock.calls.map(([ids]: any) => ids)
  const outcomes = (...calls: Promise<unknown>[]) =>
    Promise.all(calls.map((call) => call.catch((error) => error.message ?? error)))

  test('asks for each id once in a tick, as a number or as text', async () => {
    const fetch = echo()
    const load = batchedFetcher({ fetch })
    const results = outcomes(load(1), load('2'), load('1'), load(2), load('__proto__'))
    await pass()
    void load(1)
    await pass()
    expect(idsOf(fetch)).toEqual([[1, '2', '__proto__'], [1]])
    expect(await results).toEqual([1, '2', 1, '2', '__proto__'].map((id) => ({ id })))
  })

  test('waits from the first call, and splits at maxSize', async () => {
    const fetch = echo()
    const load = batchedFetcher({ fetch, wait: 10, maxSize: 2 })
    for (const id of [1, 1, 2, 3, 4]) {
      void load(id)
      await pass(3)
    }
    await pass(10)
    expect(idsOf(fetch)).toEqual([[1, 2], [3], [4]])
  })

  test('a missing item fails its own query alone', async () => {
    const load = batchedFetcher({ fetch: () => [null, { key: 'a' }], getId: ({ key }) => key })
    const observers = ['a', 'b'].map(
      (id) =>
        watch(client, { queryKey: [id], queryFn: (context: any) => load(id, context) }).observer,
    )
    await pass()
    expect(observers.map((each) => each.getCurrentResult())).toMatchObject([
      { data: { key: 'a' } },
      { error: { message: expect.stringContaining('no item with the id b') } },
    ])
  })

  test.each([
    ['rejects', failure('down'), 'down'],
    ['throws', () => JSON.parse('{'), 'JSON'],
    ['gives no array', () => ({ users: [] }), 'must give an array'],
  ])('a fetch that %s fails all its callers', async (_, fetch: any, message) => {
    const load = batchedFetcher({ fetch })
    const results = outcomes(load(1), load(2))
    await pass(10)
    expect(await results).toEqual([1, 2].map(() => expect.stringContaining(message)))
  })

  test('leaves out a caller that has aborted, and aborts once all have', async () => {
    const fetch = remote()
    const load = batchedFetcher({ fetch })
    const callers = [1, 2, 2, 3].map((id) => ({ id, controller: new AbortController() }))
    const results = outcomes(...callers.map(({ id, controller }) => load(id, controller)))
    callers.shift()!.controller.abort('early')
    await pass()
    const [ids, { signal }] = fetch.mock.calls[0]!
    expect(ids).toEqual([2, 3])
    const aborted = callers.map(({ controller }) => (controller.abort('late'), signal.aborted))
    expect(aborted).toEqual([false, false, true])
    expect(await results).toEqual(['early', 'late', 'late', 'late'])
  })

  test('a caller with no signal keeps the request going, and with none there is no request', async () => {
    const fetch = remote()
    const load = batchedFetcher({ fetch })
    const [first, second] = [new AbortController(), new AbortController()]
    void outcomes(load(1, first))
    first.abort()
    await pass()
    const results = outcomes(load(1, first), load(2, second), load(2))
    await pass()
    second.abort()
    await fetch.answer(0, [{ id: 2 }])
    expect([idsOf(fetch), fetch.mock.calls[0]![1].signal.aborted]).toEqual([[[2]], false])
    expect((await results)[2]).toEqual({ id: 2 })
  })

  test('never joins the calls of two clients, nor on a server those of two tasks', async () => {
    pretendServer()
    const fetch = echo()
    const load = batchedFetcher({ fetch, wait: 10 })
    const other = new QueryClient()
    void [load(1, { client }), load(2, { client: other }), load(3), load(4)]
    await pass(1)
    void [load(5, { client }), load(6)]
    await pass(10)
    expect(idsOf(fetch)).toEqual([[3, 4], [6], [1, 5], [2]])
    expect(fetch.mock.calls[3]![1].client).toBe(other)
  })

  test('refuses bad options, and a bad id alone', async () => {
    const fetch = echo()
    for (const options of [undefined, fetch, { fetch, maxSize: 0 }, { fetch, wait: NaN }])
      expect(() => batchedFetcher(options as any)).toThrow('batchedFetcher takes')
    const load = batchedFetcher({ fetch })
    const results = outcomes(load(undefined as any), load(1))
    await pass()
    expect(await results).toEqual([expect.stringContaining('not undefined'), { id: 1 }])
  })
})

describe('debounced', () => {
  const search = (text: string, queryFn: any, options = {}) => ({
    queryKey: ['search', text],
    queryFn: debounced(300, queryFn),
    staleTime: 0,
    ...options,
  })

  test('makes no request, and no error, for a key that is left, even one with old data', async () => {
    const queryFn = vi.fn(({ queryKey }) => queryKey[1])
    client.setQueryData(['search', 'ab'], 'old')
    const { observer } = watch(client, search('a', queryFn))
    for (const text of ['ab', 'abc']) {
      await pass(299)
      observer.setOptions(search(text, queryFn))
    }
    await pass(300)
    expect(queryFn).toHaveBeenCalledOnce()
    expect(
      client
        .getQueryCache()
        .getAll()
        .map(({ state }) => [state.data, state.error, state.fetchStatus]),
    ).toEqual(['old', undefined, 'abc'].map((data) => [data, null, 'idle']))
  })

  test('makes none for a key that was left while offline', async () => {
    const queryFn = vi.fn(({ queryKey }) => queryKey[1])
    client.mount()
    onTestFinished(() => client.unmount())
    client.setQueryData(['search', 'a'], 'old')
    onlineManager.setOnline(false)
    watch(client, search('a', queryFn)).observer.setOptions(search('ab', queryFn))
    onlineManager.setOnline(true)
    await pass(300)
    expect(queryFn.mock.results.map(({ value }) => value)).toEqual(['ab'])
  })

  test('a retry, a refetch, an invalidation and a prefetch do not wait', async () => {
    const queryFn = vi.fn(() => 'found').mockImplementationOnce(() => JSON.parse('{'))
    const { observer } = watch(client, search('a', queryFn, { retry: 1, retryDelay: 10 }))
    await pass(310)
    expect(queryFn).toHaveBeenCalledTimes(2)
    await observer.refetch()
    await client.invalidateQueries()
    await client.prefetchQuery(search('b', queryFn))
    expect(queryFn).toHaveBeenCalledTimes(5)
  })

  test('nor does a further page, or a server', async () => {
    const paging = { initialPageParam: 0, getNextPageParam: (page: number) => page + 1 }
    const options = search('a', ({ pageParam }: any) => pageParam, paging)
    const { observer } = watch(client, options, InfiniteQueryObserver)
    await pass(300)
    expect((await observer.fetchNextPage()).data.pages).toEqual([0, 1])
    pretendServer()
    const { seen } = watch(
      client,
      search('b', () => 'found'),
    )
    await pass()
    expect(seen).toEqual(['found'])
  })

  test('refuses its arguments the wrong way round', () => {
    expect(() => debounced(answer(1) as any, 300 as any)).toThrow('debounced takes')
  })
})

test.each([
  [2, [0, 1]],
  [9, [0, 1, 2]],
  [0, [0]],
])(
  'with refetchPages: %i, a refetch of three pages loads and keeps %j',
  async (refetchPages, pages) => {
    const queryFn = vi.fn(({ pageParam }) => pageParam)
    const paging = { initialPageParam: 0, getNextPageParam: (page: number) => page + 1 }
    const options = { queryKey: ['feed'], queryFn, refetchPages, ...paging }
    const { observer, seen } = watch(client, options, InfiniteQueryObserver)
    await pass()
    await observer.fetchNextPage()
    await observer.fetchNextPage()
    await client.invalidateQueries()
    expect(seen.at(-1)).toEqual({ pages, pageParams: pages })
    expect(queryFn).toHaveBeenCalledTimes(3 + pages.length)
    expect((await client.infiniteQuery({ ...options, pages: 4 })).pages).toHaveLength(4)
  },
)
