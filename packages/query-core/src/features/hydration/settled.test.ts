import { expect, test } from 'vitest'
import { dehydrateSettled, hydrateSettled, QueryClient } from '../../internal'

const queryKey = ['day']

function sentAt(updatedAt: number) {
  const server = new QueryClient()
  server.setQueryData(queryKey, new Date(7), { updatedAt })
  const query = server.getQueryCache().find({ queryKey })!
  return JSON.parse(JSON.stringify(dehydrateSettled(query, (date) => +date)))
}

test("a query that a hook sends by itself arrives by the client's defaults, unless it is older", () => {
  const hydrate = { deserializeData: (time: number) => new Date(time), queries: { retry: 9 } }
  const client = new QueryClient({ defaultOptions: { hydrate } })
  hydrateSettled(client, sentAt(2))
  expect(client.getQueryData(queryKey)).toEqual(new Date(7))
  expect(client.getQueryCache().find({ queryKey })!.options.retry).toBe(9)

  client.setQueryData(queryKey, 'newer', { updatedAt: 4 })
  hydrateSettled(client, sentAt(3))
  expect(client.getQueryData(queryKey)).toBe('newer')
})
