import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { hashKey, matchQuery, partialMatchKey, QueryClient } from '../index'

const keysFound = (client: QueryClient, filters: object) =>
  client.getQueriesData(filters).map(([, data]) => data)

describe('keys that JSON cannot tell apart', () => {
  test.each([
    ['Sets', new Set([1]), new Set([2])],
    ['Maps', new Map([['a', 1]]), new Map([['a', 2]])],
    ['a Set and an array', new Set([1]), [1]],
    ['an empty Set and an empty Map', new Set(), new Map()],
    ['BigInts', 10n, 11n],
    ['a BigInt and a number', 10n, 10],
    ['a BigInt and its text', 10n, '10n'],
    ['Infinity and null', Infinity, null],
    ['NaN and Infinity', NaN, Infinity],
    ['RegExps', /a/, /b/],
    ['search parameters', new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    ['symbols', Symbol('a'), Symbol('b')],
    ['Dates', new Date(1), new Date(2)],
    ['nested Sets', { ids: new Set([{ id: 1 }]) }, { ids: new Set([{ id: 2 }]) }],
  ])('%s are separate entries, and a filter finds one', (_, first, second) => {
    const client = new QueryClient()
    client.setQueryData(['a', first], 'first')
    client.setQueryData(['a', second], 'second')
    expect(client.getQueryData(['a', first])).toBe('first')
    expect(keysFound(client, { queryKey: ['a', first] })).toEqual(['first'])
    expect(keysFound(client, { queryKey: ['a', second], exact: true })).toEqual(['second'])
  })

  test('the order of a Set or a Map does not matter', () => {
    const map = (...entries: Array<[string, number]>) => new Map(entries)
    expect(hashKey([new Set([1, 2]), map(['a', 1], ['b', 2])])).toBe(
      hashKey([new Set([2, 1]), map(['b', 2], ['a', 1])]),
    )
  })

  test('a filter by one Date of three matches one', () => {
    const client = new QueryClient()
    for (const day of [1, 2, 3]) client.setQueryData(['day', { from: new Date(day) }], day)
    expect(keysFound(client, { queryKey: ['day', { from: new Date(2) }] })).toEqual([2])
  })

  test('a cyclic key, or one over 100 levels deep, gets an error that says so', () => {
    const cyclic: Record<string, unknown> = {}
    cyclic.a = cyclic.b = cyclic
    const nested = (levels: number): unknown[] => (levels ? [nested(levels - 1)] : [])
    const client = new QueryClient()
    expect(() => client.setQueryData([cyclic], 1)).toThrow(/cyclic or over 100 levels deep/)
    expect(() => client.setQueryData(nested(101), 1)).toThrow(/cyclic or over 100 levels deep/)
    expect(client.setQueryData(nested(100), 1)).toBe(1)
    expect(client.getQueryCache().getAll()).toHaveLength(1)
  })

  test('__proto__ in a key stays a field', () => {
    const key = (x: number) => [JSON.parse(`{"__proto__":{"x":${x}}}`)]
    const client = new QueryClient()
    client.setQueryData([{}], 'empty')
    for (const x of [1, 2]) client.setQueryData(key(x), x)
    expect(hashKey(key(1))).toBe('[{"__proto__":{"x":1}}]')
    expect(keysFound(client, { queryKey: key(2) })).toEqual([2])
  })
})

describe('a key that the app changes after use', () => {
  test('leaves its query as it was', async () => {
    const client = new QueryClient()
    const filter = { page: 1 }
    const queryKey = ['tasks', filter]
    const queryFn = vi.fn(({ queryKey }) => queryKey[1].page)
    await client.fetchQuery({ queryKey, queryFn })
    expect(client.getQueryCache().getAll()[0]!.queryKey).toBe(queryKey)

    filter.page = 2
    queryKey[0] = 'users'
    await client.refetchQueries({ queryKey: ['tasks', { page: 1 }] })
    expect(queryFn).toHaveBeenCalledTimes(2)
    expect(client.getQueriesData({})).toEqual([[['tasks', { page: 1 }], 1]])
    client.removeQueries({ queryKey: ['tasks'] })
    expect(client.getQueriesData({ queryKey: ['tasks'] })).toEqual([])
  })
})

describe('for any keys', () => {
  const segment = fc.constantFrom<unknown>(
    'a',
    'b',
    '1',
    1,
    0,
    -0,
    NaN,
    1n,
    true,
    false,
    null,
    undefined,
    new Date(0),
    new Date(0).toJSON(),
    new Set([1]),
    [],
    [1],
    [1, 2],
    {},
    { x: 1 },
    { x: 1, y: 2 },
    { y: 2, x: 1 },
    { x: undefined },
  )
  const key = fc.array(segment, { maxLength: 3 })

  test('those that hash alike match each other', () => {
    const short = fc.array(segment, { maxLength: 1 })
    fc.assert(
      fc.property(short, short, (a, b) => hashKey(a) !== hashKey(b) || partialMatchKey(a, b)),
      { seed: 1, numRuns: 5000 },
    )
  })

  class Page {
    number = 1
    get x() {
      return this.number
    }
  }
  const leaf = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom<unknown>('a', 'b', 1, 2, 3) },
    { weight: 4, arbitrary: segment },
    { weight: 1, arbitrary: fc.constantFrom<unknown>(/a/, Symbol('a'), () => {}, 'a'.match(/a/)) },
  )
  const holding = (inner: fc.Arbitrary<unknown>) =>
    fc.oneof(
      fc.array(inner, { maxLength: 3 }),
      fc.record({ x: inner, y: inner }, { requiredKeys: [] }),
    )
  const nestedKey = (innermost: fc.Arbitrary<unknown>) =>
    fc.array(fc.oneof(leaf, holding(innermost), holding(fc.oneof(leaf, holding(innermost)))), {
      maxLength: 3,
    })

  /** A filter that the key matches: without the ends of its arrays, or some fields of its objects. */
  function partOf(value: any, keeps: () => boolean): any {
    if (value instanceof Page) return { x: value.x }
    if (Array.isArray(value))
      return value.slice(0, keeps() ? undefined : -1).map((item) => partOf(item, keeps))
    if (typeof value === 'string' && !keeps()) return new RegExp(value)
    if (value?.constructor !== Object) return value
    const fields = Object.entries(value).filter(keeps)
    const part = Object.fromEntries(fields.map(([name, inner]) => [name, partOf(inner, keeps)]))
    return keeps() ? part : Object.assign(new (class Filter {})(), part)
  }

  const page = new Page()
  test.each([
    ['flat keys', key],
    ['nested keys', nestedKey(leaf)],
    ['keys with instances', nestedKey(fc.oneof(leaf, leaf, leaf, fc.constant(page)))],
  ])('the index returns what a plain scan does, in the same order, for %s', (_, key) => {
    const customHash = (queryKey: readonly unknown[]) => `custom ${hashKey(queryKey)}`
    const change = fc.record({
      key,
      kind: fc.constantFrom('add', 'add', 'custom', 'mutate', 'remove'),
    })
    const property = fc.property(
      fc.array(change, { maxLength: 40, size: 'max' }),
      fc.array(key),
      fc.infiniteStream(fc.nat(3)),
      (changes, filters, dice) => {
        const client = new QueryClient()
        const cache = client.getQueryCache()
        page.number = 1
        for (const { key, kind } of changes) {
          const queryKey = [...key]
          const query = cache.build(client, {
            queryKey,
            queryKeyHashFn: kind === 'custom' ? customHash : undefined,
          })
          if (kind === 'mutate') queryKey.unshift('changed')
          if (kind === 'remove') cache.remove(query)
        }
        const expectScan = (queryKey: unknown[], exact: boolean) => {
          const scanned = cache.getAll().filter((query) => matchQuery({ queryKey, exact }, query))
          expect(cache.findAll({ queryKey, exact }).map((q) => q.queryHash)).toEqual(
            scanned.map((q) => q.queryHash),
          )
        }
        const keys = changes.map(({ key }) => key)
        for (const queryKey of [...filters, ...keys]) {
          for (const exact of [false, true]) expectScan(queryKey, exact)
        }
        page.number = 2
        for (const key of keys) {
          const part = partOf(key, () => dice.next().value > 0)
          expectScan(part, false)
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 100 })
  })

  test('a key finds what its hash does, whatever was cached, changed or removed before', () => {
    const change = fc.record({
      key,
      kind: fc.constantFrom('write', 'write', 'own hash', 'mutate', 'remove'),
    })
    const property = fc.property(fc.array(change, { maxLength: 60, size: 'max' }), (changes) => {
      const client = new QueryClient()
      const cache = client.getQueryCache()
      changes.forEach(({ key, kind }, i) => {
        const queryKey = structuredClone(key)
        const queryHash = kind === 'own hash' ? `own ${i}` : undefined
        const query = cache.build(client, { queryKey, queryHash, initialData: i })
        if (kind === 'remove') cache.remove(query)
        if (kind === 'mutate') {
          for (const part of queryKey) {
            if (part instanceof Set) part.add(2)
            else if (part instanceof Date) part.setTime(1)
            else if (Array.isArray(part)) part.push(2)
            else if (part && typeof part === 'object') Object.assign(part, { y: 2 })
          }
        }
        for (const asked of [queryKey, ...changes.slice(-8).map(({ key }) => key)]) {
          const scanned = cache.getAll().find(({ queryHash }) => queryHash === hashKey(asked))
          expect(client.getQueryState(asked)).toBe(scanned?.state)
        }
      })
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

test.each([
  ["tRPC's", (id: unknown) => [['task', 'byId'], { input: { id }, type: 'query' }]],
  ['single-object', (id: unknown) => [{ scope: 'task', id }]],
])('a narrow filter on %s keys is not compared with every query', (_, keyOf) => {
  const readsAmong = (count: number) => {
    const client = new QueryClient()
    for (let id = 0; id < count; id++) client.setQueryData(keyOf(id), id)
    const id = { toJSON: vi.fn(() => 7) }
    expect(keysFound(client, { queryKey: keyOf(id) })).toEqual([7])
    return id.toJSON.mock.calls.length
  }
  expect(readsAmong(200)).toBe(readsAmong(10))
})

test('a value that most keys have finds them all, as the cache grows and shrinks', () => {
  const client = new QueryClient()
  const write = (scope: string, id: number) => client.setQueryData([{ scope, id }], id)
  const found = (filter: object) => keysFound(client, { queryKey: [filter] })
  const ids = Array.from({ length: 500 }, (_, id) => id)
  write('user', 7)
  for (const id of ids) write('task', id)
  expect([found({ scope: 'task' }), found({ id: 7 })]).toEqual([ids, [7, 7]])

  client.removeQueries({ queryKey: [{ scope: 'task' }] })
  write('task', 8)
  expect([found({ scope: 'task' }), found({ scope: 'user' }), found({})]).toEqual([
    [8],
    [7],
    [7, 8],
  ])
})

describe('a RegExp in a filter', () => {
  const client = new QueryClient()
  const keys = [['user-1'], ['user-2'], ['user-2', 'posts'], ['team', 'user-3'], [1], [/^user-/g]]
  keys.forEach((key, i) => client.setQueryData(key, i, {}))

  test.each([
    [{ queryKey: [/^user-/g] }, [0, 1, 2, 5]],
    [{ queryKey: [/^user-/], exact: true }, [0, 1]],
    [{ queryKey: [/-\d$/, 'posts'] }, [2]],
    [{ queryKey: ['team', /user/] }, [3]],
    [{ queryKey: [/1/] }, [0]],
  ])('%o matches the strings that it fits, and itself', (filters, found) => {
    expect(keysFound(client, filters)).toEqual(found)
  })

  test('selects mutations too', () => {
    const cache = client.getMutationCache()
    const mutation = cache.build(client, { mutationKey: ['save-user'] })
    expect([/user$/, /team$/].map((part) => cache.find({ mutationKey: [part] }))).toEqual([
      mutation,
      undefined,
    ])
  })
})
