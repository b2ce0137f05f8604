import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pass } from '../../../../tests/support/time'
import { remote, submit, watch } from '../../../../tests/support/writes'
import { dehydrate, hydrate, InfiniteQueryObserver, onlineManager, QueryClient } from '../index'

const queryKey = ['list']
let client: QueryClient
let queryFn: ReturnType<typeof remote>
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient()
  queryFn = remote()
  mutationFn = remote()
})

const appending = (target: unknown = queryKey) => ({
  mutationFn,
  optimistic: (item: string, patch: any) =>
    patch(target, (text: string, result?: string) => text + (result ?? item)),
})
const add = (item: string, options = {}) => submit(client, { ...appending(), ...options }, item)
const watchList = (options = {}) =>
  watch(client, { queryKey, queryFn, initialData: '', ...options })
const shown = (key: unknown[] = queryKey) => client.getQueryData(key)
const confirmed = () => dehydrate(client).queries[0]!.state.data
const muteReports = () => {
  const report = vi.fn()
  vi.stubGlobal('reportError', report)
  return report
}

describe('a layer', () => {
  test('shows before mutate returns, and alone goes when its write fails', async () => {
    const { seen } = watchList()
    add('A')
    expect(shown()).toBe('A')
    add('B')
    await mutationFn.refuse(0)
    await mutationFn.refuse(1)
    expect(seen).toEqual(['', 'A', 'AB', 'B', ''])
  })

  test('takes the result, keeps its place, and is folded after those before it', async () => {
    watchList()
    add('a')
    add('b')
    await mutationFn.answer(1, 'B')
    expect([shown(), confirmed()]).toEqual(['aB', ''])
    await mutationFn.answer(0, 'A')
    expect([shown(), confirmed()]).toEqual(['AB', 'AB'])
  })

  test('has settled by the time that the callbacks run', async () => {
    watchList()
    const atCallback: unknown[] = []
    const onSettled = () => atCallback.push([shown(), confirmed()])
    add('a', { onSettled })
    await mutationFn.answer(0, 'A')
    add('b', { onSettled })
    await mutationFn.refuse(1)
    expect(atCallback).toEqual([
      ['A', 'A'],
      ['A', 'A'],
    ])
  })

  test('stays on top of what setQueryData and hydration write, and leaves freshness alone', async () => {
    watchList()
    const { dataUpdatedAt, dataUpdateCount } = client.getQueryState(queryKey)!
    await pass(5)
    add('A')
    expect(client.getQueryState(queryKey)).toMatchObject({ dataUpdatedAt, dataUpdateCount })
    client.setQueryData(queryKey, (text) => `${text}x`)
    client.setQueriesData({ queryKey }, (text) => `${text}y`)
    expect(shown()).toBe('xyA')
    await pass(5)
    const server = new QueryClient()
    server.setQueryData(queryKey, 'z')
    hydrate(client, dehydrate(server))
    expect([shown(), confirmed()]).toEqual(['zA', 'z'])
  })

  test('is not made confirmed data by a tool that writes back a copy of the state', () => {
    client.setQueryData(queryKey, [1])
    submit(client, {
      mutationFn,
      optimistic: (_: void, patch: any) => patch(queryKey, (l: any) => [...l, 2]),
    })
    const query = client.getQueryCache().find({ queryKey })!
    query.setState({ ...query.state, fetchMeta: null })
    expect([shown(), confirmed()]).toEqual([[1, 2], [1]])
  })

  test('shows under select', async () => {
    const { seen } = watchList({ select: (text: string) => text.length })
    add('A')
    await mutationFn.refuse(0)
    expect(seen).toEqual([0, 1, 0])
  })

  test('covers one query by key, and by filters all that match, now or later', async () => {
    for (const key of [['list'], ['list', 1], ['other']]) client.setQueryData(key, '')
    add('A')
    add('B', appending({ queryKey }))
    add('C', appending({ predicate: ({ state }: any) => state.data?.startsWith('late') }))
    watch(client, { queryKey: ['list', 2], queryFn })
    expect(shown(['list', 2])).toBeUndefined()
    await queryFn.answer(0, 'late ')
    expect([['list'], ['list', 1], ['list', 2], ['other']].map(shown)).toEqual([
      'AB',
      'B',
      'late BC',
      '',
    ])
  })

  test('comes back when its query is reset, or removed and made again', async () => {
    watchList({ initialData: 'first ', enabled: false })
    client.setQueryData(queryKey, 'second ')
    add('A')
    await client.resetQueries()
    expect(shown()).toBe('first A')
    client.removeQueries()
    client.setQueryData(queryKey, 'third ')
    expect(shown()).toBe('third A')
    await mutationFn.refuse(0)
    expect(shown()).toBe('third ')
  })

  test('does not outlive client.clear()', async () => {
    add('A')
    client.clear()
    client.setQueryData(queryKey, 'next user')
    await mutationFn.answer(0)
    expect(shown()).toBe('next user')
  })

  test('returns with a hydrated mutation, under the same idempotency key', async () => {
    watchList()
    onlineManager.setOnline(false)
    add('A', { mutationKey: ['add'] })
    await pass()
    const state = JSON.parse(JSON.stringify(dehydrate(client)))
    const reloaded = new QueryClient()
    reloaded.setMutationDefaults(['add'], appending())
    hydrate(reloaded, state)
    expect(reloaded.getQueryData(queryKey)).toBe('A')

    onlineManager.setOnline(true)
    for (const each of [client, reloaded]) void each.resumePausedMutations()
    await mutationFn.answer(1)
    const [first, second] = mutationFn.mock.calls.map(([, context]) => context.idempotencyKey)
    expect([second, reloaded.getQueryData(queryKey)]).toEqual([first, 'A'])
  })
})

