// The build makes private fields plain, so these matter most with BUILT=1.
import { expect, test } from 'vitest'
import { defineEntity, MutationObserver, QueryClient, QueryObserver } from '../index'

const viaJson = (value) => JSON.parse(JSON.stringify(value))

function busyClient() {
  const client = new QueryClient()
  const Task = defineEntity({ name: 'task' })
  const observer = new QueryObserver(client, {
    queryKey: ['tasks'],
    queryFn: () => new Promise(() => {}),
    initialData: [{ id: 1 }],
    entities: Task.list(),
  })
  const stop = observer.subscribe(() => {})
  const write = new MutationObserver(client, {
    mutationFn: () => new Promise(() => {}),
    optimistic: (id, patch) => patch(['tasks'], (tasks) => [...tasks, { id }]),
  })
  void write.mutate(2)
  return { client, observer, write, end: () => (stop(), client.clear()) }
}

test('a query and a mutation turn into JSON while they are observed and under way', () => {
  const { client, observer, write, end } = busyClient()
  expect(viaJson(client.getQueryCache().getAll())).toMatchObject([
    {
      queryKey: ['tasks'],
      queryHash: '["tasks"]',
      state: { data: [{ id: 1 }, { id: 2 }], fetchStatus: 'fetching' },
      observers: [{ options: { queryKey: ['tasks'] } }],
    },
  ])
  expect(viaJson(client.getMutationCache().getAll())).toMatchObject([
    { mutationId: 1, state: { status: 'pending', variables: 2 } },
  ])
  expect([observer, write, client.getQueryCache()].map(viaJson).map(Object.keys)).toEqual([
    ['options'],
    ['options'],
    ['config'],
  ])
  end()
})

test('a client shows nothing of its caches to a clone, a comparison or a log', () => {
  const { client, end } = busyClient()
  client.mount()
  expect(Object.keys(client)).toEqual([])
  expect([viaJson(client), structuredClone(client)]).toEqual([{}, {}])
  expect(client).toEqual(new QueryClient())
  client.unmount()
  end()
})

test('a frozen client mounts, takes defaults and fetches', async () => {
  const client = Object.freeze(new QueryClient())
  client.mount()
  client.setDefaultOptions({ queries: { queryFn: () => 'fetched' } })
  expect(await client.fetchQuery({ queryKey: ['a'] })).toBe('fetched')
  client.unmount()
  client.clear()
})
