import fc from 'fast-check'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { answer, counter, failure, pass, sleep } from '../../../../tests/support/time'
import { remote, submit, watch } from '../../../../tests/support/writes'
import {
  AutoSyncObserver,
  dehydrate,
  focusManager,
  hydrate,
  InfiniteQueryObserver,
  MutationObserver,
  onlineManager,
  optimisticCreate,
  QueryClient,
  QueryObserver,
} from '../index'
import { InspectionPort, PersistencePort } from '../internal'

let client: QueryClient
let port: InspectionPort
let traces: any[]
let stop: () => void

function begin() {
  client = new QueryClient()
  port = new InspectionPort(client)
  traces = []
  stop = port.trace((trace) => traces.push(trace))
}

beforeEach(() => {
  begin()
  client.mount()
  return () => client.unmount()
})

const fetches = () => traces.filter(({ subject }) => subject.cause)
const outcomes = () => fetches().map(({ outcome }) => outcome)
const causes = () =>
  fetches().map(({ subject: { cause, invalidatedBy } }) =>
    [cause, ...invalidatedBy.map(({ mutationId }: any) => mutationId)].join(' '),
  )
const watchLoaded = (options = {}) =>
  watch(client, { queryKey: ['a'], queryFn: counter(), initialData: 0, ...options })
const adds = (amount: number) => (_: unknown, patch: any) => patch(['a'], (n: number) => n + amount)

describe('causes', () => {
  test('of an observer', async () => {
    const options = { queryKey: ['a'], queryFn: counter(), staleTime: 0 }
    const { observer } = watch(client, options)
    for (const step of [
      () => focusManager.setFocused(true),
      () => (onlineManager.setOnline(false), onlineManager.setOnline(true)),
      () => observer.refetch(),
      () => client.invalidateQueries(),
      () => client.refetchQueries(),
      () => observer.setOptions({ ...options, queryKey: ['b'], refetchInterval: 100 }),
    ]) {
      await pass(10)
      void step()
    }
    await pass(110)
    expect(causes().join()).toBe(
      'mount,focus,reconnect,manual,invalidation,manual,options,interval',
    )
  })

  test('of the client, a suspended render, a page and a server', async () => {
    const options = (name: string) => ({ queryKey: [name], queryFn: counter() })
    void client.prefetchQuery(options('a'))
    void client.query(options('b'))
    void new QueryObserver(client, options('c')).fetchOptimistic(options('c'))
    const paging = { initialData: { pages: [0], pageParams: [0] }, getNextPageParam: () => 1 }
    void watch(
      client,
      { ...options('d'), ...paging },
      InfiniteQueryObserver,
    ).observer.fetchNextPage()
    const server = new QueryClient()
    void server.prefetchQuery(options('e'))
    hydrate(client, dehydrate(server, { shouldDehydrateQuery: () => true }))
    await pass(10)
    expect(causes()).toEqual(['prefetch', 'query', 'suspense', 'page', 'server'])
  })

  const invalidate = () => client.invalidateQueries({ queryKey: ['a'] })
  test.each([
    ['invalidates', { invalidates: [['a']] }, {}],
    ['onSuccess', { onSuccess: invalidate }, {}],
    ['onSettled', { onSettled: invalidate }, {}],
    ['onError', { mutationFn: failure(), onError: invalidate }, {}],
    ['the onSuccess of mutate', {}, { onSuccess: invalidate }],
  ])(
    'name the mutation that invalidated by %s, and no bystander',
    async (_, options, callbacks) => {
      watchLoaded()
      submit(client, { mutationFn: answer(1, 5), onSuccess: () => sleep(1000) })
      const observer = new MutationObserver<any>(client, { mutationFn: answer(1), ...options })
      observer.subscribe(() => {})
      observer.mutate(undefined, callbacks).catch(() => {})
      await pass(50)
      void invalidate()
      expect(causes()).toEqual(['invalidation 2', 'invalidation'])
    },
  )

  test('name every mutation of a burst', async () => {
    watchLoaded()
    for (const ms of [10, 20, 30])
      submit(client, { mutationFn: answer(1, ms), invalidates: [['a']] })
    await pass(50)
    expect(causes()).toEqual(['invalidation 1 2 3'])
  })

  test('name the mutation behind a later mount, unless data was written since', async () => {
    for (const key of ['a', 'b']) client.setQueryData([key], 0)
    submit(client, { mutationFn: answer(1), invalidates: [['a'], ['b']] })
    await pass(10)
    client.setQueryData(['b'], 1)
    for (const key of ['a', 'b'])
      watch(client, { queryKey: [key], queryFn: counter(), staleTime: 0 })
    expect(causes()).toEqual(['mount 1', 'mount'])
  })

  test('of the refetch for a response that overlapped a write', async () => {
    void watchLoaded().observer.refetch()
    submit(client, { mutationFn: answer(1, 30), optimistic: adds(1) })
    await pass(50)
    expect(causes()).toEqual(['manual', 'follow-up'])
    expect(outcomes()).toEqual(['discarded', 'success'])
  })

  test('leave events and states as they were', () => {
    const actions: unknown[] = []
    client.getQueryCache().subscribe((event) => 'action' in event && actions.push(event.action))
    watch(client, { queryKey: ['a'], queryFn: counter() })
    expect(actions).toEqual([{ type: 'fetch' }])
    expect(client.getQueryState(['a'])!.fetchMeta).toBe(null)
  })
})

