import fc from 'fast-check'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { OPEN, reportedErrors, Task, task } from '../../../../../tests/support/entities'
import { answer, failure, pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  AutoSyncObserver,
  dehydrate,
  environmentManager,
  hydrate,
  InfiniteQueryObserver,
  mergeThreeWay,
  onlineManager,
  QueryClient,
  QueryObserver,
  skipToken,
  subscribedQuery,
  type SubscriptionContext,
} from '../../index'

const queryKey = ['live']
let client: QueryClient
/** One for each call of `subscribe`. */
let calls: Array<SubscriptionContext<any>>
let cleanup: ReturnType<typeof vi.fn<() => void>>

beforeEach(() => {
  client = new QueryClient()
  calls = []
  cleanup = vi.fn()
})

const live = (options = {}): any =>
  subscribedQuery({
    queryKey,
    subscribe: (context) => (calls.push(context), cleanup),
    ...options,
  })
const open = () => calls.filter(({ signal }) => !signal.aborted)
const update = (updater: unknown) => calls.at(-1)!.update(updater)
const add = (item: unknown) => update((list?: unknown[]) => list && [...list, item])
const data = () => client.getQueryData<any>(queryKey)
const state = () => client.getQueryState(queryKey)!
const observe = (options: any) => new QueryObserver(client, options).subscribe(() => {})

function pretendServer() {
  environmentManager.setIsServer(() => true)
  onTestFinished(() => environmentManager.setIsServer(() => false))
}

describe('the subscription', () => {
  test('is one for all observers, and ends with the last', async () => {
    const stops = [observe(live()), observe(live())]
    await pass()
    expect(calls).toMatchObject([{ client, queryKey, isReconnect: false }])
    stops[0]!()
    await pass()
    expect(open()).toHaveLength(1)
    stops[1]!()
    await pass()
    expect(open()).toEqual([])
    expect(cleanup).toHaveBeenCalledOnce()
  })

  test('stays when its observer leaves and comes back at once', async () => {
    const stop = observe(live())
    await pass()
    stop()
    observe(live())
    await pass()
    expect(calls).toHaveLength(1)
    expect(cleanup).not.toHaveBeenCalled()
  })

  test('follows the key, and not a new function', async () => {
    const { observer } = watch(client, live())
    await pass()
    observer.setOptions(live())
    await pass()
    observer.setOptions(live({ queryKey: ['other'] }))
    await pass()
    expect(calls.map(({ queryKey, signal }) => [queryKey, signal.aborted])).toEqual([
      [['live'], true],
      [['other'], false],
    ])
  })

  test('is not opened for a disabled observer, a plain one or a prefetch', async () => {
    const { observer } = watch(client, live({ enabled: false }))
    observe({ queryKey, queryFn: answer(1) })
    observe(live({ queryKey: ['skipped'], queryFn: skipToken }))
    void client.prefetchQuery(live({ queryKey: ['other'], queryFn: answer(1) }))
    await pass(10)
    expect(calls).toEqual([])
    observer.setOptions(live({ enabled: (query: any) => query.state.data !== 'over' }))
    await pass()
    expect(open()).toHaveLength(1)
    update('over')
    await pass()
    expect(open()).toEqual([])
  })

  test('is not opened on a server', async () => {
    pretendServer()
    observe(live({ queryFn: answer(1) }))
    observe(live({ queryKey: ['no function'] }))
    await pass(10)
    expect([calls, data(), client.isFetching()]).toEqual([[], 1, 0])
    await expect(client.fetchQuery(live({ queryKey: ['other'] }))).rejects.toThrow(
      '["other"] has no queryFn, and a server opens no subscription',
    )
  })

  test('can do nothing once it has ended, and a late cleanup is called', async () => {
    const queryFn = answer(1)
    const subscribe = (context: any) => (calls.push(context), answer(cleanup, 50)())
    const stop = observe(live({ queryFn, subscribe }))
    await pass(10)
    stop()
    await pass()
    update(2)
    void calls[0]!.resync()
    calls[0]!.reconnect(new Error('late'))
    await pass(60_000)
    expect([data(), calls.length, queryFn.mock.calls.length]).toEqual([1, 1, 1])
    expect(cleanup).toHaveBeenCalledOnce()
  })

  test('ends at once when the cache is cleared, and opens again with the query', async () => {
    const { observer } = watch(client, live())
    await pass()
    client.clear()
    update('of the old user')
    expect([open(), data()]).toEqual([[], undefined])
    observer.setOptions(live())
    await pass()
    expect(open()).toHaveLength(1)
  })

  test('leaves its data stale, as events are missed from then on', async () => {
    const options = live({ queryFn: answer(1), staleTime: Infinity })
    const stop = observe(options)
    await pass(10)
    stop()
    await pass()
    expect(options.queryFn).toHaveBeenCalledOnce()
    observe(options)
    await pass(10)
    expect(options.queryFn).toHaveBeenCalledTimes(2)
  })

  test('must be a function', () => {
    expect(() => subscribedQuery({ queryKey } as any)).toThrow('with a subscribe function')
  })
})

