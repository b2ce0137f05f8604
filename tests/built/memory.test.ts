import { expect, test } from 'vitest'
import { runInNode } from './run'

/** Runs in a browser-like process, with a client that stays alive and a `collect` that frees the rest. */
const withClient = (code: string) =>
  runInNode(
    `globalThis.window = globalThis
    const { limitCache, subscribedQuery, MutationObserver, QueriesObserver, QueryClient, QueryObserver } = await import('@freshet/query-core')
    globalThis.client = new QueryClient()
    const options = { queryKey: ['a', 1], queryFn: async () => ({}), staleTime: 1e6, refetchInterval: 1e6 }
    async function collect() {
      await new Promise((resolve) => setTimeout(resolve, 5))
      gc()
    }
    ${code}`,
    '--expose-gc',
  )

test.each([
  [
    'a query that is still cached',
    'kept',
    `await client.query(options); return client.getQueryCache().getAll()[0]`,
  ],
  [
    'a removed query',
    'freed',
    `await client.query(options); const [query] = client.getQueryCache().getAll(); client.removeQueries(); return query`,
  ],
  [
    'a query removed in mid-fetch',
    'freed',
    `client.prefetchQuery({ ...options, queryFn: () => new Promise(() => {}) }); const [query] = client.getQueryCache().getAll(); client.clear(); return query`,
  ],
  [
    'an unsubscribed observer',
    'freed',
    `const observer = new QueryObserver(client, options); const stop = observer.subscribe(() => {}); await observer.refetch(); stop(); return observer`,
  ],
  [
    'the observers of an unsubscribed list',
    'freed',
    `const list = new QueriesObserver(client, [options]); list.subscribe(() => {})(); return list.getObservers()[0]`,
  ],
  [
    'a finished mutation',
    'freed',
    `const observer = new MutationObserver(client, { mutationFn: async () => 1, gcTime: 0, scope: { id: 'x' } }); await observer.mutate(); const [mutation] = client.getMutationCache().getAll(); observer.reset(); await collect(); return mutation`,
  ],
  [
    'a removed query that had a subscription',
    'freed',
    `const observer = new QueryObserver(client, subscribedQuery({ ...options, subscribe: ({ reconnect }) => reconnect() })); const stop = observer.subscribe(() => {}); await observer.refetch(); stop(); client.clear(); return observer.getCurrentQuery()`,
  ],
  [
    'a dropped client',
    'freed',
    `const own = new QueryClient(); own.mount(); await own.query(options); own.unmount(); return own`,
  ],
])('%s is %s', async (_, fate, make) => {
  const output = await withClient(`
    const reference = new WeakRef(await (async () => { ${make} })())
    await collect()
    console.log(reference.deref() ? 'kept' : 'freed')`)
  expect(output).toBe(fate)
})

test('the index shrinks: removing 50,000 queries gives their memory back', async () => {
  const output = await withClient(`
    const used = async () => (await collect(), process.memoryUsage().heapUsed)
    const before = await used()
    for (let i = 0; i < 50_000; i++) client.setQueryData(['team', i >> 1, 'task', i % 2, { i }], i)
    const full = await used()
    client.removeQueries({ queryKey: ['team'] })
    console.log(((await used()) - before) / (full - before))`)
  expect(Number(output)).toBeLessThan(0.03)
})

test('100,000 distinct keys under limitCache leave the heap flat', async () => {
  const output = await withClient(`
    limitCache(client, { maxQueries: 500 })
    async function usedAfter(from, to) {
      for (let i = from; i < to; i++) {
        const queryKey = ['search', i, { page: i }]
        if (i % 10) await client.setQueryData(queryKey, { i })
        else await client.query({ queryKey, queryFn: () => ({ i }) })
      }
      await collect()
      return process.memoryUsage().heapUsed
    }
    const early = await usedAfter(0, 10_000)
    const growth = (await usedAfter(10_000, 100_000)) - early
    console.log(JSON.stringify([client.getQueryCache().getAll().length, growth / 90_000]))`)
  const [kept, bytesPerKey] = JSON.parse(output)
  expect(kept).toBe(500)
  // One pointer for each key would be 8.
  expect(bytesPerKey).toBeLessThan(4)
})
