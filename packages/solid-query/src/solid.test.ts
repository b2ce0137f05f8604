import * as solid from 'solid-js'
import { render } from 'solid-js/web'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { answer, counter, failure, pass } from '../../../tests/support/time'
import {
  createQuery,
  IsRestoringProvider,
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQueries,
  useQuery,
} from './index'

const {
  createComponent,
  createMemo,
  createSignal,
  For,
  Suspense,
  Loading,
  ErrorBoundary,
  Errored,
} = { ...solid } as any
const queryKey = ['a']
let client: QueryClient
let fallbacks: number
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  fallbacks = 0
})

const within = (Parent: unknown, props: object, children: () => unknown) =>
  createComponent(
    Parent,
    Object.defineProperty(props, 'children', { get: children, enumerable: true }),
  )

/** Renders under a provider and both boundaries, and gives the text after some time. */
function show(App: () => unknown) {
  const target = document.createElement('div')
  const waiting = {
    get fallback() {
      fallbacks++
      return 'suspended'
    },
  }
  const failed = {
    fallback: (error: any) => `caught ${(typeof error === 'function' ? error() : error).message}`,
  }
  const tree = () =>
    within(QueryClientProvider, { client }, () =>
      within(ErrorBoundary ?? Errored, failed, () =>
        within(Suspense ?? Loading, waiting, () => createComponent(App, {})),
      ),
    )
  onTestFinished(render(tree, target))
  return (ms = 0) => pass(ms).then(() => target.textContent)
}

test('runs on the Solid that its project names', ({ task }) => {
  expect(task.file.projectName).toBe(Loading ? 'solid 2' : 'solid 1')
})

describe('suspense', () => {
  test('lasts for the first load of data that is read', async () => {
    const after = show(() => {
      const query = createQuery(() => ({ queryKey, queryFn: answer('data') }))
      return () => query.data
    })
    expect([await after(), await after(10)]).toEqual(['suspended', 'data'])
  })

  test('never evaluates the fallback for cached data, on mount or on a refetch', async () => {
    client.setQueryData(queryKey, 0)
    const queryFn = counter()
    const after = show(() => {
      const query = useQuery(() => ({ queryKey, queryFn }))
      return () => `${query.data}`
    })
    expect([await after(), await after(10)]).toEqual(['0', '1'])
    void client.invalidateQueries()
    expect([await after(), await after(10), fallbacks]).toEqual(['1', '2', 0])
  })

  test('is not caused by a disabled query, by status alone, or by options that read data', async () => {
    const after = show(() => {
      const first = useQuery(() => ({ queryKey, queryFn: answer('data') }))
      const second = useQuery(() => ({ queryKey: [first.data], enabled: false }))
      return () => `${first.status} ${second.data}`
    })
    expect([await after(), fallbacks]).toEqual(['pending undefined', 0])
  })

  test('ends for a new key too, and when a load fails', async () => {
    const [id, setId] = createSignal(0)
    const after = show(() => {
      const query = useQuery(() => ({
        queryKey: [id()],
        queryFn: id() < 2 ? answer(`task ${id()}`) : failure(),
      }))
      return () => `${query.data} ${query.status}`
    })
    expect(await after(10)).toBe('task 0 success')
    setId(1)
    // Solid 2 keeps what is on screen while it waits.
    expect(await after(5)).toBe(Loading ? 'task 0 success' : 'suspended')
    expect(await after(5)).toBe('task 1 success')
    setId(2)
    expect(await after(10)).toBe('undefined error')
  })
})