describe('an update', () => {
  test('during a fetch is shown, and applied again to the response', async () => {
    const queryFn = remote()
    const { observer } = watch(client, live({ queryFn }))
    await pass()
    add('b')
    await queryFn.answer(0, ['a'])
    expect(data()).toEqual(['a', 'b'])
    const refetched = observer.refetch()
    add('c')
    expect(data()).toEqual(['a', 'b', 'c'])
    await queryFn.answer(1, ['A', 'B'])
    expect((await refetched).data).toEqual(['A', 'B', 'c'])
    expect(state().isInvalidated).toBe(false)
  })

  test('counts once, in whichever promise turn around the response it comes', async () => {
    for (let turns = 0; turns < 12; turns++) {
      client = new QueryClient()
      let respond!: (value: number) => void
      observe(live({ initialData: 0, queryFn: () => new Promise((end) => (respond = end)) }))
      await pass()
      respond(10)
      for (let i = 0; i < turns; i++) await Promise.resolve()
      update((n: number) => n + 1)
      await pass()
      expect(data()).toBe(11)
    }
  })

  test('counts once, in any schedule of events, requests, failures and answers', async () => {
    const steps = fc.constantFrom('event', 'refetch', 'resync', 'answer', 'fail', 'cancel', 'wait')
    const schedule = fc.asyncProperty(fc.array(steps, { maxLength: 25 }), async (steps) => {
      client = new QueryClient()
      let count = 0
      const requests: Array<{ answer(): void; fail(): void }> = []
      const queryFn = () =>
        new Promise((resolve, fail) => {
          const read = count
          requests.push({ answer: () => resolve(read), fail })
        })
      const stop = observe(live({ queryFn, initialData: 0, retryDelay: 10 }))
      for (const step of steps) {
        await pass(step === 'wait' ? 10 : 0)
        if (step === 'event') update((count++, (n: number) => n + 1))
        if (step === 'refetch') void client.refetchQueries()
        if (step === 'resync') void calls.at(-1)!.resync()
        if (step === 'cancel') void client.cancelQueries()
        if (step === 'answer' || step === 'fail') requests.shift()?.[step]()
        await pass()
        expect(data()).toBe(count)
      }
      stop()
    })
    await fc.assert(schedule, { seed: 1, numRuns: 150 })
  })

  test('does not make up for an invalidation, or for the first load', async () => {
    watch(client, live({ queryFn: remote() }))
    await pass()
    update(['only the newest'])
    await client.cancelQueries()
    expect([data(), state().isInvalidated]).toEqual([['only the newest'], true])
    add('another')
    expect(state().isInvalidated).toBe(true)
  })

  test('that throws on the response is reported, and leaves that stale', async () => {
    const errors = reportedErrors()
    const queryFn = remote()
    watch(client, live({ queryFn }))
    await pass()
    update((old: any) => old && old.missing.field)
    await queryFn.answer(0, {})
    expect([data(), state().isInvalidated, errors().length]).toEqual([{}, true, 1])
  })

  test('goes under a pending layer, and through select', async () => {
    const options = live({ initialData: ['a'], select: (list: string[]) => list.join('') })
    const { seen } = watch(client, options)
    const mutationFn = remote()
    const optimistic = (_: unknown, patch: any) => patch(queryKey, (list: any) => [...list, '!'])
    submit(client, { mutationFn, optimistic })
    await pass()
    add('b')
    await mutationFn.refuse(0)
    expect(seen).toEqual(['a', 'a!', 'ab!', 'ab'])
  })

  test('reaches entities, as a put does, also during a fetch', async () => {
    const queryFn = remote()
    watch(client, live({ queryFn, entities: OPEN }))
    watch(client, { queryKey: ['one'], initialData: task(1), entities: Task.one() })
    await pass()
    Task.put(calls[0]!.client, task(2))
    await queryFn.answer(0, [task(1)])
    expect(data()).toEqual([task(1), task(2)])
    update(([first, second]: any) => [{ ...first, title: 'new' }, second])
    expect(client.getQueryData(['one'])).toEqual(task(1, { title: 'new' }))
  })

  test('is merged into a draft', async () => {
    const editor = new AutoSyncObserver<any>(client, {
      queryOptions: live({ queryFn: answer({ title: 'a', notes: 'a' }) }),
      mutationOptions: { mutationFn: remote() },
      merge: mergeThreeWay,
    })
    onTestFinished(editor.subscribe(() => {}))
    await pass(10)
    editor.getCurrentResult().setDraft({ title: 'mine', notes: 'a' })
    update({ title: 'a', notes: 'theirs' })
    await pass()
    expect(editor.getCurrentResult().draft).toEqual({ title: 'mine', notes: 'theirs' })
  })

  test('is applied to data that a server is still streaming to the page', async () => {
    const server = new QueryClient()
    void server.prefetchQuery(live({ queryFn: answer(['a']) }))
    hydrate(client, dehydrate(server, { shouldDehydrateQuery: () => true }))
    watch(client, live({ queryFn: remote() }))
    await pass()
    add('b')
    await pass(10)
    expect(data()).toEqual(['a', 'b'])
  })
})

