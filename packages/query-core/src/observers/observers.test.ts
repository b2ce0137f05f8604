import { describe, expect, test, vi } from 'vitest'
import { answer, pass } from '../../../../tests/support/time'
import {
  MutationObserver,
  notifyManager,
  QueriesObserver,
  QueryCache,
  QueryClient,
  QueryObserver,
} from '../index'

const queryKey = ['a']

describe('a listener that throws is reported, and everyone else is told', () => {
  const error = new Error('listener')
  const throwing = () => {
    throw error
  }
  const reports = () => {
    const reportError = vi.fn()
    vi.stubGlobal('reportError', reportError)
    return reportError
  }

  test('on a query, its cache and the cache’s callbacks', async () => {
    const reportError = reports()
    const onSettled = vi.fn()
    const client = new QueryClient({
      queryCache: new QueryCache({ onSuccess: throwing, onSettled }),
    })
    const observe = () => new QueryObserver(client, { queryKey, queryFn: answer('data') })
    const [first, second, cacheListener] = [observe(), vi.fn(), vi.fn()]
    first.subscribe(throwing)
    observe().subscribe(second)
    client.getQueryCache().subscribe(throwing)
    client.getQueryCache().subscribe(cacheListener)
    await pass(10)
    expect(second.mock.lastCall![0].data).toBe('data')
    expect(cacheListener.mock.lastCall![0].action.type).toBe('success')
    expect(onSettled).toHaveBeenCalledOnce()
    expect([client.getQueryState(queryKey)!.status, client.isFetching()]).toEqual(['success', 0])
    expect(reportError).toHaveBeenCalledWith(error)
  })

  test('on a mutation', async () => {
    const reportError = reports()
    const observer = new MutationObserver(new QueryClient(), { mutationFn: async () => 'saved' })
    const second = vi.fn()
    observer.subscribe(throwing)
    observer.subscribe(second)
    expect(await observer.mutate()).toBe('saved')
    expect(second.mock.lastCall![0].status).toBe('success')
    expect(reportError).toHaveBeenCalledWith(error)
  })

  test('in a batch of notifications, with the console where there is no reportError', async () => {
    vi.stubGlobal('reportError', undefined)
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const second = vi.fn()
    notifyManager.batch(() => [throwing, second].forEach(notifyManager.schedule))
    await pass(0)
    expect(second).toHaveBeenCalledOnce()
    expect(logged).toHaveBeenCalledExactlyOnceWith(error)
  })
})

describe('QueryObserver', () => {
  test('notifies only for the fields that were read', async () => {
    const client = new QueryClient()
    const observer = new QueryObserver(client, {
      queryKey,
      queryFn: answer('same'),
      initialData: 'same',
    })
    expect(observer.trackResult(observer.getCurrentResult()).data).toBe('same')
    const listener = vi.fn()
    observer.subscribe(listener)
    await pass(10)
    expect(listener).not.toHaveBeenCalled()
    client.setQueryData(queryKey, 'other')
    expect(listener).toHaveBeenCalledOnce()
  })

  test('runs select once per data, and shares its output', () => {
    const client = new QueryClient()
    const select = vi.fn((data: any) => ({ n: data.n }))
    const observer = new QueryObserver(client, {
      queryKey,
      enabled: false,
      initialData: { n: 1 },
      select,
    })
    observer.subscribe(() => {})
    const { data } = observer.getCurrentResult()
    void client.invalidateQueries()
    client.setQueryData(queryKey, { n: 1, other: true })
    expect(observer.getCurrentResult().data).toBe(data)
    expect(select).toHaveBeenCalledTimes(2)
  })

  test('has results that a library can add a field to, without causing notifications', () => {
    const observer = new QueryObserver(new QueryClient(), { queryKey, enabled: false })
    const listener = vi.fn()
    observer.subscribe(listener)
    const tracked: any = observer.trackResult(observer.getCurrentResult())
    tracked.trpc = { path: 'a' }
    observer.updateResult()
    expect({ ...tracked }.trpc).toEqual({ path: 'a' })
    expect(listener).not.toHaveBeenCalled()
  })

  test('gives every listener the newest result when one of them writes', () => {
    const client = new QueryClient()
    const observer = new QueryObserver(client, { queryKey, enabled: false })
    const second = vi.fn()
    observer.subscribe(({ data }) => data === 1 && client.setQueryData(queryKey, 2))
    observer.subscribe(second)
    client.setQueryData(queryKey, 1)
    expect(second.mock.lastCall![0].data).toBe(2)
  })
})

