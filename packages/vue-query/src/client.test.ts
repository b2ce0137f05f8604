import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { effectScope, reactive, ref, watchEffect } from 'vue'
import { answer, pass, sleep } from '../../../tests/support/time'
import * as binding from './index'

const { QueryClient, queryOptions, useInfiniteQuery, usePrefetchQuery, useQueries, useQuery } =
  binding

let client: binding.QueryClient
beforeEach(() => {
  client = new QueryClient()
})

const cached = () =>
  Object.fromEntries(
    client
      .getQueryCache()
      .getAll()
      .map((query) => [query.queryHash, query.state.data]),
  )

function inScope<T>(setup: () => T) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return scope.run(setup)!
}

describe('a query function that reads the ref in its key', () => {
  function setUp() {
    const [id, enabled] = [ref(1), ref(true)]
    const queryFn = vi.fn(() => answer(`item ${id.value}`)())
    return { id, enabled, queryFn, options: { queryKey: [id], queryFn, enabled } }
  }
  const calls = {
    invalidateQueries: () => client.invalidateQueries(),
    'invalidateQueries of all': () => client.invalidateQueries({ refetchType: 'all' }),
    refetchQueries: () => client.refetchQueries(),
    resetQueries: () => client.resetQueries(),
  }

  describe.each([
    ['this package’s client', QueryClient],
    ['the core’s client', Object.getPrototypeOf(QueryClient)],
  ])('on %s', (_, Client) => {
    beforeEach(() => {
      client = new Client()
    })

    test.each(Object.entries(calls))('has %s wait for the new key’s data', async (name, call) => {
      const { id, queryFn, options } = setUp()
      inScope(() => useQuery(options, client))
      await pass(10)
      id.value = 2
      const afterCall = call().then(cached)
      await pass(10)
      const old = name === 'resetQueries' ? undefined : 'item 1'
      expect(await afterCall).toEqual({ '[1]': old, '[2]': 'item 2' })
      expect(queryFn).toHaveBeenCalledTimes(2)
    })

    test.each(Object.entries(calls))('is not sent by %s once disabled', async (_, call) => {
      const { enabled, queryFn, options } = setUp()
      inScope(() => useQuery(options, client))
      await pass(10)
      enabled.value = false
      await call()
      expect(queryFn).toHaveBeenCalledOnce()
    })
  })

  test('leaves a key stale that refetchQueries had to pass over', async () => {
    const { id, options } = setUp()
    inScope(() => useQuery({ ...options, staleTime: Infinity }, client))
    await pass(10)
    id.value = 2
    void client.refetchQueries()
    await pass(10)
    expect(client.getQueryState([1])).toMatchObject({ data: 'item 1', isInvalidated: true })
  })

  test('is not used for the old key, which another composable still shows', async () => {
    const { id, options } = setUp()
    inScope(() => useQuery({ queryKey: [1], queryFn: answer('item 1') }, client))
    inScope(() => useQuery(options, client))
    id.value = 2
    await pass(10)
    void client.invalidateQueries()
    await pass(10)
    expect(cached()).toEqual({ '[1]': 'item 1', '[2]': 'item 2' })
  })

  test('is refetched under the new key by a result of a list', async () => {
    const { id, options } = setUp()
    const results = inScope(() => useQueries({ queries: [options] }, client))
    await pass(10)
    id.value = 2
    const refetched = results.value[0].refetch()
    await pass(10)
    expect([(await refetched).data, cached()['[1]']]).toEqual(['item 2', 'item 1'])
  })

  test('does not fetch the old key’s remaining pages', async () => {
    const { id, options } = setUp()
    const pages = { pages: ['old', 'old'], pageParams: [0, 1] }
    client.setQueryData([1], pages)
    const paging = { initialPageParam: 0, getNextPageParam: () => 1 }
    inScope(() => useInfiniteQuery({ ...options, ...paging }, client))
    id.value = 2
    await pass(50)
    expect(cached()).toEqual({ '[1]': pages, '[2]': { pages: ['item 2'], pageParams: [0] } })
  })

  test.each([
    ['waits for a page', 5, false, ['old']],
    ['has pages left', 15, false, ['old', 'item 1']],
    ['has been started again', 15, true, ['old', 'item 1']],
  ])(
    'drops a disabled hook’s refetch of the old key while it %s',
    async (_, ms, restarts, pages) => {
      const { id, options } = setUp()
      client.setQueryData([1], { pages: ['old'], pageParams: [0] })
      const paging = { initialPageParam: 0, getNextPageParam: () => 1, enabled: false }
      const query = inScope(() => useInfiniteQuery({ ...options, ...paging }, client))
      const calls = [query.refetch(), query.fetchNextPage()]
      await pass(ms)
      if (restarts) calls.push(query.refetch())
      id.value = 2
      await pass(50)
      await Promise.all(calls)
      expect(client.getQueryState([1])).toMatchObject({
        data: { pages },
        fetchStatus: 'idle',
      })
    },
  )

  test('finishes the old key’s pages for a caller that waits for them', async () => {
    const { id } = setUp()
    client.setQueryData([1], { pages: ['old', 'old'], pageParams: [0, 1] })
    const paging = { queryFn: answer('new'), initialPageParam: 0, getNextPageParam: () => 1 }
    inScope(() => useInfiniteQuery({ queryKey: [id], ...paging }, client))
    void client.invalidateQueries({ refetchType: 'none' })
    const fetched = client.fetchInfiniteQuery({ queryKey: [1], ...paging })
    await pass(25)
    id.value = 2
    await pass(50)
    expect((await fetched).pages).toEqual(['new', 'new'])
    expect(client.getQueryState([1])!.isInvalidated).toBe(false)
  })

  test('does not resume the old key’s paused refetch', async () => {
    const { id, options } = setUp()
    client.mount()
    onTestFinished(() => client.unmount())
    client.setQueryData([1], 'item 1')
    binding.onlineManager.setOnline(false)
    inScope(() => useQuery(options, client))
    id.value = 2
    await pass(10)
    binding.onlineManager.setOnline(true)
    await pass(10)
    expect(cached()).toEqual({ '[1]': 'item 1', '[2]': 'item 2' })
  })

  test('does not make an effect that invalidates depend on that ref', async () => {
    const { id, options } = setUp()
    const invalidate = vi.fn(() => void client.invalidateQueries())
    inScope(() => (useQuery(options, client), watchEffect(invalidate)))
    id.value = 2
    await pass(50)
    expect(invalidate).toHaveBeenCalledOnce()
  })
})

