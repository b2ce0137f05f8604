import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { startTransition, StrictMode, Suspense, useState, version, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { elapse, ErrorBoundary } from '../../../tests/support/react'
import { answer, counter, failure, sleep } from '../../../tests/support/time'
import {
  dehydrate,
  HydrationBoundary,
  QueryClient,
  QueryClientProvider,
  QueryErrorResetBoundary,
  useInfiniteQuery,
  useIsFetching,
  useIsMutating,
  useMutation,
  useMutationState,
  usePrefetchQuery,
  useQueries,
  useQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from './index'

const queryKey = ['a']
let client: QueryClient
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
})
afterEach(cleanup)

const wrapper = ({ children }: { children: ReactNode }) => (
  <StrictMode>
    <QueryClientProvider client={client}>
      <QueryErrorResetBoundary>
        {({ reset }) => (
          <ErrorBoundary onReset={reset}>
            <Suspense fallback="suspended">{children}</Suspense>
          </ErrorBoundary>
        )}
      </QueryErrorResetBoundary>
    </QueryClientProvider>
  </StrictMode>
)
const show = (App: () => ReactNode) => act(async () => render(<App />, { wrapper }))
const text = () => document.body.textContent
const silenceReact = () => vi.spyOn(console, 'error').mockImplementation(() => {})

test('runs on the React that its project names', ({ task }) => {
  expect(task.file.projectName).toBe(`react ${parseInt(version)}`)
})

describe('queries', () => {
  test('many components share one request, and leave nothing subscribed', async () => {
    const queryFn = answer('x')
    const Reader = () => useQuery({ queryKey, queryFn }).data ?? '-'
    const view = await show(() => [1, 2, 3].map((key) => <Reader key={key} />))
    expect(text()).toBe('---')
    await elapse(11)
    expect(text()).toBe('xxx')
    expect(queryFn).toHaveBeenCalledOnce()
    view.unmount()
    expect(client.getQueryCache().find({ queryKey })!.getObserversCount()).toBe(0)
  })

  test('StrictMode does not cancel the fetch of a loader', async () => {
    const queryFn = vi.fn(({ signal }) =>
      sleep(10).then(() => (signal.aborted ? 'aborted' : 'data')),
    )
    const loaded = client.fetchQuery({ queryKey, queryFn })
    await show(() => useQuery({ queryKey, queryFn }).data)
    await elapse(11)
    expect([await loaded, text(), queryFn.mock.calls.length]).toEqual(['data', 'data', 1])
  })

  test('pages grow, under a count of fetches', async () => {
    const { result } = renderHook(
      () => ({
        count: useIsFetching(),
        ...useInfiniteQuery({
          queryKey,
          queryFn: ({ pageParam }) => answer(pageParam)(),
          initialPageParam: 0,
          getNextPageParam: (n) => n + 1,
        }),
      }),
      { wrapper },
    )
    await elapse(11)
    void result.current.fetchNextPage()
    await elapse(1)
    expect(result.current).toMatchObject({ count: 1, isFetchingNextPage: true })
    await elapse(10)
    expect(result.current).toMatchObject({ count: 0, data: { pages: [0, 1] } })
  })

  test('2,000 results that arrive together are combined a few times', async () => {
    const arrival = sleep(10)
    const queries = Array.from({ length: 2000 }, (_, id) => ({
      queryKey: [id],
      queryFn: () => arrival.then(() => 1),
    }))
    const combine = vi.fn((results: any[]) => results.filter(({ data }) => data).length)
    await show(() => useQueries({ queries, combine }))
    await elapse(11)
    expect(text()).toBe('2000')
    expect(combine.mock.calls.length).toBeLessThanOrEqual(5)
  })

  test('a hook without a provider says what is missing, and takes a client instead', () => {
    silenceReact()
    expect(() => renderHook(() => useQuery({ queryKey }))).toThrow('use QueryClientProvider')
    client.setQueryData(queryKey, 1)
    expect(
      renderHook(() => useQuery({ queryKey, enabled: false }, client).data).result.current,
    ).toBe(1)
  })

  test.each([useQuery, useSuspenseQuery])(
    'positional arguments get the form to use',
    async (useHook: any) => {
      silenceReact()
      await show(() => useHook(['a'], () => 1))
      expect(text()).toContain('Write { queryKey:')
    },
  )
})