describe('QueriesObserver', () => {
  const queries = (...ids: number[]) => ids.map((id) => ({ queryKey: [id], queryFn: answer(id) }))

  test('keeps a key’s observer wherever it moves, and lets go of the rest', async () => {
    const client = new QueryClient()
    const observer = new QueriesObserver(client, queries(1, 2))
    const unsubscribe = observer.subscribe(() => {})
    const [, second] = observer.getObservers()
    observer.setQueries(queries(2, 3))
    await pass(10)
    const observerCounts = () =>
      client
        .getQueryCache()
        .getAll()
        .map((query) => query.getObserversCount())
    expect(observer.getObservers()[0]).toBe(second)
    expect(observer.getCurrentResult().map(({ data }) => data)).toEqual([2, 3])
    expect(observerCounts()).toEqual([0, 1, 1])
    unsubscribe()
    expect(observerCounts()).toEqual([0, 0, 0])
  })

  test('never changes a list that it has given out', async () => {
    const lists: any[] = []
    new QueriesObserver(new QueryClient(), queries(1, 2)).subscribe((list) => lists.push(list))
    await pass(10)
    expect(lists.slice(-2).map((list) => list.map(({ data }: any) => data))).toEqual([
      [1, undefined],
      [1, 2],
    ])
  })

  test('fills every place of a repeated key from one request, and warns', async () => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const [query] = queries(1)
    const observer = new QueriesObserver(new QueryClient(), [query!, query!])
    observer.subscribe(() => {})
    await pass(10)
    expect(observer.getCurrentResult().map(({ data }) => data)).toEqual([1, 1])
    expect(query!.queryFn).toHaveBeenCalledOnce()
    expect(warned).toHaveBeenCalledOnce()
  })
})

test('the combiner of one render takes later lists', async () => {
  const queries = [{ queryKey, queryFn: answer('data') }]
  const combine = vi.fn((results: any[]) => results.map(({ data }) => data))
  const observer = new QueriesObserver(new QueryClient(), queries, { combine })
  const [, combined, tracked] = observer.getOptimisticResult(queries, combine)
  let shown = combined(tracked())
  expect([combined(tracked()), combine.mock.calls.length]).toEqual([[undefined], 1])
  observer.subscribe((results) => (shown = combined(results)))
  await pass(10)
  expect(shown).toEqual(['data'])
})

test('assigning to the state of an empty query or an idle mutation changes no other', () => {
  const build = (client = new QueryClient()) => ({
    query: client.getQueryCache().build(client, { queryKey }),
    mutation: client.getMutationCache().build(client, {}),
  })
  const changed = build()
  changed.query.state.data = changed.mutation.state.data = 'assigned'
  const { query, mutation } = build()
  changed.query.reset()
  const seen = [query, mutation, changed.query].map(({ state }) => state.data)
  expect(seen).toEqual([undefined, undefined, undefined])
})

test('a placeholder follows a changed select', () => {
  const options = { queryKey, enabled: false, placeholderData: 1 }
  const observer = new QueryObserver(new QueryClient(), { ...options, select: (n) => `old ${n}` })
  observer.setOptions({ ...options, select: (n) => `new ${n}` })
  expect(observer.getCurrentResult()).toMatchObject({ data: 'new 1', isPlaceholderData: true })
})
