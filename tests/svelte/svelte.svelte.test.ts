import {
  createMutation,
  createQueries,
  createQuery,
  dehydrate,
  QueryClient,
} from '@freshet/svelte-query'
import { flushSync, mount, unmount } from 'svelte'
import { get, writable } from 'svelte/store'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, counter, pass } from '../support/time'
import Hydrated from './Hydrated.svelte'

const queryKey = ['a']
const task = (id: number) => ({ queryKey: [id], queryFn: answer(id) })
let client: QueryClient
beforeEach(() => {
  client = new QueryClient()
})
const active = () =>
  client
    .getQueryCache()
    .findAll({ type: 'active' })
    .map((query) => query.queryKey)

describe('in components', () => {
  function show(props: any) {
    const target = document.createElement('div')
    const app = mount(Hydrated, { target, props })
    onTestFinished(() => unmount(app))
    return (ms = 0) => pass(ms).then(() => target.textContent)
  }
  function stateWith(data: string, updatedAt: number) {
    const server = new QueryClient()
    server.setQueryData(queryKey, data, { updatedAt })
    return dehydrate(server)
  }

  test('$query works without runes, over a store of options', async () => {
    const options = writable(task(1))
    const after = show({ client, options })
    expect([await after(), await after(10)]).toEqual(['pending/1', '1/0'])
    options.set(task(2))
    expect([await after(), await after(10)]).toEqual(['pending/1', '2/0'])
  })

  test('HydrationBoundary gives its state to the first render, and takes newer state', async () => {
    const props = $state({
      client,
      options: { queryKey, enabled: false },
      state: stateWith('first', 1),
    })
    const after = show(props)
    expect(await after()).toBe('first/0')
    props.state = stateWith('second', 2)
    expect(await after()).toBe('second/0')
  })

  test('queries wait while the cache is restored', async () => {
    const props = $state({ client, options: task(1), isRestoring: true })
    const after = show(props)
    expect(await after(20)).toBe('pending/0')
    props.isRestoring = false
    expect(await after(10)).toBe('1/0')
  })
})

describe('outside components', () => {
  test('a store fetches for its first subscriber, and stops with its last', async () => {
    const query = createQuery(task(1), client)
    expect([query.fetchStatus, active()]).toEqual(['idle', []])
    const seen: any[] = []
    const unsubscribe = query.subscribe((result) => seen.push(result))
    await pass(10)
    unsubscribe()
    expect(seen.map(({ status, fetchStatus }) => `${status} ${fetchStatus}`)).toEqual([
      'pending fetching',
      'success idle',
    ])
    client.setQueryData([1], 'written')
    expect([query.data, active()]).toEqual(['written', []])
  })

  test('a subscriber that skipped an update still reads current fields', async () => {
    client.setQueryData(queryKey, 1)
    let latest: any
    const run = vi.fn((result) => (latest = result).data)
    onTestFinished(createQuery({ queryKey, queryFn: answer(1) }, client).subscribe(run))
    await pass(10)
    expect([run.mock.calls.length, latest.isFetching]).toEqual([1, false])
  })

  test('an effect follows state inside a key, and a change of client', async () => {
    const filter = $state({ page: 1 })
    let current = $state.raw(client)
    const queryFn = counter()
    const query = createQuery(
      () => ({ queryKey: [filter], queryFn }),
      () => current,
    )
    let data: unknown
    const stop = $effect.root(() => {
      $effect(() => void (data = query.data))
    })
    await pass(10)
    filter.page++
    await pass(10)
    expect([data, active()]).toEqual([2, [[{ page: 2 }]]])
    const other = (current = new QueryClient())
    await pass(10)
    stop()
    await pass(0)
    expect([data, active(), other.getQueryCache().findAll({ type: 'active' })]).toEqual([3, [], []])
  })

  test('a mutation calls back with nobody listening, under its newest options', async () => {
    let factor = $state(1)
    const mutation = createMutation(() => ({ mutationFn: answer(factor) }), client)
    const onSuccess = vi.fn()
    factor = 2
    mutation.mutate(undefined, { onSuccess })
    await pass(10)
    expect([mutation.data, onSuccess.mock.calls.length]).toEqual([2, 1])
  })

  test('a list is an array, and a combined number is in current', () => {
    client.setQueryData([1], 'cached')
    const queries = [{ ...task(1), staleTime: Infinity }]
    const list = createQueries({ queries }, client)
    const count = createQueries({ queries, combine: (results) => results.length }, client)
    flushSync()
    expect([Array.isArray(list), list.map(({ data }) => data), count.current, get(count)]).toEqual([
      true,
      ['cached'],
      1,
      1,
    ])
  })

  test('an item of a list is a store too', async () => {
    const list = createQueries({ queries: [task(1), task(2)] }, client)
    const seen: unknown[] = []
    onTestFinished(list[1].subscribe(({ data }) => seen.push(data)))
    await pass(10)
    flushSync()
    expect([seen[0], seen.at(-1), get(list[0]).data]).toEqual([undefined, 2, 1])
    expect(list[1]).toBe(list[1])
  })

  test('a missing client is named', () => {
    expect(() => createQuery({ queryKey })).toThrow('pass a client as the last argument')
  })
})