describe('state that is set after an await never renders beside old data', () => {
  test.each<[string, (tools: any) => Promise<unknown>]>([
    ['invalidateQueries', () => client.invalidateQueries()],
    ['refetchQueries', () => client.refetchQueries()],
    ['resetQueries', () => client.resetQueries()],
    ['fetchQuery', ({ queryFn }) => client.fetchQuery({ queryKey, queryFn })],
    ['refetch', ({ refetch }) => refetch()],
    ['mutateAsync', ({ mutateAsync }) => mutateAsync()],
    ['an invalidation inside onSuccess', ({ mutate, finish }) => new Promise(() => mutate(finish))],
  ])('%s', async (_, action) => {
    // Only React's own scheduler shows the race, so this test has no `act`; the zero timeout is held.
    vi.useRealTimers()
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    const renders: unknown[] = []
    const queryFn = async () => 'new'
    const tools: any = { queryFn }
    function Child({ data }: { data?: string }) {
      const [done, setDone] = useState(false)
      tools.finish = () => setDone(true)
      renders.push([data, done])
      return null
    }
    function Parent() {
      const { data, refetch } = useQuery(
        { queryKey, queryFn, initialData: 'old', refetchOnMount: false },
        client,
      )
      const mutationFn = async (_finish?: () => void) => {}
      const onSuccess = async (_: unknown, finish?: () => void) => {
        if (!finish) return client.setQueryData(queryKey, 'new')
        await client.invalidateQueries()
        finish()
        await new Promise(() => {})
      }
      Object.assign(tools, useMutation({ mutationFn, onSuccess }, client), { refetch })
      return <Child data={data} />
    }
    const until = async (holds: () => unknown) => {
      while (!holds()) await new Promise(setImmediate)
    }
    const root = createRoot(document.createElement('div'))
    root.render(<Parent />)
    await until(() => client.getQueryCache().find({ queryKey })?.isActive())
    void action(tools).then(tools.finish)
    await until(() => renders.some(([, done]: any) => done))
    root.unmount()
    expect(renders.find(([, done]: any) => done)).toEqual(['new', true])
  })
})

describe('suspense and error boundaries', () => {
  test('a list loads at once', async () => {
    const queries = [1, 2].map((id) => ({ queryKey: [id], queryFn: answer(id), gcTime: 0 }))
    await show(() => useSuspenseQueries({ queries }).map(({ data }) => data))
    expect(text()).toBe('suspended')
    await elapse(11)
    expect(text()).toBe('12')
    expect(queries.map(({ queryFn }) => queryFn.mock.calls.length)).toEqual([1, 1])
  })

  test('a prefetch above the boundary spares a waterfall', async () => {
    const [first, second] = [1, 2].map((id) => ({ queryKey: [id], queryFn: answer(id) }))
    await show(() => {
      usePrefetchQuery(second!)
      return [useSuspenseQuery(first!).data, useSuspenseQuery(second!).data]
    })
    await elapse(11)
    expect(text()).toBe('12')
  })

  test('a failure reaches the boundary once, and a reset tries again', async () => {
    silenceReact()
    const queryFn = vi.fn(answer('data')).mockImplementationOnce(failure('down'))
    await show(() => useSuspenseQuery({ queryKey, queryFn }).data)
    await elapse(30)
    expect([text(), queryFn.mock.calls.length]).toEqual(['down', 1])
    await act(async () => fireEvent.click(screen.getByRole('button')))
    await elapse(11)
    expect(text()).toBe('data')
  })

  test('a select that throws reaches the boundary, since there is no data to give', async () => {
    silenceReact()
    await show(() => useSuspenseQuery({ queryKey, queryFn: answer('{'), select: JSON.parse }).data)
    await elapse(11)
    expect(text()).toContain('JSON')
  })

  test('the key on screen stays live while a transition to another is suspended', async () => {
    let setId: (id: number) => void
    const Blocker = ({ id }: { id: number }) =>
      useSuspenseQuery({ queryKey: ['block', id], queryFn: answer('', id * 1000) }).data
    const queryFn = counter()
    await show(() => {
      const [id, set] = useState(0)
      setId = set
      const { isFetching } = useQuery({ queryKey: ['a', id], queryFn })
      return [`${id} ${isFetching}`, <Blocker key="" id={id} />]
    })
    await elapse(30)
    await act(async () => startTransition(() => setId(1)))
    expect(text()).toBe('0 false')
    void client.invalidateQueries({ queryKey: ['a', 0] })
    await elapse(1)
    expect(text()).toBe('0 true')
  })
})