describe('a query with throwOnError', () => {
  const failing = () => ({ queryKey, queryFn: failure('down'), throwOnError: true })
  let reset: () => void
  const guarded = (children: () => unknown) =>
    within(
      ErrorBoundary ?? Errored,
      { fallback: (_: unknown, again: () => void) => ((reset = again), 'caught inside') },
      children,
    )

  test.each([
    ['a first load', undefined],
    ['a refetch', 'old'],
  ])('throws the failure of %s where its data is read', async (_, cached) => {
    client.setQueryData(queryKey, cached)
    const after = show(() => {
      const query = useQuery(failing)
      return guarded(() => createMemo(() => query.data))
    })
    expect(await after(10)).toBe('caught inside')
  })

  test('throws a failure from before it mounted', async () => {
    void client.prefetchQuery(failing())
    await pass(10)
    const after = show(() => {
      const query = useQuery(() => ({ ...failing(), retryOnMount: false }))
      return () => query.data
    })
    expect(await after()).toBe('caught down')
  })

  test('throws to the options of a query that depends on it', async () => {
    const after = show(() => {
      const first = useQuery(failing)
      const second = useQuery(() => ({ queryKey: [first.data], enabled: false }))
      return () => second.status
    })
    expect([await after(), await after(10)]).toEqual(['pending', 'caught down'])
  })

  test('throws nothing to markup that tests isError first, or to a handler', async () => {
    let query: any
    const after = show(() => {
      query = useQuery(failing)
      return () => (query.isError ? 'failed' : query.data)
    })
    expect([await after(10), query.data]).toEqual(['failed', undefined])
  })

  test('shows its data after a refetch and a reset of the boundary', async () => {
    const queryFn = vi.fn(answer('data')).mockImplementationOnce(failure())
    let query: any
    const after = show(() => {
      query = useQuery(() => ({ ...failing(), queryFn }))
      return guarded(() => createMemo(() => query.data))
    })
    expect(await after(10)).toBe('caught inside')
    void query.refetch()
    reset()
    expect(await after(10)).toBe('data')
  })
})

test.each([
  [
    'a list',
    () =>
      useQueries(() => ({ queries: [{ queryKey, queryFn: failure('down'), throwOnError: true }] })),
  ],
  [
    'a mutation',
    () => useMutation(() => ({ mutationFn: failure('down'), throwOnError: true })).mutate(),
  ],
])('throwOnError takes the failure of %s to the boundary', async (_, use) => {
  const after = show(() => (solid.untrack(use), 'fine'))
  expect([await after(), await after(10)]).toEqual(['fine', 'caught down'])
})

test('a destructured list stays reactive, result by result', async () => {
  const readFirst = vi.fn()
  const after = show(() => {
    const list = useQueries(() => ({
      queries: [1, 2].map((id) => ({ queryKey: [id], queryFn: answer(id, id * 10) })),
    }))
    const [first, second] = solid.untrack(() => [...list])
    createMemo(() => readFirst(first!.data))
    return () => `${second!.data}`
  })
  expect(await after(20)).toBe('2')
  expect(readFirst.mock.calls).toEqual([[undefined], [1]])
})

test('reconcile keeps a row’s object while it moves and changes', async () => {
  const rows = (...titles: string[]) => titles.map((title) => ({ id: title[0], title }))
  client.setQueryData(queryKey, { rows: rows('a', 'b', 'c') })
  const [created, readTitle] = [vi.fn(), vi.fn((title) => title)]
  const after = show(() => {
    const query = useQuery<any>(() => ({ queryKey, enabled: false, reconcile: 'id' }))
    return createComponent(For, {
      get each() {
        return query.data.rows
      },
      children: (row: any) => (created(), createMemo(() => readTitle(row.title))),
    })
  })
  expect(await after()).toBe('abc')
  client.setQueryData(queryKey, { rows: rows('d', 'b!', 'a') })
  expect(await after()).toBe('db!a')
  expect([created.mock.calls.length, readTitle.mock.calls.length]).toEqual([4, 5])
})

test('a query waits while the cache is restored, and follows a change of client', async () => {
  const [isRestoring, setRestoring] = createSignal(true)
  const [current, setCurrent] = createSignal(client)
  const queryFn = counter()
  const Reader = () => {
    const query = useQuery(() => ({ queryKey, queryFn }), current)
    return () => (query.isPending ? query.fetchStatus : `${query.data}`)
  }
  const after = show(() =>
    within(IsRestoringProvider, { value: isRestoring }, () => createComponent(Reader, {})),
  )
  expect(await after(20)).toBe('idle')
  setRestoring(false)
  expect(await after(10)).toBe('1')
  setCurrent(new QueryClient())
  expect(await after(10)).toBe('2')
  expect(client.getQueryCache().findAll({ type: 'active' })).toEqual([])
})

test.each([
  ['options come from a function', { queryKey }],
  ['queryKey must be an array', () => ({ queryKey: 'a' })],
])('bad options say that %s', async (message, options) => {
  expect(await show(() => useQuery(options as any).status)()).toContain(message)
})
