import fc from 'fast-check'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { answer, counter, pass, sleep } from '../../../../tests/support/time'
import {
  CancelledError,
  dehydrate,
  hydrate,
  InfiniteQueryObserver,
  onlineManager,
  QueryClient,
  QueryObserver,
  type InfiniteData,
} from '../index'

const queryKey = ['a']
let client: QueryClient
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
})

function watch(options: object) {
  const observer = new QueryObserver(client, { queryKey, ...options })
  const seen: unknown[] = []
  const unsubscribe = observer.subscribe(({ data, isStale }) => seen.push([data, isStale]))
  return { observer, seen, unsubscribe }
}

describe('an invalidation during a fetch', () => {
  test('shows the old response as stale, refetches, and resolves on the new one', async () => {
    const { seen } = watch({ queryFn: counter() })
    await pass(5)
    const dataOnResolve = client.invalidateQueries().then(() => client.getQueryData(queryKey))
    await pass(15)
    expect(seen).toContainEqual([1, true])
    expect(seen).not.toContainEqual([1, false])
    expect(seen.at(-1)).toEqual([2, false])
    expect(await dataOnResolve).toBe(2)
  })

  test('costs one more request, however often it is repeated', async () => {
    const queryFn = counter()
    watch({ queryFn })
    for (let i = 0; i < 5; i++) void client.invalidateQueries({}, { cancelRefetch: false })
    await pass(100)
    expect(queryFn).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['nobody observes', () => void client.invalidateQueries(), false],
    ['it asked for no refetch', () => void client.invalidateQueries({ refetchType: 'none' }), true],
  ])('leaves the data stale when %s', async (_, invalidate, observed) => {
    const queryFn = counter()
    void client.prefetchQuery({ queryKey, queryFn })
    if (observed) watch({ queryFn })
    invalidate()
    await pass(100)
    expect(client.getQueryState(queryKey)).toMatchObject({ data: 1, isInvalidated: true })
  })

  test('does not refetch for an observer that has left', async () => {
    const queryFn = counter()
    const { unsubscribe } = watch({ queryFn })
    const invalidated = client.invalidateQueries()
    unsubscribe()
    await pass(100)
    await invalidated
    expect(queryFn).toHaveBeenCalledOnce()
  })

  test('is honoured for those who come later', async () => {
    const queryFn = counter()
    const early = client.query({ queryKey, queryFn })
    void client.invalidateQueries()
    const late = client.query({ queryKey, queryFn })
    await pass(20)
    expect([await early, await late]).toEqual([1, 2])
  })

  test('survives a cancel', async () => {
    client.setQueryData(queryKey, 0)
    void client.prefetchQuery({ queryKey, queryFn: counter(), staleTime: 0 })
    void client.invalidateQueries()
    await client.cancelQueries()
    expect(client.getQueryState(queryKey)).toMatchObject({ data: 0, isInvalidated: true })
  })

  test('costs nothing while the request has yet to leave', async () => {
    client.mount()
    onlineManager.setOnline(false)
    const { seen } = watch({ queryFn: counter() })
    await client.invalidateQueries()
    onlineManager.setOnline(true)
    await pass(100)
    client.unmount()
    expect(seen.at(-1)).toEqual([1, false])
  })

  test('never leaves an observer with old data, whatever the schedule', async () => {
    const step = fc.record({
      kind: fc.constantFrom('change', 'join', 'page', 'remount', 'refetch'),
      wait: fc.nat(25),
    })
    const property = fc.asyncProperty(fc.array(step), fc.boolean(), async (steps, usesSignal) => {
      client.clear()
      let version = 0
      const observer = new InfiniteQueryObserver(client, {
        queryKey,
        queryFn: (context) => (usesSignal && context.signal, answer(version)()),
        initialPageParam: 0,
        getNextPageParam: (_page, pages) => pages.length,
      })
      let unsubscribe = observer.subscribe(() => {})
      for (const { kind, wait } of steps) {
        if (kind === 'page') void observer.fetchNextPage()
        else if (kind === 'refetch') void observer.refetch()
        else if (kind === 'remount') {
          unsubscribe()
          unsubscribe = observer.subscribe(() => {})
        } else {
          version++
          void client.invalidateQueries({}, { cancelRefetch: kind === 'change' })
        }
        await pass(wait)
      }
      await pass(1000)
      unsubscribe()
      const { data, isStale, isFetching } = observer.getCurrentResult()
      expect([new Set(data!.pages), isStale, isFetching]).toEqual([
        new Set([version]),
        false,
        false,
      ])
    })
    await fc.assert(property, { seed: 1, numRuns: 500 })
  })
})

