import * as freshet from '@freshet/query-core'
import * as peerTypes from '@tanstack/query-core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { answer, pass, sleep } from '../support/time'

const peer = peerTypes as unknown as typeof freshet
const seeded = { seed: 1, numRuns: 2000 }
const hasProtoField = (value: unknown) => JSON.stringify(value).includes('"__proto__"')

test('hashKey gives the same string for every JSON key', () => {
  const field = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.nat(20).map(String),
    fc.constantFrom('-1', '01', ''),
  )
  const key = fc.array(
    fc.oneof(
      fc.jsonValue({ stringUnit: 'binary' }),
      fc.dictionary(field, fc.option(fc.nat(), { nil: undefined })),
      fc.date(),
    ),
  )
  fc.assert(
    fc.property(key, (queryKey) => {
      fc.pre(!hasProtoField(queryKey))
      expect(freshet.hashKey(queryKey)).toBe(peer.hashKey(queryKey))
    }),
    seeded,
  )
})

const { value: small } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('x', 'y'), tie('value'), { noNullPrototype: true }),
  ),
}))

test('partialMatchKey agrees on JSON keys', () => {
  fc.assert(
    fc.property(small, small, (key, filter) => {
      expect(freshet.partialMatchKey([key], [filter])).toBe(peer.partialMatchKey([key], [filter]))
    }),
    seeded,
  )
})

test('replaceEqualDeep shares the same parts of data that has no ids', () => {
  const sharing = (result: any, before: any): unknown =>
    result === before ||
    (typeof result === 'object' &&
      Object.keys(result ?? {}).map((key) => sharing(result[key], before?.[key])))
  fc.assert(
    fc.property(small, small, (before, after) => {
      const ours = freshet.replaceEqualDeep(before, after)
      expect(ours).toEqual(after)
      expect(sharing(ours, before)).toEqual(sharing(peer.replaceEqualDeep(before, after), before))
    }),
    seeded,
  )
})

/** Runs `observe` on both libraries from the same instant, and expects the same from each. */
async function expectSame(observe: (library: typeof freshet) => Promise<unknown>) {
  const seen = Promise.all([observe(freshet), observe(peer)])
  await pass(1000)
  const [ours, theirs] = await seen
  expect(ours).toEqual(theirs)
}

async function fill(library: typeof freshet) {
  const client = new library.QueryClient()
  client.setQueryData(['plain', { b: 1, a: 2 }], 'data')
  await client.prefetchQuery({ queryKey: ['meta'], queryFn: () => 1, meta: { tag: 1 } })
  await client.prefetchInfiniteQuery({ queryKey: ['pages'], queryFn: () => 1, initialPageParam: 0 })
  library.onlineManager.setOnline(false)
  void new library.MutationObserver<unknown, Error, number>(client, {
    mutationKey: ['m'],
    scope: { id: 's' },
  }).mutate(7)
  await sleep(1)
  library.onlineManager.setOnline(true)
  return library.dehydrate(client)
}

test('dehydrated state has the same shape', () => expectSame(fill))

test.each([
  ['to', freshet, peer],
  ['from', peer, freshet],
])('dehydrated state goes %s the peer', async (_, sender, receiver) => {
  const filled = fill(sender)
  await pass(1)
  const client = new receiver.QueryClient()
  const mutationFn = answer('sent')
  client.setMutationDefaults(['m'], { mutationFn })
  receiver.hydrate(client, JSON.parse(JSON.stringify(await filled)))
  void client.resumePausedMutations()
  await pass(10)
  expect(client.getQueryData(['plain', { a: 2, b: 1 }])).toBe('data')
  expect(client.getQueryData(['pages'])).toEqual({ pages: [1], pageParams: [0] })
  expect(mutationFn).toHaveBeenCalledExactlyOnceWith(7, expect.anything())
})

describe.each(['settled', 'pending'])('hydrating a %s promise', (kind) => {
  const queryKey = ['a']
  const existing: Record<string, (client: freshet.QueryClient) => unknown> = {
    nothing: () => {},
    'older data': (client) => client.setQueryData(queryKey, 'old', { updatedAt: 1 }),
    'newer data': (client) => client.setQueryData(queryKey, 'new', { updatedAt: Date.now() + 99 }),
    'a fetch': (client) => void client.prefetchQuery({ queryKey, queryFn: answer('own', 50) }),
    'an error': (client) => client.prefetchQuery({ queryKey, queryFn: () => Promise.reject(0) }),
  }
  test.each(Object.entries(existing))('over %s', (_, prepare) =>
    expectSame(async (library) => {
      const [server, client] = [new library.QueryClient(), new library.QueryClient()]
      void server.prefetchQuery({ queryKey, queryFn: answer('server') })
      const state = library.dehydrate(server, { shouldDehydrateQuery: () => true })
      if (kind === 'settled')
        state.queries[0]!.promise = { then: (give: any) => void give('server') } as any
      await prepare(client)
      library.hydrate(client, state, { defaultOptions: { deserializeData: (data) => `${data}!` } })
      const first = client.getQueryState(queryKey)
      await sleep(100)
      return [first, client.getQueryState(queryKey)]
    }),
  )
})

test.each(['reset', 'append', 'replace'] as const)(
  'a stream refetched with %s goes through the same states',
  (refetchMode) =>
    expectSame(async (library) => {
      const client = new library.QueryClient()
      const states: unknown[] = []
      client.getQueryCache().subscribe(({ query }) => states.push(query.state))
      async function* streamFn() {
        for (const chunk of [1, 2]) yield answer(chunk)()
      }
      const options = {
        queryKey: ['a'],
        queryFn: library.experimental_streamedQuery({ streamFn, refetchMode }),
      }
      return [await client.query(options), await client.query(options), states]
    }),
)

test('a query’s life gives the same events, actions and listener calls, in the same order', () =>
  expectSame(async (library) => {
    const client = new library.QueryClient()
    const log: unknown[] = []
    client
      .getQueryCache()
      .subscribe((event) => log.push('action' in event ? event.action : event.type))
    const observer = new library.QueryObserver(client, {
      queryKey: ['a'],
      queryFn: answer(1),
      staleTime: 20,
    })
    const unsubscribe = observer.subscribe(({ refetch: _, ...result }) => log.push(result))
    await sleep(50)
    client.setQueryData(['a'], 2)
    void client.invalidateQueries()
    await client.cancelQueries()
    observer.setOptions({
      queryKey: ['b'],
      queryFn: () => Promise.reject(0),
      retry: 1,
      retryDelay: 7,
    })
    await sleep(50)
    unsubscribe()
    await client.resetQueries()
    client.clear()
    return log
  }))
