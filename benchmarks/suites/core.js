import * as library from 'library'
import { median } from '../statistics.js'
import { filledClient, freshQuery, keyOf, sumOver, taskOf, times } from './work.js'

const { dehydrate, hydrate, MutationObserver, QueriesObserver, QueryClient, QueryObserver } =
  library
const QUERIES = 10_000

const over = (client, run) => ({ run, end: () => client.clear() })
const sizeOf = (client) => client.getQueryCache().getAll().length
const observe = (client, count, listener, key = keyOf) =>
  times(count, (i) => new QueryObserver(client, freshQuery(i, key)).subscribe(listener))

function write(count, key = keyOf) {
  const client = new QueryClient()
  return over(client, () => sumOver(count, (i) => client.setQueryData(key(i), taskOf(i)).id))
}

function read(count, key = keyOf) {
  const client = filledClient(library, count, key)
  return over(client, () => sumOver(count, (i) => client.getQueryData(key(i)).id))
}

function subscribe(count) {
  const client = filledClient(library, count)
  return over(client, () => {
    const subscriptions = observe(client, count, () => {})
    for (const unsubscribe of subscriptions) unsubscribe()
    return sizeOf(client)
  })
}

function mutate(extra) {
  const client = new QueryClient()
  const options = { mutationFn: async (n) => n, ...extra }
  return over(client, async () =>
    (await Promise.all(times(5000, (i) => new MutationObserver(client, options).mutate(i)))).at(-1),
  )
}

function stream(count) {
  const client = new QueryClient()
  async function* streamFn() {
    for (let i = 0; i < count; i++) yield i
  }
  const queryFn = library.experimental_streamedQuery({ streamFn })
  return over(client, async () => (await client.query({ queryKey: ['stream'], queryFn })).length)
}

/** No library: what the machine's caches and the collector alone make of a larger heap. */
function bareMap(count) {
  const map = new Map()
  return { run: () => sumOver(count, (i) => map.set(JSON.stringify(keyOf(i)), taskOf(i)).size) }
}

function heap(count, key = keyOf) {
  return {
    measure() {
      const used = () => (globalThis.gc(), process.memoryUsage().heapUsed)
      const before = used()
      const client = new QueryClient()
      for (let i = 0; i < count; i++) client.setQueryData(key(i), i)
      const subscriptions = observe(client, count, () => {}, key)
      const figure = (used() - before) / count
      for (const unsubscribe of subscriptions) unsubscribe()
      client.clear()
      return { figure, check: subscriptions.length }
    },
  }
}

/** The mean time of `call(i)` in microseconds, over as many calls as fit in 25 ms, and at least `least`. */
async function timeCalls(call, least) {
  const start = performance.now()
  let calls = 0
  for (
    let batch = 1;
    calls < least || performance.now() - start < 25;
    batch = Math.min(batch * 2, 256)
  ) {
    let last
    for (let i = 0; i < batch; i++) last = call(calls++ % 10)
    // The promises of these calls settle within the time.
    await last
  }
  return ((performance.now() - start) / calls) * 1000
}

/** Fills the cache once, as that takes far longer than the calls do. The first seven figures warm the code up. */
const perCall =
  (count, { key, prepare, call, check }) =>
  () => {
    const client = filledClient(library, count, key)
    prepare?.(client)
    const time = (least) => timeCalls((i) => call(client, i), least)
    return {
      end: () => client.clear(),
      async measure() {
        const figures = [await time(10)]
        while (figures.length < 12) figures.push(await time(1))
        return { figure: median(figures.slice(7)), check: check(client) }
      },
    }
  }

const invalidated = (client) =>
  client
    .getQueryCache()
    .getAll()
    .filter(({ state }) => state.isInvalidated).length
const startFetches = (client) =>
  times(10, (i) =>
    client.prefetchQuery({ queryKey: keyOf(i), queryFn: () => new Promise(() => {}) }),
  )
const atSizes = (name, work) =>
  [1000, 10_000, 50_000].map((count) => [
    `${name}, ${count.toLocaleString('en')} queries (µs)`,
    perCall(count, work),
  ])

const trpcKeyOf = (id) => [['task', 'byId'], { input: { id }, type: 'query' }]
const objectKeyOf = (id) => [{ scope: 'task', id }]