describe('a response that overlapped a write', () => {
  test.each([
    ['lacks', ''],
    ['holds', 'A'],
  ])('and %s it is discarded, and the query is refetched afterwards', async (_, response) => {
    const { seen } = watchList()
    add('A')
    const fetched = client.fetchQuery({ queryKey, queryFn })
    await queryFn.answer(0, response)
    expect(await fetched).toBe('A')
    expect(client.getQueryState(queryKey)).toMatchObject({
      fetchStatus: 'idle',
      isInvalidated: true,
    })
    await mutationFn.answer(0)
    await queryFn.answer(1, 'A and more')
    expect(seen).toEqual(['', 'A', 'A and more'])
  })

  test('is discarded even if the write began and ended within it', async () => {
    const { seen, observer } = watchList()
    void observer.refetch()
    add('A')
    await mutationFn.answer(0)
    await queryFn.answer(0, '')
    await queryFn.answer(1, 'A')
    expect([seen, observer.getCurrentResult().isStale]).toEqual([['', 'A'], false])
  })

  test('is discarded between the retries of a write, which may have arrived', async () => {
    const { observer } = watchList()
    add('A', { retry: 1 })
    await mutationFn.refuse(0)
    void observer.refetch()
    await queryFn.answer(0, 'A')
    expect(shown()).toBe('A')
  })

  test('is shown, with the write, if there is no data yet', async () => {
    const { seen } = watchList({ initialData: undefined })
    add('A')
    await mutationFn.answer(0)
    await queryFn.answer(0, 'old ')
    await queryFn.answer(1, 'new A')
    expect(seen).toEqual(['old A', 'new A'])
  })

  test.each([
    ['in an undo window', () => add('A', { undoTimeout: 1000 })],
    ['offline', () => (onlineManager.setOnline(false), add('A'))],
    [
      'queued',
      () => [submit(client, { mutationFn, scope: { id: 's' } }), add('A', { scope: { id: 's' } })],
    ],
  ])('is not one whose write is still %s', async (_, start) => {
    const { observer } = watchList({ networkMode: 'always' })
    start()
    void observer.refetch()
    await queryFn.answer(0, 'new ')
    expect([shown(), queryFn.mock.calls.length]).toEqual(['new A', 1])
  })

  test('is not one that left after the write, whose waiting layer it replaces', async () => {
    const { observer } = watchList()
    add('A', { undoTimeout: 1000 })
    add('B')
    await mutationFn.answer(0)
    void observer.refetch()
    await queryFn.answer(0, 'B')
    expect(shown()).toBe('BA')
  })
})

