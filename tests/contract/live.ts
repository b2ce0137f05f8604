import {
  batchedFetcher,
  debounced,
  subscribedQuery,
  type QueryClient,
  type SubscriptionContext,
} from '@freshet/query-core'
import { describe, expect, test, vi } from 'vitest'
import { answer } from '../support/time'
import type { Driver, Setup } from './driver'
import { shown, stageFor } from './stage'

function source() {
  const calls: Array<SubscriptionContext<any>> = []
  return {
    calls,
    open: () => calls.flatMap(({ signal, queryKey }) => (signal.aborted ? [] : queryKey)),
    query: (key: unknown, options = {}) =>
      subscribedQuery({ queryKey: [key], subscribe: (call) => void calls.push(call), ...options }),
  }
}

/** What a binding owes to subscriptions, batches and debounced queries. */
export function describeLiveData(driver: Driver, getClient: () => QueryClient) {
  const { mount } = stageFor(driver, getClient)

  describe('a subscription', () => {
    test('is shared by components, shows its updates, and ends with the last', async () => {
      const live = source()
      const reader: Setup = ({ query }) => {
        const result = query(() => live.query('a', { queryFn: answer(10) }))
        return () => shown(result())
      }
      const [first, second] = [await mount(reader), await mount(reader)]
      const raise = () => live.calls[0]!.update((n?: number) => n && n + 1)
      await driver.settle(raise)
      expect(await first.after(11)).toBe('11')
      await first.unmount()
      await driver.settle(raise)
      expect([await second.after(1), live.open()]).toEqual(['12', ['a']])
      await second.unmount()
      expect([live.calls.length, live.open()]).toEqual([1, []])
    })

    test('follows the key and enabled, with no queryFn', async () => {
      const live = source()
      const app = await mount(({ query }, prop) => {
        const result = query(() => live.query(Math.min(prop(), 1), { enabled: prop() < 2 }))
        return () => `${shown(result())} ${result().fetchStatus}`
      })
      expect([await app.after(1), live.open()]).toEqual(['loading idle', [0]])
      await app.setProp(1)
      await driver.settle(() => live.calls.forEach(({ update, queryKey }) => update(`${queryKey}`)))
      expect([await app.after(1), live.open()]).toEqual(['1 idle', [1]])
      await app.setProp(2)
      expect([await app.after(1), live.open()]).toEqual(['1 idle', []])
    })

    test('works in a list of queries, and in an infinite query', async () => {
      const live = source()
      const paging = { queryFn: answer('page'), initialPageParam: 0, getNextPageParam: () => null }
      const app = await mount(({ queries, infiniteQuery }) => {
        const list = queries(() => ({ queries: [live.query('row', { initialData: 'old' })] }))
        const feed = infiniteQuery(() => live.query('feed', paging))
        return () => `${list()[0].data} ${shown(feed()).pages}`
      })
      expect(await app.after(11)).toBe('old page')
      await driver.settle(() => {
        for (const { update } of live.calls)
          update((old: any) => (old.pages ? { ...old, pages: ['newer'] } : 'new'))
      })
      expect(await app.after(1)).toBe('new newer')
    })
  })

  test('200 rows that each ask for their owner make one request', async () => {
    const fetch = vi.fn(async (ids: number[]) => ids.map((id) => ({ id })))
    const load = batchedFetcher({ fetch })
    const app = await mount(({ query }) => {
      const owners = Array.from({ length: 200 }, (_, id) =>
        query(() => ({ queryKey: [id], queryFn: (context: any) => load(id, context) })),
      )
      return () => owners.filter((owner) => owner().isSuccess).length
    })
    expect(await app.after(2)).toBe('200')
    expect(fetch).toHaveBeenCalledOnce()
  })

  test('typing ten letters makes one search', async () => {
    const search = vi.fn(({ queryKey }) => queryKey[0])
    const app = await mount(({ query }, length) => {
      const found = query(() => ({
        queryKey: ['strawberry'.slice(0, length())],
        queryFn: debounced(10, search),
      }))
      return () => shown(found())
    })
    for (let length = 1; length <= 10; length++) {
      await app.after(4)
      await app.setProp(length)
    }
    expect(await app.after(11)).toBe('strawberry')
    expect(search).toHaveBeenCalledOnce()
  })
}