class Filter {
  page = 1
}

test.each<[string, any, (part: any) => unknown]>([
  ['Set', new Set([1]), (set) => set.add(2)],
  ['Map', new Map([['a', 1]]), (map) => map.set('a', 2)],
  ['object in a Set', new Set([{ page: 1 }]), (set) => [...set][0].page++],
  ['class instance', new Filter(), (filter) => filter.page++],
])('a change to a reactive %s in a key is a new key', async (_, value, change) => {
  const part = reactive(value)
  const queryFn = ({ queryKey }: any) => sleep(10).then(() => binding.hashKey(queryKey))
  const { data } = inScope(() => useQuery({ queryKey: [part], queryFn }, client))
  await pass(10)
  const first = data.value
  change(part)
  await pass(10)
  expect(Object.values(cached())).toEqual([first, binding.hashKey([part])])
})

test('a query takes the options of a hook whose refetch joins its fetch', async () => {
  const [first, second] = [answer('first'), answer('second')]
  const [{ refetch }] = inScope(() =>
    [first, second].map((queryFn) => useQuery({ queryKey: [], queryFn }, client)),
  )
  void refetch()
  await pass(10)
  void client.invalidateQueries()
  await pass(10)
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([2, 0])
})

describe('refs and getters are read', () => {
  test('in the keys of defaults, and in their options', () => {
    client.setQueryDefaults(['a', ref(1)], { staleTime: ref(5) } as any)
    client.setMutationDefaults(['a', ref(1)], { retry: ref(2) } as any)
    expect(client.getQueryDefaults(['a', ref(1)])).toEqual({ staleTime: 5 })
    expect(client.getMutationDefaults(ref(['a', ref(1)]) as any)).toEqual({ retry: 2 })
  })

  test.each(['query', 'fetchQuery', 'prefetchQuery', 'ensureQueryData'])(
    'by %s',
    async (method) => {
      const options = () => ({ queryKey: [ref(1)], queryFn: () => 'new', staleTime: ref(Infinity) })
      await (client as any)[method](options)
      await (client as any)[method](() => ({ ...options(), queryFn: () => 'newer' }))
      expect(cached()).toEqual({ '[1]': 'new' })
    },
  )

  test('in filters, which then match no other query', async () => {
    for (const id of [1, 2, 3]) client.setQueryData([id], id)
    await client.invalidateQueries((() => ({ queryKey: [ref(1)] })) as any)
    client.removeQueries((() => ({ queryKey: [2] })) as any)
    const invalid = [1, 2, 3].map((id) => client.getQueryState([id])?.isInvalidated)
    expect(invalid).toEqual([true, undefined, false])
  })

  test('by setQueryData, whose updater is no getter', () => {
    client.setQueryData([ref(1)], 1)
    client.setQueryData([ref(1)], (old: any) => old + 1, { updatedAt: ref(5) } as any)
    expect(client.getQueryState([1])).toMatchObject({ data: 2, dataUpdatedAt: 5 })
  })

  test('in a list of queryOptions(), and by a prefetch', async () => {
    const id = ref(1)
    const queryFn = ({ queryKey }: any) => queryKey[1]
    const queries = [
      queryOptions({ queryKey: ['ref', id], queryFn }),
      queryOptions(() => ({ queryKey: ['getter', id.value], queryFn })),
    ]
    const results = inScope(() => useQueries({ queries } as any, client))
    inScope(() =>
      usePrefetchQuery({ queryKey: ['ahead', id], queryFn: ref(queryFn) } as any, client),
    )
    id.value = 2
    await pass(0)
    expect(results.value.map(({ data }: any) => data)).toEqual([2, 2])
    expect(client.getQueryData(['ahead', 2])).toBe(2)
  })
})

test.each(['useQuery', 'useQueries', 'useMutation', 'useIsFetching', 'useMutationState'] as const)(
  '%s warns outside any scope, in development',
  (name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const options = name === 'useQueries' ? { queries: [] } : { queryKey: [1], enabled: false }
    const use = () => (binding[name] as any)(options, client)
    inScope(use)
    vi.stubEnv('NODE_ENV', 'production')
    use()
    vi.unstubAllEnvs()
    expect(warn).not.toHaveBeenCalled()
    use()
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('effectScope().run()'))
  },
)

test('reactive state holds a client, a cache and a query as they are', () => {
  client.setQueryData(['a'], 1)
  const cache = client.getQueryCache()
  const held = [client, cache, cache.find({ queryKey: ['a'] })!] as const
  const state = reactive([...held] as const)
  held.forEach((each, index) => expect(state[index]).toBe(each))
  state[1].remove(state[2])
  expect(state[0].getQueryData(['a'])).toBeUndefined()
})
