import { limitCache, QueryClient, subscribedQuery } from '@freshet/query-core'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { OPEN, OPEN_COUNT, Task, task } from '../../../tests/support/entities'
import { FakeChannel, memoryStorage, restoredTab } from '../../../tests/support/storage'
import { answer, pass } from '../../../tests/support/time'
import { remote, watch } from '../../../tests/support/writes'
import { syncTabs } from './index'

const queryKey = ['a']
const raise = (n: number) => n + 1

function subscribe(client: QueryClient, options: object) {
  let context: any
  watch(
    client,
    subscribedQuery({ queryKey, ...options, subscribe: (given) => void (context = given) }),
  )
  return {
    client,
    update: (updater: unknown) => context.update(updater),
    data: () => client.getQueryData(queryKey),
  }
}

describe('with syncTabs', () => {
  beforeEach(() => void vi.stubGlobal('BroadcastChannel', FakeChannel))

  function tab(options: object) {
    const client = new QueryClient()
    onTestFinished(syncTabs(client, { name: 'app', onError() {} }))
    return subscribe(client, options)
  }

  test.each([{}, { queryFn: answer(-1) }])(
    'an event counts once in each tab: %o',
    async (options) => {
      const tabs = [0, 1].map(() => tab({ initialData: 0, ...options }))
      for (const each of tabs) {
        await pass(100)
        each.update(raise)
      }
      await pass(100)
      expect(tabs.map(({ data }) => data())).toEqual([1, 1])
    },
  )

  test('a response in one tab neither takes an event from the other nor brings it early', async () => {
    const queryFn = remote()
    const [a, b] = [tab({ initialData: 0, queryFn }), tab({ initialData: 0, queryFn })]
    void a.client.refetchQueries()
    await pass()
    b.update(raise)
    await queryFn.answer(0, 0)
    a.update(raise)
    a.update(raise)
    void a.client.refetchQueries()
    await queryFn.answer(1, 2)
    b.update(raise)
    expect([a.data(), b.data()]).toEqual([2, 2])
  })

  test('a write by hand has the other tab refetch, or with no queryFn take it', async () => {
    const [a, b, c] = [{}, { queryFn: answer('fetched') }, {}].map((options) =>
      tab({ initialData: 'old', ...options }),
    )
    await pass()
    a!.client.setQueryData(queryKey, 'written')
    await pass(5)
    expect([b!.data(), c!.data()]).toEqual(['old', 'written'])
    await pass(5)
    expect(b!.data()).toBe('fetched')
  })

  test.each([0, 100])('entities that both tabs put, %i ms apart, count once', async (gap) => {
    const queryFn = answer([task(1), task(3)])
    const tabs = [0, 1].map(() =>
      tab({ initialData: [1, 2, 3].map((id) => task(id)), queryFn, entities: OPEN }),
    )
    for (const { client } of tabs)
      watch(client, {
        queryKey: ['count'],
        initialData: 3,
        queryFn: answer(2),
        entities: OPEN_COUNT,
      })
    for (const { client } of tabs) {
      await pass(gap)
      for (const item of [task(1, { done: true }), task(2, { done: true }), task(1)])
        Task.put(client, item)
    }
    await pass(100)
    for (const { client, data } of tabs)
      expect([data(), client.getQueryData(['count'])]).toEqual([[task(1), task(3)], 2])
  })
})

describe('with persistClient', () => {
  test('an update is stored, and the next page builds on it', async () => {
    const storage = memoryStorage()
    const first = await restoredTab(storage)
    const before = subscribe(first.client, {})
    await pass()
    before.update(1)
    await first.close()

    const after = subscribe((await restoredTab(storage)).client, {})
    await pass()
    after.update(raise)
    expect(after.data()).toBe(2)
  })

  test('a query that limitCache drops stays stored, and comes back stale', async () => {
    const { client } = await restoredTab(memoryStorage())
    limitCache(client, { maxQueries: 1 })
    client.setQueryData(queryKey, 'dropped')
    client.setQueryData(['newer'], 'kept')
    await pass(100)
    expect(client.getQueryData(queryKey)).toBeUndefined()
    const { observer } = watch(client, { queryKey, queryFn: remote() })
    await pass(100)
    expect(observer.getCurrentResult()).toMatchObject({ data: 'dropped', isStale: true })
  })
})