describe('a further page during a write', () => {
  const watchPages = () =>
    watch(
      client,
      {
        queryKey,
        queryFn,
        initialPageParam: 0,
        getNextPageParam: (_: unknown, pages: unknown[]) => pages.length,
        initialData: { pages: [0], pageParams: [0] },
      },
      InfiniteQueryObserver,
    )
  const editPages = (edit: (page: number, i: number) => number) =>
    submit(client, {
      mutationFn,
      optimistic: (_: void, patch: any) =>
        patch(queryKey, (data: any) => ({ ...data, pages: data.pages.map(edit) })),
    })
  const pagesOf = (seen: any[]) => seen.map(({ pages }) => pages.join())

  test('joins at once if the write cannot be miscounted in it', async () => {
    const { observer, seen } = watchPages()
    editPages((page, i) => (i ? page : page + 1))
    void observer.fetchNextPage()
    await queryFn.answer(0, 10)
    await mutationFn.refuse(0)
    expect(pagesOf(seen)).toEqual(['0', '1', '1,10', '0,10'])
  })

  test.each(['before', 'after'])(
    'is fetched again if it can, and arrives %s the outcome',
    async (when) => {
      const { observer, seen } = watchPages()
      editPages((page) => page + 1)
      void observer.fetchNextPage()
      if (when === 'before') await queryFn.answer(0, 11)
      await mutationFn.answer(0)
      if (when === 'after') await queryFn.answer(0, 10)
      await queryFn.answer(1, 1)
      await queryFn.answer(2, 11)
      expect(pagesOf(seen)).toEqual(['0', '1', '1,11'])
    },
  )
})

describe('invalidates', () => {
  const invalidates = [queryKey]

  test('does not flicker when two writes succeed', async () => {
    const { seen } = watchList()
    add('A', { invalidates })
    add('B', { invalidates })
    await mutationFn.answer(0)
    await mutationFn.answer(1)
    await queryFn.answer(0, 'AB')
    expect(seen).toEqual(['', 'A', 'AB'])
  })

  test.each([
    ['with layers', {}],
    ['with layers, as a function', { invalidates: () => invalidates }],
    ['without layers', { optimistic: undefined }],
    ['in one scope', { scope: { id: 's' }, onSettled: () => Promise.resolve() }],
  ])('refetches once for twenty overlapping writes %s', async (_, options) => {
    watchList()
    for (let i = 0; i < 20; i++) add('A', { invalidates, ...options })
    for (let i = 0; i < 20; i++) {
      expect(queryFn).not.toHaveBeenCalled()
      await (i % 3 ? mutationFn.answer(i) : mutationFn.refuse(i))
    }
    await queryFn.answer(0, 'done')
    expect([shown(), queryFn.mock.calls.length]).toEqual(['done', 1])
  })

  test('is given the variables and the result, and only refetches what is observed', async () => {
    watchList()
    await client.prefetchQuery({ queryKey: ['a', 'r', 1], queryFn: () => 1 })
    submit(
      client,
      { mutationFn, invalidates: (v: string, r: string) => [[v, r], { queryKey }] },
      'a',
    )
    await mutationFn.answer(0, 'r')
    expect(client.getQueryState(['a', 'r', 1])).toMatchObject({
      isInvalidated: true,
      fetchStatus: 'idle',
    })
    expect(queryFn).toHaveBeenCalledOnce()
  })
})

describe('mistakes', () => {
  test('an updater that throws loses its layer, and the write is still sent', async () => {
    const report = muteReports()
    watchList()
    add('A')
    const picky = (text: string) => (text === 'A' ? `${text}B` : JSON.parse('{'))
    const { outcome } = add('B', { optimistic: (_: string, patch: any) => patch(queryKey, picky) })
    add('C')
    await mutationFn.refuse(0)
    await mutationFn.answer(1, 'saved')
    expect([shown(), await outcome]).toEqual(['C', 'saved'])
    expect(report).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError))
  })

  test('an invalidates function that throws does not fail the write', async () => {
    const report = muteReports()
    const { outcome } = add('A', { invalidates: () => JSON.parse('{') })
    await mutationFn.answer(0, 'saved')
    expect([await outcome, report.mock.calls.length]).toEqual(['saved', 1])
  })

  test.each([
    [{ invalidates: ['list'] }, 'invalidates must be a list of keys or filters'],
    [
      {
        optimistic: (_: string, patch: any) => [patch(queryKey, () => 'x'), patch('list', String)],
      },
      'patch takes a key',
    ],
  ])(
    'bad options fail the mutation before it is sent, and leave no layer',
    async (options, message) => {
      watchList()
      expect((await add('A', options).outcome).message).toContain(message)
      expect([shown(), mutationFn.mock.calls]).toEqual(['', []])
    },
  )
})