describe('in an infinite query', () => {
  const raise = () =>
    update((old: any) => ({ ...old, pages: old.pages.map((page: number) => page + 1) }))

  async function onePage() {
    const queryFn = remote()
    const paging = { initialPageParam: 0, getNextPageParam: (...[, , at]: any[]) => at + 1 }
    const { observer } = watch(client, live({ queryFn, ...paging }), InfiniteQueryObserver)
    await queryFn.answer(0, 10)
    return { queryFn, observer }
  }

  test('an update counts once in the old pages, a further page, and a refetch', async () => {
    const { queryFn, observer } = await onePage()
    void observer.fetchNextPage()
    raise()
    await queryFn.answer(1, 20)
    expect(data().pages).toEqual([11, 21])
    void observer.refetch()
    await queryFn.answer(2, 11)
    raise()
    await queryFn.answer(3, 21)
    expect(data().pages).toEqual([12, 22])
  })

  test('what else is written while a page loads is kept, and the data is stale', async () => {
    const { queryFn, observer } = await onePage()
    void observer.fetchNextPage()
    client.setQueryData(queryKey, { pages: [100], pageParams: [0] })
    raise()
    await queryFn.answer(1, 20)
    expect([data().pages, state().isInvalidated]).toEqual([[101, 20], true])
  })
})

describe('resync', () => {
  test('is not answered by a request from before it', async () => {
    const queryFn = remote()
    watch(client, live({ queryFn }))
    await pass()
    const resynced = calls[0]!.resync().then(data)
    await queryFn.answer(0, 'before')
    await queryFn.answer(1, 'after')
    expect(await resynced).toBe('after')
  })

  test('leaves a failure to the query', async () => {
    const queryFn = remote()
    watch(client, live({ queryFn, initialData: 1 }))
    await pass()
    const resynced = calls[0]!.resync()
    await queryFn.refuse(0)
    await resynced
    expect(state()).toMatchObject({ data: 1, status: 'error' })
  })
})