describe('an observer leaving', () => {
  const abortable = () =>
    vi.fn(({ signal }) => sleep(10).then(() => (signal.aborted ? 'aborted' : 'data')))

  test.each(['query', 'fetchQuery', 'ensureQueryData'] as const)(
    'does not stop a fetch that %s waits for',
    async (method) => {
      for (const observerFirst of [true, false]) {
        client.clear()
        const options = { queryKey, queryFn: abortable() }
        const early = observerFirst ? watch(options) : undefined
        const loaded = client[method](options)
        ;(early ?? watch(options)).unsubscribe()
        await pass(10)
        expect(await loaded).toBe('data')
        expect(options.queryFn).toHaveBeenCalledOnce()
      }
    },
  )

  test('does not stop its retries either', async () => {
    const queryFn = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue('data')
    const loaded = client.query({ queryKey, queryFn, retry: 1 })
    watch({ queryFn }).unsubscribe()
    await pass(1000)
    expect(await loaded).toBe('data')
  })

  test('aborts a fetch that was only its own', () => {
    const queryFn = abortable()
    watch({ queryFn }).unsubscribe()
    expect(queryFn.mock.calls[0]![0].signal.aborted).toBe(true)
    expect(client.getQueryState(queryKey)).toMatchObject({ status: 'pending', fetchStatus: 'idle' })
  })
})

describe('cancelling', () => {
  test('keeps what was written during the fetch, and answers the caller with it', async () => {
    const loaded = client.query({ queryKey, queryFn: counter() })
    client.setQueryData(queryKey, 'written')
    await client.cancelQueries()
    await pass(10)
    expect([await loaded, client.getQueryData(queryKey)]).toEqual(['written', 'written'])
  })

  test('rejects the caller when there is no data', async () => {
    const loaded = client.query({ queryKey, queryFn: counter() })
    void client.cancelQueries()
    await expect(loaded).rejects.toBeInstanceOf(CancelledError)
  })

  test('from a success listener does not undo the success', async () => {
    const { observer } = watch({ queryFn: counter() })
    observer.subscribe(() => void client.cancelQueries())
    await pass(10)
    expect(client.getQueryData(queryKey)).toBe(1)
  })
})

describe('page races', () => {
  let version: string
  async function twoPages() {
    version = 'old'
    const observer = new InfiniteQueryObserver(client, {
      queryKey,
      queryFn: ({ pageParam }) => answer(`${version} ${pageParam}`)(),
      initialPageParam: 0,
      getNextPageParam: (_page, _pages, param) => param + 1,
      getPreviousPageParam: (_page, _pages, param) => param - 1,
    })
    observer.subscribe(() => {})
    await pass(10)
    void observer.fetchNextPage()
    await pass(10)
    version = 'new'
    return observer
  }
  const pages = () => client.getQueryData<InfiniteData<string>>(queryKey)!.pages

  test.each([
    ['fetchNextPage', ['edited', 'old 1', 'new 2']],
    ['fetchPreviousPage', ['new -1', 'edited', 'old 1']],
  ] as const)('%s joins the data as it is on arrival', async (method, expected) => {
    void (await twoPages())[method]()
    client.setQueryData(queryKey, { pages: ['edited', 'old 1'], pageParams: [0, 1] })
    await pass(10)
    expect(pages()).toEqual(expected)
  })

  test('a refetch that a page interrupts still happens, and is what its caller waits for', async () => {
    const observer = await twoPages()
    const pagesOnResolve = client.refetchQueries().then(pages)
    void observer.fetchNextPage()
    await pass(10)
    expect(pages()).toEqual(['old 0', 'old 1', 'new 2'])
    expect(observer.getCurrentResult()).toMatchObject({ isStale: true, isRefetching: true })
    await pass(30)
    expect(await pagesOnResolve).toEqual(['new 0', 'new 1', 'new 2'])
    expect(observer.getCurrentResult().isStale).toBe(false)
  })

  test('a new page does not make invalidated pages fresh', async () => {
    const observer = await twoPages()
    await client.invalidateQueries({ refetchType: 'none' })
    void observer.fetchNextPage()
    await pass(100)
    expect(observer.getCurrentResult().isStale).toBe(true)
  })

  test('a new page leaves fresh the pages that were hydrated after an invalidation', async () => {
    const observer = await twoPages()
    await client.invalidateQueries({ refetchType: 'none' })
    await pass(1)
    const server = new QueryClient()
    server.setQueryData(queryKey, { pages: ['hydrated'], pageParams: [0] })
    hydrate(client, dehydrate(server))
    void observer.fetchNextPage()
    await pass(10)
    expect([pages(), observer.getCurrentResult().isStale]).toEqual([['hydrated', 'new 1'], false])
  })

  test('a page asked for as a refetch ends causes no second refetch', async () => {
    const observer = await twoPages()
    void observer.refetch()
    const stop = observer.subscribe(
      ({ isFetching }) => isFetching || (stop(), observer.fetchNextPage()),
    )
    await pass(30)
    expect(observer.getCurrentResult()).toMatchObject({ isFetching: false, isStale: false })
    expect(pages()).toEqual(['new 0', 'new 1', 'new 2'])
  })
})
