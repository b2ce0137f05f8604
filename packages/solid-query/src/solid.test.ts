import * as solid from 'solid-js'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { isSolid2, showIn, within, withinErrorBoundary } from '../../../tests/support/solid'
import { answer, counter, failure, pass } from '../../../tests/support/time'
import {
  createQuery,
  IsRestoringProvider,
  QueryClient,
  useIsFetching,
  useMutation,
  useMutationState,
  useQueries,
  useQuery,
} from './index'

const { createComponent, createMemo, createSignal } = solid as any
const queryKey = ['a']
let client: QueryClient
let fallbacks: number
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  fallbacks = 0
})

const show = (App: () => unknown) => showIn(client, App, { onFallback: () => void fallbacks++ })

test('runs on the Solid that its project names', ({ task }) => {
  expect(task.file.projectName).toBe(isSolid2 ? 'solid 2' : 'solid 1')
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
    expect(await after(5)).toBe(isSolid2 ? 'task 0 success' : 'suspended')
    expect(await after(5)).toBe('task 1 success')
    setId(2)
    expect(await after(10)).toBe('undefined error')
  })
})

describe('a query with throwOnError', () => {
  const failing = () => ({ queryKey, queryFn: failure('down'), throwOnError: true })
  let reset: () => void
  const guarded = (children: () => unknown) =>
    withinErrorBoundary((_, again) => ((reset = again), 'caught inside'), children)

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

describe('options are followed through property getters', () => {
  const through = (field: string, get: () => unknown, rest: object): any =>
    Object.defineProperty(rest, field, { get, enumerable: true })

  test.each([
    ['a query', (options: any) => useQuery(() => options)],
    [
      'a list',
      (options: any) => solid.untrack(() => useQueries(() => ({ queries: [options] }))[0]),
    ],
  ])('of %s', async (_, use) => {
    const [factor, setFactor] = createSignal(0)
    const options = {
      queryKey,
      queryFn: answer(2),
      get enabled() {
        return factor() > 0
      },
    }
    const select = (by: number) => (data: number) => data * by
    const after = show(() => {
      const query = use(through('select', () => select(factor()), options))
      return () => `${query.data}`
    })
    expect(await after(10)).toBe('undefined')
    setFactor(1)
    expect(await after(10)).toBe('2')
    setFactor(3)
    expect(await after()).toBe('6')
  })

  test('of filters', async () => {
    const [status, setStatus] = createSignal('error')
    await client
      .getMutationCache()
      .build(client, { mutationFn: async () => 1 })
      .execute(undefined)
    const after = show(() => {
      const states = useMutationState(() => ({ filters: through('status', status, {}) }))
      return () => `${states().length}`
    })
    expect(await after()).toBe('0')
    setStatus('success')
    expect(await after()).toBe('1')
  })
})

test.each([
  ['a signal', (id: () => number) => id],
  ['a memo', (id: () => number) => createMemo(id)],
])('no computation sees a new key from %s with the old key’s data', async (_, through) => {
  const [id, setId] = createSignal(0)
  const [seen, asked] = [new Set<string>(), new Set<string>()]
  const after = show(() => {
    const firstId = through(id)
    const first = useQuery(() => ({ queryKey: [firstId()], queryFn: answer(firstId()) }))
    useQuery(() => {
      const key = `${id()} ${first.data}`
      const queryFn = async () => asked.add(key)
      return { queryKey: [key], queryFn, enabled: first.data !== undefined }
    })
    return createMemo(() => void seen.add(`${id()} ${first.data}`))
  })
  // Solid runs the readers of a signal in another order each time.
  for (const next of [1, 2, 3, 4]) await after(10).then(() => setId(next))
  await after(10)
  const pairs = ['0 0', '1 1', '2 2', '3 3', '4 4']
  expect([...asked]).toEqual(pairs)
  expect([...seen].filter((pair) => !pair.endsWith('undefined'))).toEqual(pairs)
})

test('a write that starts after its component has gone keeps that component’s options', async () => {
  const [task, setTask] = createSignal({ id: 1 })
  const isOpen = solid.createRoot(() => createMemo(() => !!task()))
  const sent = vi.fn(async (_id: number) => {})
  let save!: () => void
  function Editor() {
    const mutation = useMutation(() => ({ mutationFn: sent.bind(null, task().id) }))
    save = () => mutation.mutate()
  }
  const after = show(() => createMemo(() => isOpen() && createComponent(Editor, {})))
  await after()
  setTask(undefined)
  await after()
  save()
  await after()
  expect(sent.mock.calls.map(([id]) => id)).toEqual([1])
})

test('what one call of the client changes is one update, with no state in between', async () => {
  const seen: string[] = []
  const after = show(() => {
    const [a, b] = ['a', 'b'].map((key) =>
      useQuery(() => ({ queryKey: [key], queryFn: answer(1) })),
    )
    const fetching = useIsFetching()
    const text = () =>
      `${a!.status} ${a!.fetchStatus}, ${b!.status} ${b!.fetchStatus}, ${fetching()}`
    return createMemo(() => (seen.push(text()), ''))
  })
  await after(10)
  seen.length = 0
  void client.resetQueries()
  await after()
  expect(seen).toEqual(['pending fetching, pending fetching, 2'])
  await after(10)
  seen.length = 0
  void client.invalidateQueries()
  await after()
  expect(seen).toEqual(['success fetching, success fetching, 2'])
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
