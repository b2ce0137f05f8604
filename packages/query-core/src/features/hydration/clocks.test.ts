import { describe, expect, test } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { watch } from '../../../../../tests/support/writes'
import { dehydrate, hydrate, QueryClient } from '../../index'

const HOUR = 3_600_000
const queryKey = ['a']

function sent(data: string, ahead: number) {
  const server = new QueryClient()
  server.setQueryData(queryKey, data, { updatedAt: Date.now() + ahead })
  return dehydrate(server)
}

describe('data from a server whose clock is ahead', () => {
  const streamed = () => {
    const [entry] = sent('data', 0).queries
    const state = { ...entry!.state, data: undefined, dataUpdatedAt: 0, status: 'pending' }
    const promise = { then: (take: any) => take('data') }
    return { queries: [{ ...entry, state, promise, dehydratedAt: Date.now() + HOUR }] } as any
  }

  test.each([
    ['a new query', () => [sent('data', HOUR)]],
    ['a query with older data', () => [sent('old', -1), sent('data', HOUR)]],
    ['a stream', () => [streamed()]],
  ])('goes stale after staleTime, in %s', async (_, states) => {
    const client = new QueryClient()
    for (const state of states()) hydrate(client, state)
    const { observer } = watch(client, { queryKey, staleTime: 100 })
    await pass(99)
    expect(observer.getCurrentResult()).toMatchObject({ data: 'data', isStale: false })
    await pass(2)
    expect(observer.getCurrentResult().isStale).toBe(true)
  })

  test('gives way to the server’s newer data, and not to its older', () => {
    const client = new QueryClient()
    for (const order of [2, 3, 1]) hydrate(client, sent(`data ${order}`, HOUR + order))
    expect(client.getQueryData(queryKey)).toBe('data 3')
  })

  test('does not come back over a later write', async () => {
    const client = new QueryClient()
    const state = sent('old', HOUR)
    hydrate(client, state)
    await pass(1)
    client.setQueryData(queryKey, 'written')
    hydrate(client, state)
    expect(client.getQueryData(queryKey)).toBe('written')
  })
})

test('a date that the app itself sets ahead keeps the data fresh', async () => {
  const client = new QueryClient()
  client.setQueryData(queryKey, 'data', { updatedAt: Date.now() + 100 })
  await pass(99)
  expect(client.getQueryCache().getAll()[0]!.isStaleByTime()).toBe(false)
})