describe('a trace', () => {
  test('has the pauses and retries of a fetch, and of a mutation', async () => {
    const start = Date.now()
    const retrying = { retry: 2, retryDelay: 5 }
    onlineManager.setOnline(false)
    submit(client, { mutationFn: failure(), ...retrying })
    await pass(100)
    onlineManager.setOnline(true)
    watch(client, { queryKey: ['a'], queryFn: failure(), ...retrying, refetchOnReconnect: false })
    await pass(100)
    const common = {
      retries: [110, 125].map((ms, i) => ({ at: start + ms, failureCount: i + 1 })),
      endedAt: start + 140,
      outcome: 'error',
      error: new Error('failed'),
    }
    expect(traces).toMatchObject([
      { ...common, pauses: [{ from: start, to: start + 100 }] },
      { ...common, pauses: [] },
    ])
  })

  test('keeps only the latest of endless retries', async () => {
    watch(client, { queryKey: ['a'], queryFn: failure(), retry: true, retryDelay: 10 })
    await pass(2000)
    expect(traces[0].retries).toHaveLength(20)
    expect(traces[0].retries.at(-1).failureCount).toBe(100)
  })

  test('ends in success even if a listener refetches on hearing of it', async () => {
    const { observer } = watch(client, { queryKey: ['a'], queryFn: counter() })
    observer.subscribe(
      ({ data, isFetching }: any) => data === 1 && !isFetching && observer.refetch(),
    )
    await pass(30)
    expect(outcomes()).toEqual(['success', 'success'])
  })

  test('says how a fetch was stopped', async () => {
    const { observer } = watchLoaded()
    void observer.refetch()
    void observer.refetch()
    void client.cancelQueries()
    new PersistencePort(client).gateFetches(async (fetch) => {
      await sleep(1)
      client.setQueryData(['a'], 5)
      fetch.skip()
    }, true)
    void observer.refetch()
    await pass(1)
    expect(outcomes()).toEqual(['replaced', 'cancelled', 'unneeded'])
  })

  test('is given for what is under way, and none after the stop', async () => {
    stop()
    watch(client, { queryKey: ['a'], queryFn: counter() })
    submit(client, { mutationFn: answer(1) })
    expect(traces).toEqual([])
    port.trace((trace) => traces.push(trace))
    await pass(10)
    expect(causes()).toEqual(['mount'])
    expect(traces).toMatchObject(Array(2).fill({ wasUnderWay: true, outcome: 'success' }))
  })

  test('is made for each request and always ends, whatever the order of events', async () => {
    const steps: Array<(observer: any) => unknown> = [
      (observer) => observer.refetch(),
      (observer) => observer.refetch({ cancelRefetch: false }),
      () => client.invalidateQueries(),
      () => client.cancelQueries(),
      () => client.cancelQueries({}, { silent: true, revert: false }),
      () => client.resetQueries(),
      () => client.removeQueries(),
      () => client.setQueryData(['a'], 0),
      () => submit(client, { mutationFn: answer(1), optimistic: adds(1), invalidates: [['a']] }),
      () => client.cancelMutations(),
    ]
    const schedules = fc.array(fc.tuple(fc.nat(steps.length - 1), fc.nat(12)), { maxLength: 12 })
    const property = fc.asyncProperty(schedules, async (schedule) => {
      begin()
      const queryFn = counter()
      const onSuccess = (client.getQueryCache().config.onSuccess = vi.fn())
      const { observer } = watch(client, { queryKey: ['a'], queryFn })
      for (const [step, ms] of schedule) {
        steps[step]!(observer)
        await pass(ms)
      }
      await pass(100)
      expect(traces.filter(({ outcome }) => !outcome)).toEqual([])
      expect(fetches()).toHaveLength(queryFn.mock.calls.length)
      expect(outcomes().filter((each) => each === 'success')).toHaveLength(
        onSuccess.mock.calls.length,
      )
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })
})

test('layers come with their mutations and the data after each', async () => {
  const query = watchLoaded().observer.getCurrentQuery()
  const mutationFn = remote()
  for (const amount of [1, 10]) submit(client, { mutationFn, optimistic: adds(amount) })
  await mutationFn.answer(1)
  expect(port.confirmedData(query)).toBe(0)
  expect(port.layersOf(query)).toMatchObject([
    { data: 1, hasSucceeded: false, mutation: { mutationId: 1 } },
    { data: 11, hasSucceeded: true, mutation: { mutationId: 2 } },
  ])
  await mutationFn.answer(0)
  expect([port.confirmedData(query), port.layersOf(query)]).toEqual([11, []])
})

test('a pending mutation says what it waits for', async () => {
  // First, as hiding the page would end the undo window.
  focusManager.setFocused(false)
  const scope = { id: 'one' }
  submit(client, { mutationFn: remote(), scope })
  submit(client, { mutationFn: remote(), scope })
  submit(client, { mutationFn: remote(), undoTimeout: 1000 })
  submit(client, { mutationFn: answer(1), onSuccess: remote() })
  submit(client, { mutationFn: failure(), retry: 1, retryDelay: 5 })
  await pass(22)
  const stages = () =>
    client
      .getMutationCache()
      .getAll()
      .map((each) => port.stageOf(each))
  expect(stages()).toEqual(['server', 'turn', 'undo', 'callbacks', 'focus'])
  onlineManager.setOnline(false)
  submit(client, { mutationFn: remote() })
  expect(stages().at(-1)).toBe('network')
})

test('a write that has not been sent does not wait for the server, nor one between attempts', async () => {
  const create = remote()
  client.setQueryData(['list'], [])
  submit(client, optimisticCreate({ queryKey: ['list'], mutationFn: create, durable: true }), {})
  const [{ id }] = client.getQueryData<any>(['list'])
  submit(client, { mutationFn: remote(), rollbackOnError: false }, { id })
  submit(client, { mutationFn: remote(), onMutate: remote() })
  submit(client, { mutationFn: failure(), retry: 1, retryDelay: 1000 })
  await pass(20)
  const all = client.getMutationCache().getAll()
  const stages = () => all.map((each) => port.stageOf(each))
  expect(stages()).toEqual(['server', 'item', 'preparation', 'backoff'])

  await create.refuse(0)
  expect(stages()).toEqual(['failed', 'failedItem', 'preparation', 'backoff'])
  port.retry(all[0]!)
  await create.answer(1, { id: 1 })
  port.retry(all[3]!)
  await pass()
  expect([all[0]!.state.status, ...stages().slice(1)].join()).toBe(
    'success,server,preparation,server',
  )
})

test('a failed write is unfinished while it is kept, and its layer says that it failed', async () => {
  const query = watchLoaded().observer.getCurrentQuery()
  for (const options of [{}, { durable: true }, { rollbackOnError: false }])
    submit(client, { mutationFn: failure(), optimistic: adds(1), ...options })
  await pass(20)
  const all = client.getMutationCache().getAll()
  expect(all.map((each) => port.isUnfinished(each))).toEqual([false, true, true])
  expect(port.failuresOf(all[1]!)).toEqual({ attempts: 1, error: new Error('failed') })
  expect(port.storageOf(all[1]!)).toBe('none')
  expect(port.layersOf(query)).toMatchObject([{ data: 1, hasFailed: true, mutation: all[2] }])
})

test('drafts are listed while unsaved, with a query or without', async () => {
  const mutationOptions = { mutationFn: vi.fn(async (text: string) => text) }
  const changed = vi.fn()
  port.onDraftChange(changed)
  for (const source of [
    { queryOptions: { queryKey: ['a'], initialData: 'old', staleTime: Infinity } },
    { initialDraft: 'old' },
  ]) {
    const editor = new AutoSyncObserver<string>(client, { ...source, mutationOptions })
    editor.subscribe(() => {})
    editor.setDraft('new')
  }
  const draft = { status: 'unsaved', base: 'old', value: 'new' }
  const [first, second] = port.unsavedDrafts()
  expect([first, second]).toMatchObject([
    { ...draft, queryHash: '["a"]' },
    { ...draft, queryHash: undefined },
  ])
  expect(changed).toHaveBeenCalled()
  first!.save()
  second!.discard()
  await pass()
  expect(port.unsavedDrafts()).toEqual([])
  expect(mutationOptions.mutationFn).toHaveBeenCalledOnce()
})