describe('with no queryFn', () => {
  test('the query is pending and idle until the first update, and nothing fetches it', async () => {
    const { observer } = watch(client, live({ staleTime: 0 }))
    await pass()
    await Promise.all([observer.refetch(), client.invalidateQueries(), calls[0]!.resync()])
    expect(state()).toMatchObject({ status: 'pending', fetchStatus: 'idle', error: null })
    update(1)
    await Promise.all([observer.refetch(), client.invalidateQueries(), calls[0]!.resync()])
    expect(state()).toMatchObject({ data: 1, status: 'success', fetchStatus: 'idle' })
    expect(calls).toHaveLength(1)
  })

  test('a fetch by its key alone does not wait for a subscription that has ended', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    observe(live())()
    await pass()
    await expect(client.fetchQuery({ queryKey })).rejects.toThrow('Missing queryFn')
  })

  test('a default one is used', async () => {
    client.setQueryDefaults(queryKey, { queryFn: answer('default') })
    watch(client, live())
    await pass(10)
    expect(data()).toBe('default')
  })

  test('fetchQuery subscribes until the first update, and an observer can take that over', async () => {
    const fetched = client.fetchQuery(live())
    await pass()
    update(1)
    expect(await fetched).toBe(1)
    await pass(500)
    const stop = observe(live())
    await pass(5000)
    expect([calls.length, open().length]).toEqual([1, 1])
    stop()
    void client.fetchQuery(live({ queryKey: ['alone'] }))
    await pass()
    update(2)
    await pass(1000)
    expect([calls.length, open().length]).toEqual([2, 0])
  })

  test('a failure before the first update is the error of the query, until an update', async () => {
    const error = new Error('refused')
    watch(client, live({ onSubscriptionError: () => {} }))
    await pass()
    calls[0]!.reconnect(error)
    expect(state()).toMatchObject({ status: 'error', error })
    await pass(1000)
    update(1)
    calls[1]!.reconnect(error)
    expect(state()).toMatchObject({ status: 'success', data: 1, error: null })
  })

  test('such a failure rejects fetchQuery, which then leaves nothing open', async () => {
    const subscribe = vi.fn(() => Promise.reject(new Error('refused')))
    const fetched = client.fetchQuery(live({ subscribe, onSubscriptionError: () => {} }))
    await expect(fetched).rejects.toThrow('refused')
    await pass(60_000)
    expect(subscribe).toHaveBeenCalledOnce()
  })
})

describe('a connection that fails', () => {
  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
    ['rejects with nothing', () => Promise.reject()],
  ])('is reported and tried again, ever more slowly, if it %s', async (_, fail) => {
    const errors = reportedErrors()
    vi.spyOn(Math, 'random').mockReturnValue(1)
    const start = Date.now()
    const times: number[] = []
    const subscribe = () => (times.push((Date.now() - start) / 1000), fail())
    const stop = observe(live({ queryFn: answer(1), subscribe }))
    await pass(100_000)
    stop()
    await pass(100_000)
    expect(times).toEqual([0, 1, 3, 7, 15, 31, 61, 91])
    expect(errors()).toHaveLength(8)
    expect(state()).toMatchObject({ data: 1, status: 'success' })
  })

  test('is cleaned up first, and the next knows of the gap', async () => {
    const errors = reportedErrors()
    const reconnectDelay = vi.fn(() => 100)
    watch(client, live({ reconnectDelay }))
    for (const lasts of [0, 100, 20_000]) {
      await pass(lasts)
      calls.at(-1)!.reconnect()
      expect(open()).toEqual([])
    }
    await pass(100)
    expect(calls.map(({ isReconnect }) => isReconnect)).toEqual([false, true, true, true])
    expect(reconnectDelay.mock.calls.map(([count]: unknown[]) => count)).toEqual([0, 1, 0])
    expect([cleanup.mock.calls.length, errors()]).toEqual([3, []])
  })

  test('can give up, until the query is refetched', async () => {
    const onSubscriptionError = vi.fn()
    const options = live({ queryFn: answer(1), reconnectDelay: false, onSubscriptionError })
    const { observer } = watch(client, options)
    await pass(10)
    calls[0]!.reconnect('forbidden')
    await pass(60_000)
    expect([calls.length, onSubscriptionError.mock.calls]).toEqual([1, [['forbidden']]])
    void observer.refetch()
    await pass()
    expect(open()).toHaveLength(1)
  })

  test('that has given up is not revived by the retries of its own resync', async () => {
    const subscribe = vi.fn(({ resync }) => (resync(), Promise.reject(new Error('forbidden'))))
    const failing = { queryFn: failure(), reconnectDelay: false, onSubscriptionError() {} }
    observe(live({ ...failing, subscribe }))
    await pass(120_000)
    expect(subscribe).toHaveBeenCalledOnce()
  })

  test('waits for the network, and no longer', async () => {
    watch(client, live({ initialData: 1, reconnectDelay: 1000 }))
    await pass()
    onlineManager.setOnline(false)
    calls[0]!.reconnect()
    await pass(60_000)
    expect(calls).toHaveLength(1)
    onlineManager.setOnline(true)
    expect(open()).toMatchObject([{ isReconnect: true }])
  })

  test('says nothing of its own abort, but reports a cleanup that throws', async () => {
    const errors = reportedErrors()
    const subscribe = ({ signal }: any) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
    cleanup.mockImplementation(() => {
      throw new Error('in cleanup')
    })
    const stops = [observe(live({ subscribe })), observe(live({ queryKey: ['other'] }))]
    await pass()
    for (const stop of stops) stop()
    await pass()
    expect(errors()).toEqual(['in cleanup'])
  })
})
