import { describe, expect, test, vi } from 'vitest'
import { answer, failure, pass } from '../../../../tests/support/time'
import { QueryCache, QueryClient, QueryObserver } from '../index'

const queryKey = ['a']

describe('what libraries build on', () => {
  test('promise is set when a fetch returns, and is the same during the success event', async () => {
    const client = new QueryClient()
    void client.query({ queryKey, queryFn: answer(1) })
    const query = client.getQueryCache().find({ queryKey })!
    const { promise } = query
    const during = vi.fn()
    client.getQueryCache().subscribe(() => during(query.promise === promise))
    await pass(10)
    expect(await promise).toBe(1)
    expect(during).toHaveBeenCalledExactlyOnceWith(true)
  })

  test('the signal is an own, lazy getter, and is aborted even if read late', async () => {
    const client = new QueryClient()
    const queryFn = answer(1)
    void client.prefetchQuery({ queryKey, queryFn })
    const [context] = queryFn.mock.calls[0] as any
    expect(Object.getOwnPropertyDescriptor(context, 'signal')).toMatchObject({
      enumerable: true,
      get: expect.any(Function),
    })
    await client.cancelQueries()
    expect(context.signal.aborted).toBe(true)
  })

  test('a persister wraps the query function', async () => {
    const persister = vi.fn(async (queryFn, context, _query) => `stored ${await queryFn(context)}`)
    expect(await new QueryClient().query({ queryKey, queryFn: () => 'data', persister })).toBe(
      'stored data',
    )
    expect(persister.mock.calls[0]![2].queryHash).toBe('["a"]')
  })

  test('setState takes part of a state in mid-fetch, and the counter follows', async () => {
    const client = new QueryClient()
    void client.prefetchQuery({ queryKey, queryFn: answer(1) })
    const query = client.getQueryCache().find({ queryKey })!
    query.setState({ data: 0, fetchStatus: 'paused' })
    expect([query.state.data, client.isFetching()]).toEqual([0, 0])
    await pass(10)
    expect(query.state).toMatchObject({ data: 1, fetchStatus: 'idle' })
  })

  test('a silent cancel hands its callers to the fetch that follows', async () => {
    const client = new QueryClient()
    const loaded = client.query({ queryKey, queryFn: answer('first') })
    const query = client.getQueryCache().find({ queryKey })!
    void query.cancel({ silent: true })
    void query.fetch({ queryFn: answer('second') })
    await pass(10)
    expect(await loaded).toBe('second')
  })

  test('a cache can be subclassed, and its config replaced', async () => {
    const added: string[] = []
    class Recording extends QueryCache {
      override add(query: any) {
        added.push(query.queryHash)
        super.add(query)
      }
    }
    const queryCache = new Recording()
    const loaded = new QueryClient({ queryCache }).query({ queryKey, queryFn: () => 1 })
    queryCache.config = { onSuccess: vi.fn() }
    await loaded
    expect(added).toEqual(['["a"]'])
    expect(queryCache.config.onSuccess).toHaveBeenCalledOnce()
  })
})

describe('retries', () => {
  test('back off from 1 second, doubling up to 30', async () => {
    const times: number[] = []
    const start = Date.now()
    const queryFn = () => (times.push((Date.now() - start) / 1000), Promise.reject(new Error()))
    void new QueryClient().prefetchQuery({ queryKey, queryFn, retry: 7 })
    await pass(200_000)
    expect(times).toEqual([0, 1, 3, 7, 15, 31, 61, 91])
  })

  test('are 3 for an observer and none for a caller', async () => {
    const client = new QueryClient()
    const [observed, called] = [failure(), failure()]
    new QueryObserver(client, { queryKey, queryFn: observed }).subscribe(() => {})
    void client.prefetchQuery({ queryKey: ['b'], queryFn: called })
    await pass(60_000)
    expect([observed.mock.calls.length, called.mock.calls.length]).toEqual([4, 1])
  })

  test('of an infinite query start at the page that failed', async () => {
    const params: number[] = []
    const loaded = new QueryClient().infiniteQuery({
      queryKey,
      queryFn: ({ pageParam }) => (params.push(pageParam) === 2 ? failure()() : pageParam),
      initialPageParam: 0,
      getNextPageParam: (page) => page + 1,
      pages: 3,
      retry: 1,
    })
    await pass(2000)
    expect((await loaded).pages).toEqual([0, 1, 2])
    expect(params).toEqual([0, 1, 1, 2])
  })

  test('end with the error of a retry function that throws', async () => {
    const retry = () => {
      throw new Error('bad retry')
    }
    await expect(
      new QueryClient().query({ queryKey, queryFn: () => Promise.reject(0), retry }),
    ).rejects.toThrow('bad retry')
  })
})