/** Each shape of key, and the filter with which an app would invalidate one query. */
const KEY_SHAPES = {
  'plain keys': [keyOf, (id) => keyOf(id).slice(0, 4)],
  "tRPC's keys": [trpcKeyOf, (id) => [['task', 'byId'], { input: { id } }]],
  'single-object keys': [objectKeyOf, objectKeyOf],
}

export const everyday = {
  'write new keys': () => write(QUERIES),
  read: () => read(QUERIES),
  fetch() {
    const client = new QueryClient()
    return over(client, async () =>
      (await Promise.all(times(QUERIES, (i) => client.fetchQuery(freshQuery(i))))).at(-1),
    )
  },
  'subscribe and unsubscribe': () => subscribe(QUERIES),
  'update observed queries'() {
    const client = filledClient(library, QUERIES)
    let heard = 0
    const subscriptions = observe(client, QUERIES, ({ data }) => (heard += data.version))
    return {
      run: () => [sumOver(QUERIES, (i) => client.setQueryData(keyOf(i), taskOf(i, 1)).id), heard],
      end: () => (subscriptions.forEach((unsubscribe) => unsubscribe()), client.clear()),
    }
  },
  'share 10,000 rows, one changed'() {
    const client = new QueryClient()
    const before = client.setQueryData(['rows'], times(QUERIES, taskOf))
    const rows = times(QUERIES, (i) => taskOf(i, Number(i === 5000)))
    return over(client, () => {
      const after = client.setQueryData(['rows'], rows)
      return sumOver(QUERIES, (i) => Number(after[i] === before[i]))
    })
  },
  hydrate() {
    const server = filledClient(library, QUERIES)
    const state = JSON.parse(JSON.stringify(dehydrate(server)))
    server.clear()
    const client = new QueryClient()
    return over(client, () => (hydrate(client, state), sizeOf(client)))
  },
  '5,000 mutations': () => mutate({}),
}

export const queryLists = {
  'QueriesObserver, 2,000 results arriving'() {
    const client = new QueryClient()
    const observer = new QueriesObserver(client, times(2000, freshQuery))
    return {
      run: () =>
        new Promise((resolve) =>
          observer.subscribe(
            (results) => results.at(-1).data && resolve(results.filter(({ data }) => data).length),
          ),
        ),
      end: () => (observer.destroy(), client.clear()),
    }
  },
}

export const more = {
  '5,000 mutations in one scope': () => mutate({ scope: { id: 'saves' } }),
  'a stream of 5,000 chunks': () => stream(5000),
  'heap per observed query (bytes)': () => heap(QUERIES),
}

export const invalidation = Object.fromEntries(
  Object.entries(KEY_SHAPES).flatMap(([shape, [key, filter]]) =>
    atSizes(shape, {
      key,
      call: (client, i) => client.invalidateQueries({ queryKey: filter(i) }),
      check: invalidated,
    }),
  ),
)

export const generatedKeys = Object.fromEntries(
  Object.entries(KEY_SHAPES)
    .slice(1)
    .flatMap(([shape, [key]]) => [
      [`write new keys, ${shape}`, () => write(QUERIES, key)],
      [`read, ${shape}`, () => read(QUERIES, key)],
      [`heap per observed query, ${shape} (bytes)`, () => heap(QUERIES, key)],
    ]),
)

export const filters = Object.fromEntries([
  ...atSizes('invalidate with exact', {
    call: (client, i) => client.invalidateQueries({ queryKey: keyOf(i), exact: true }),
    check: invalidated,
  }),
  ...atSizes('isFetching()', {
    prepare: startFetches,
    call: (client) => client.isFetching(),
    check: (client) => client.isFetching(),
  }),
])

export const scale = {
  'write 100,000 new keys': () => write(100_000),
  'read 100,000': () => read(100_000),
  'subscribe and unsubscribe 100,000': () => subscribe(100_000),
  'control: write 10,000 to a bare Map': () => bareMap(QUERIES),
  'control: write 100,000 to a bare Map': () => bareMap(100_000),
  'heap per observed query, of 100,000 (bytes)': () => heap(100_000),
}
