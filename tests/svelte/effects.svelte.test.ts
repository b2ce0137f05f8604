import {
  createMutation,
  createQueries,
  createQuery,
  QueryClient,
  useIsFetching,
} from '@freshet/svelte-query'
import { mount, unmount } from 'svelte'
import { SvelteMap, SvelteSet, SvelteURLSearchParams } from 'svelte/reactivity'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, counter, failure, pass } from '../support/time'
import Bounded from './Bounded.svelte'

let client: QueryClient
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
})
const queries = () => client.getQueryCache().getAll()

function show(setup: () => () => unknown, props = {}) {
  const target = document.body.appendChild(document.createElement('div'))
  const app = mount(Bounded, { target, props: { setup, ...props } })
  onTestFinished(() => unmount(app).then(() => target.remove()))
  return target
}

function inRoot<T>(create: () => T) {
  let made!: T
  const stop = $effect.root(() => void (made = create()))
  onTestFinished(stop)
  return [made, stop] as const
}

test('under $effect.root a query fetches and follows its options, until the root ends', async () => {
  let id = $state(1)
  const [query, stop] = inRoot(() =>
    createQuery(() => ({ queryKey: [id], queryFn: answer(id) }), client),
  )
  expect(query.fetchStatus).toBe('fetching')
  await pass(10)
  expect(query.data).toBe(1)
  id = 2
  await pass(10)
  expect(query.data).toBe(2)
  stop()
  await pass(0)
  expect(queries().map((each) => each.isActive())).toEqual([false, false])
})

test.each<[string, () => any, (part: any) => unknown]>([
  ['Set', () => new SvelteSet([1]), (set) => set.add(2)],
  ['Map', () => new SvelteMap([['a', 1]]), (map) => map.set('a', 2)],
  ['URLSearchParams', () => new SvelteURLSearchParams('a=1'), (search) => search.set('a', '2')],
])(
  'a change to a reactive %s is a new key, and the old query keeps its own',
  async (_, make, change) => {
    const [part, queryFn] = [make(), counter()]
    const target = show(() => {
      const query = createQuery(() => ({ queryKey: [part], queryFn }), client)
      return () => query.data
    })
    await pass(10)
    change(part)
    await pass(10)
    expect(target.textContent.trim()).toBe('2')
    expect(queries().map(({ queryKey }: any) => [...queryKey[0]])).toEqual([[...make()], [...part]])
  },
)

test('a getter among filters is followed', async () => {
  let type = $state<'active' | 'inactive'>('active')
  void client.prefetchQuery({ queryKey: [1], queryFn: answer(1) })
  const [count] = inRoot(() =>
    useIsFetching(
      {
        get type() {
          return type
        },
      },
      client,
    ),
  )
  expect(count.current).toBe(0)
  type = 'inactive'
  await pass(0)
  expect(count.current).toBe(1)
})

test('an invalidation sends nothing for a component that is leaving with its state', async () => {
  let item = $state<{ id: number } | null>({ id: 1 })
  const queryFn = counter()
  const setup = () => (createQuery(() => ({ queryKey: [item!.id], queryFn }), client), () => '')
  show(setup, { isShown: () => !!item })
  await pass(10)
  item = null
  await client.invalidateQueries()
  expect([queryFn.mock.calls.length, queries().length]).toEqual([1, 1])
})

test('a component takes over the request of the one that it replaces', async () => {
  let isFirst = $state(true)
  const queryFn = vi.fn(({ signal }) => answer(!!signal)())
  const setup = () => (createQuery({ queryKey: [1], queryFn }, client), () => '')
  show(setup, { isShown: () => isFirst })
  show(setup, { isShown: () => !isFirst })
  await pass(5)
  isFirst = false
  await pass(5)
  expect([client.getQueryData([1]), queryFn.mock.calls.length]).toEqual([true, 1])
})

describe('throwOnError', () => {
  const options = () => ({ queryKey: [1], queryFn: failure(), throwOnError: true })

  test.each([
    ['a query', () => createQuery(options, client)],
    ['a list', () => createQueries({ queries: [options()] }, client)],
    [
      'a mutation',
      () => createMutation({ mutationFn: failure(), throwOnError: true }, client).mutate(),
    ],
  ])('sends the failure of %s to the boundary', async (_, create) => {
    const target = show(() => (create(), () => 'shown'))
    await pass(10)
    expect(target.textContent.trim()).toBe('caught failed')
  })

  test('fetches again when the boundary is reset', async () => {
    const queryFn = vi.fn(answer('data')).mockImplementationOnce(failure())
    const target = show(() => {
      const query = createQuery({ ...options(), queryFn }, client)
      return () => query.data
    })
    await pass(10)
    target.querySelector('button')!.click()
    await pass(10)
    expect(target.textContent.trim()).toBe('data')
  })

  test('leaves a failure in the result if its function says so', async () => {
    const target = show(() => {
      const query = createQuery({ ...options(), throwOnError: () => false }, client)
      return () => query.status
    })
    await pass(10)
    expect(target.textContent.trim()).toBe('error')
  })

  test('with no boundary, reports the error once and leaves the page working', async () => {
    const reported = vi.fn()
    vi.stubGlobal('reportError', reported)
    const queryFn = vi.fn(answer('data')).mockImplementationOnce(failure())
    const setup = () => {
      const query = createQuery({ ...options(), queryFn }, client)
      return () => query.status
    }
    const target = show(setup, { hasBoundary: false })
    await pass(10)
    expect(target.textContent.trim()).toBe('error')
    void client.invalidateQueries()
    await pass(10)
    expect(target.textContent.trim()).toBe('success')
    expect(reported).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ message: expect.stringMatching(/^failed/) }),
    )
  })
})