describe('mutations', () => {
  test('show their state to their own hook and to the counters', async () => {
    const { result } = renderHook(
      () => ({
        ...useMutation({ mutationFn: (n: number) => answer(n * 2)() }),
        count: useIsMutating(),
        pending: useMutationState({
          filters: { status: 'pending' },
          select: ({ state }) => ({ n: state.variables, made: new Map() }),
        }),
      }),
      { wrapper },
    )
    const { mutate } = result.current
    mutate(1)
    await elapse(1)
    expect(result.current).toMatchObject({ status: 'pending', count: 1, pending: [{ n: 1 }] })
    await elapse(11)
    expect(result.current).toMatchObject({ data: 2, count: 0, pending: [], mutate })
  })

  test('keep their own callbacks after an unmount, and drop those of the call', async () => {
    const [own, ofCall] = [vi.fn(), vi.fn()]
    const { result, unmount } = renderHook(
      () => useMutation({ mutationFn: answer(1), onSuccess: own }),
      { wrapper },
    )
    result.current.mutate(undefined, { onSuccess: ofCall })
    unmount()
    await elapse(10)
    expect([own.mock.calls.length, ofCall.mock.calls.length]).toEqual([1, 0])
  })

  test('throw to a boundary when asked to', async () => {
    silenceReact()
    await show(() => {
      const { mutate } = useMutation({ mutationFn: failure('refused'), throwOnError: true })
      return <button onClick={() => mutate()} />
    })
    fireEvent.click(screen.getByRole('button'))
    await elapse(11)
    expect(text()).toBe('refused')
  })
})

describe('HydrationBoundary', () => {
  const stateWith = (data: string, updatedAt: number) => {
    const server = new QueryClient()
    server.setQueryData(queryKey, data, { updatedAt })
    return dehydrate(server)
  }
  const Reader = () => useQuery({ queryKey, queryFn: answer('fetched'), staleTime: Infinity }).data

  test('gives its data to a server render', () => {
    const children = (
      <HydrationBoundary state={stateWith('data', 1)}>
        <Reader />
      </HydrationBoundary>
    )
    expect(renderToString(wrapper({ children }))).toContain('data')
  })

  test('does not change what is on screen for a transition that never commits', async () => {
    let navigate: () => void
    const Never = () =>
      useSuspenseQuery({ queryKey: ['never'], queryFn: () => new Promise<null>(() => {}) }).data
    const [first, second] = [stateWith('first', 1), stateWith('second', 2)]
    await show(() => {
      const [left, setLeft] = useState(false)
      navigate = () => setLeft(true)
      return (
        <HydrationBoundary state={left ? second : first}>
          {left ? <Never /> : <Reader />}
        </HydrationBoundary>
      )
    })
    await act(async () => startTransition(() => navigate()))
    await elapse(5)
    expect(text()).toBe('first')
  })

  test('reports malformed state, and lets its children fetch', async () => {
    const logged = silenceReact()
    await show(() => (
      <HydrationBoundary state={{ queries: [{}] } as any}>
        <Reader />
      </HydrationBoundary>
    ))
    await elapse(11)
    expect(text()).toBe('fetched')
    expect(String(logged.mock.calls[0])).toContain('queries[0].state must be an object')
  })
})
