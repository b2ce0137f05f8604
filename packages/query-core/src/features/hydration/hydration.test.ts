import { expect, test, vi } from 'vitest'
import { answer, failure, pass } from '../../../../../tests/support/time'
import { dehydrate, hydrate, QueryClient } from '../../index'

const queryKey = ['a']

function streamed(queryFn: () => Promise<unknown>, options = {}) {
  const server = new QueryClient()
  void server.prefetchQuery({ queryKey, queryFn })
  return dehydrate(server, { shouldDehydrateQuery: () => true, ...options })
}

test('data goes through the serializers of both clients', () => {
  const defaultOptions = {
    dehydrate: { serializeData: (date: Date) => date.getTime() },
    hydrate: { deserializeData: (time: number) => new Date(time) },
  }
  const [server, client] = [
    new QueryClient({ defaultOptions }),
    new QueryClient({ defaultOptions }),
  ]
  server.setQueryData(queryKey, new Date(5))
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(server))))
  expect(client.getQueryData(queryKey)).toEqual(new Date(5))
})

test('only newer data replaces what the client has', () => {
  const client = new QueryClient()
  for (const updatedAt of [2, 1, 3, 2]) {
    const server = new QueryClient()
    server.setQueryData(queryKey, updatedAt, { updatedAt })
    const best = Math.max(updatedAt, client.getQueryData<number>(queryKey) ?? 0)
    hydrate(client, dehydrate(server))
    expect(client.getQueryData(queryKey)).toBe(best)
  }
})

test('a pending query is joined instead of fetched again', async () => {
  const client = new QueryClient()
  hydrate(client, streamed(answer('server')))
  const queryFn = answer('client')
  const loaded = client.query({ queryKey, queryFn })
  await pass(10)
  expect(await loaded).toBe('server')
  expect(queryFn).not.toHaveBeenCalled()
})

test.each([
  [undefined, 'redacted'],
  [() => false, 'secret'],
])(
  'its failure is redacted unless let through, and then retried here',
  async (shouldRedactErrors, message) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const client = new QueryClient({ defaultOptions: { queries: { queryFn: answer('client') } } })
    hydrate(client, streamed(failure('secret'), { shouldRedactErrors }))
    await pass(10)
    expect(client.getQueryState(queryKey)!.fetchFailureReason!.message).toBe(message)
    await pass(1010)
    expect(client.getQueryData(queryKey)).toBe('client')
  },
)

test('a pending query whose promise was lost in JSON is left for the client to fetch', () => {
  const client = new QueryClient()
  hydrate(client, JSON.parse(JSON.stringify(streamed(answer('server')))))
  expect(client.getQueryState(queryKey)).toMatchObject({ status: 'pending', fetchStatus: 'idle' })
})
