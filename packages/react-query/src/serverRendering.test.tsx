import { act } from '@testing-library/react'
import { lazy, Profiler, StrictMode, Suspense, useState, type ReactNode } from 'react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { elapse } from '../../../tests/support/react'
import { answer, failure, sleep } from '../../../tests/support/time'
import {
  dehydrate,
  environmentManager,
  hydrate,
  HydrationBoundary,
  keepPreviousData,
  onlineManager,
  parseState,
  QueryClient,
  QueryClientProvider,
  serializeState,
  useAutoSync,
  useInfiniteQuery,
  useIsFetching,
  useIsMutating,
  useMutationState,
  useOutbox,
  usePagination,
  useQueries,
  useQuery,
  useQueryClient,
  useRemoteState,
  useSuspenseQueries,
  useSuspenseQuery,
  AutoSyncObserver,
  MutationObserver,
} from './index'

const queryKey = ['a']
const query = { queryKey, queryFn: () => sleep(10).then(() => 'fetched'), staleTime: 5000 }

let root: Root | undefined
afterEach(() => act(() => root?.unmount()))

async function onServer<T>(work: () => T) {
  environmentManager.setIsServer(() => true)
  try {
    return await work()
  } finally {
    environmentManager.setIsServer(() => false)
  }
}

const app = (client: QueryClient, children: ReactNode) => (
  <StrictMode>
    <QueryClientProvider client={client}>{children}</QueryClientProvider>
  </StrictMode>
)

/** Hydrates the markup, and lists whatever React complains of. */
async function hydratePage(html: string, client: QueryClient, children: ReactNode) {
  const page = document.createElement('div')
  page.innerHTML = html
  const problems: unknown[] = []
  vi.spyOn(console, 'error').mockImplementation((message) => problems.push(message))
  await act(async () => {
    root = hydrateRoot(page, app(client, children), {
      onRecoverableError: (error) => problems.push(error),
    })
  })
  return { page, problems }
}

function stateWith(data: unknown) {
  const client = new QueryClient()
  client.setQueryData(queryKey, data)
  return dehydrate(client)
}

function Plain() {
  const { data = 'loading' } = useQuery(query)
  return <p>{data}</p>
}

describe('the first render in the browser equals the server’s', () => {
  const pages = { pages: ['data'], pageParams: [0] }
  const paged = { initialPageParam: 0, getNextPageParam: () => 1 }
  const saved = { queryOptions: query, mutationOptions: { mutationFn: () => sleep(1e6) } }
  const hooks: Record<string, { use: () => unknown; key?: unknown[]; data?: unknown }> = {
    useQuery: { use: () => useQuery(query) },
    'useQuery, always stale': { use: () => useQuery({ ...query, staleTime: 0 }) },
    'useQuery with select': { use: () => useQuery({ ...query, select: (text) => [text] }) },
    'useQuery with a placeholder': {
      use: () => useQuery({ ...query, placeholderData: keepPreviousData }),
    },
    'useQuery with initial data': {
      use: () => useQuery({ ...query, initialData: 'initial', initialDataUpdatedAt: 1 }),
    },
    'useQuery, disabled': { use: () => useQuery({ ...query, enabled: false }) },
    useInfiniteQuery: { use: () => useInfiniteQuery({ ...query, ...paged }), data: pages },
    usePagination: {
      use: () => usePagination({ ...query, getPageCount: (page) => page.length }),
      key: ['a', { page: 1 }],
    },
    useQueries: { use: () => useQueries({ queries: [query, { ...query, queryKey: ['b'] }] }) },
    'useQueries with combine': {
      use: () => useQueries({ queries: [query], combine: ([first]) => ({ ...first }) }),
    },
    useAutoSync: { use: () => useAutoSync(saved) },
    useRemoteState: {
      use: () => useRemoteState({ key: queryKey, load: async () => ({}), update: async () => {} }),
      data: { a: 1 },
    },
    counters: { use: () => [useIsFetching(), useIsMutating(), useMutationState()] },
  }

  type Event = (client: QueryClient, key: unknown[], data: unknown) => unknown
  const events: Record<string, Event> = {
    nothing: () => {},
    'a write': (client, key, data) => client.setQueryData(key, data === pages ? pages : 'other'),
    'a fetch under way': (client, queryKey) =>
      void client.prefetchQuery({ queryKey, queryFn: () => new Promise(() => {}) }),
    'a failure': (client, queryKey) =>
      client.prefetchQuery({ queryKey, queryFn: () => Promise.reject(new Error('no')) }),
    'an invalidation': (client) => client.invalidateQueries(),
    'an hour': () => vi.setSystemTime(Date.now() + 3_600_000),
    'a lost network': () => onlineManager.setOnline(false),
    'a pending write': (client, key, data) =>
      void new MutationObserver(client, {
        mutationFn: () => sleep(1e6),
        optimistic: (_, patch) => patch(key, () => (data === pages ? { ...pages } : 'hoped')),
      }).mutate(),
    'a draft': (client, key, data) =>
      data === 'data' && new AutoSyncObserver(client, saved).setDraft('typed'),
  }

  describe.each(Object.entries(hooks))('%s', (_, { use, key = queryKey, data = 'data' }) => {
    test.each(['no state', 'a boundary', 'hydrate'])('with %s', async (route) => {
      const Page = () => <p>{JSON.stringify(use())}</p>
      for (const [name, event] of Object.entries(events)) {
        const server = new QueryClient()
        if (route !== 'no state') server.setQueryData(key, data)
        const state = parseState(serializeState(await onServer(() => dehydrate(server))))
        const tree = (
          <HydrationBoundary state={route === 'a boundary' ? state : null}>
            <Page />
          </HydrationBoundary>
        )
        const html = await onServer(() => renderToString(app(server, tree)))

        const client = new QueryClient()
        if (route === 'hydrate') hydrate(client, state)
        vi.setSystemTime(Date.now() + 1)
        await event(client, key, data)
        const { problems } = await hydratePage(html, client, tree)
        expect({ after: name, problems }).toEqual({ after: name, problems: [] })
        act(() => root!.unmount())
        onlineManager.setOnline(true)
      }
    })
  })
})

test('an outbox that is as empty as the server’s causes no render after hydration', async () => {
  const Page = () => <p>{JSON.stringify(useOutbox())}</p>
  const onRender = vi.fn()
  const tree = (
    <Profiler id="page" onRender={onRender}>
      <Page />
    </Profiler>
  )
  const html = renderToString(app(new QueryClient(), tree))
  const { problems } = await hydratePage(html, new QueryClient(), tree)
  expect([problems, onRender.mock.calls.length]).toEqual([[], 1])
})

test('and the next render shows the cache', async () => {
  const Page = () => (
    <p>
      {useQuery(query).data ?? 'loading'}, {useQueries({ queries: [query] })[0].data ?? 'loading'},{' '}
      {useAutoSync({ queryOptions: query, mutationOptions: {} }).draft}, {useIsFetching()}
    </p>
  )
  const html = renderToString(app(new QueryClient(), <Page />))
  const client = new QueryClient()
  client.setQueryData(queryKey, 'early')
  void client.prefetchQuery({ queryKey: ['b'], queryFn: answer('b', 10) })
  const { page } = await hydratePage(html, client, <Page />)
  expect(html).toContain('loading')
  expect(page.textContent).toBe('early, early, early, 1')
})

test('fresh data is hydrated in one render, and not fetched again', async () => {
  const queryFn = vi.fn(query.queryFn)
  const rendered = vi.fn()
  function Page() {
    rendered()
    const [{ data }] = useQueries({ queries: [{ ...query, queryFn }] })
    return <p>{useQuery({ ...query, queryFn }).data + data!}</p>
  }
  const tree = (
    <HydrationBoundary state={stateWith('x')}>
      <Page />
    </HydrationBoundary>
  )
  const html = renderToString(app(new QueryClient(), tree))
  rendered.mockClear()
  const { page } = await hydratePage(html, new QueryClient(), tree)
  await elapse(100)
  expect(page.textContent).toBe('xx')
  // Twice for StrictMode.
  expect(rendered).toHaveBeenCalledTimes(2)
  expect(queryFn).not.toHaveBeenCalled()
})

test('a boundary that hydrates late shows the server’s state first, whatever its siblings loaded', async () => {
  const tree = (Late: typeof Plain | ReturnType<typeof lazy>) => (
    <>
      <Plain />
      <Suspense>
        <Late />
      </Suspense>
    </>
  )
  const html = renderToString(app(new QueryClient(), tree(Plain)))
  const Late = lazy(() => sleep(100).then(() => ({ default: Plain })))
  const { page, problems } = await hydratePage(html, new QueryClient(), tree(Late))
  await elapse(50)
  expect(page.textContent).toBe('fetchedloading')
  await elapse(100)
  expect([page.textContent, problems]).toEqual(['fetchedfetched', []])
})

test('data that has aged costs no render unless that is read, so a late boundary keeps its markup', async () => {
  const state = stateWith('sent')
  function Shell({ Late }: { Late: typeof Plain | ReturnType<typeof lazy> }) {
    const [{ data }] = useQueries({ queries: [query] })
    return (
      <>
        {useQuery(query).data! + data}
        <Suspense fallback="spinner">
          <Late />
        </Suspense>
      </>
    )
  }
  const tree = (Late: Parameters<typeof Shell>[0]['Late']) => (
    <HydrationBoundary state={state}>
      <Shell Late={Late} />
    </HydrationBoundary>
  )
  const html = renderToString(app(new QueryClient(), tree(Plain)))
  vi.setSystemTime(Date.now() + 3_600_000)
  const Late = lazy(() => sleep(5).then(() => ({ default: Plain })))
  const { page, problems } = await hydratePage(html, new QueryClient(), tree(Late))
  expect(page.textContent).toBe('sentsentsent')
  await elapse(5)
  await elapse(100)
  expect([page.textContent, problems]).toEqual(['fetchedfetchedfetched', []])
})

test('a boundary gives its children its data, though a parent asked for the key first', async () => {
  const queryFn = vi.fn(query.queryFn)
  const state = stateWith('sent')
  function Parent() {
    const { data = 'loading' } = useQuery({ ...query, queryFn })
    return (
      <>
        <p>{data}</p>
        <HydrationBoundary state={state}>
          <Plain />
        </HydrationBoundary>
        <Plain />
      </>
    )
  }
  const html = renderToString(app(new QueryClient(), <Parent />))
  expect(html).toBe('<p>loading</p><p>sent</p><p>loading</p>')
  const { page, problems } = await hydratePage(html, new QueryClient(), <Parent />)
  await elapse(100)
  expect([page.textContent, problems, queryFn.mock.calls]).toEqual(['sentsentsent', [], []])
})

test('a boundary with no children serves what follows it, and nested ones give the newer data', async () => {
  const older = stateWith('older')
  vi.setSystemTime(Date.now() + 1)
  const newer = stateWith('newer')
  const nested = (outer: typeof older, inner: typeof older) => (
    <HydrationBoundary state={outer}>
      <HydrationBoundary state={inner}>
        <Plain />
      </HydrationBoundary>
    </HydrationBoundary>
  )
  const childless = [<HydrationBoundary key="1" state={newer} />, <Plain key="2" />]
  for (const tree of [nested(older, newer), nested(newer, older), childless])
    expect(renderToString(app(new QueryClient(), tree))).toBe('<p>newer</p>')
})

test('a server renders what its own client has loaded, with no boundary', async () => {
  const client = new QueryClient()
  expect(renderToString(app(client, <Plain />))).toBe('<p>loading</p>')
  await client.prefetchQuery({ queryKey, queryFn: () => 'loaded' })
  expect(renderToString(app(client, <Plain />))).toBe('<p>loaded</p>')
})

test('but not what it loaded after dehydrating, which the page will lack', async () => {
  const client = new QueryClient()
  const html = await onServer(async () => {
    const loading = client.prefetchQuery({ queryKey, queryFn: async () => 'late' })
    dehydrate(client)
    await loading
    return renderToString(app(client, <Plain />))
  })
  expect(html).toBe('<p>loading</p>')
})

test('data that a component seeds as it renders is part of the page', async () => {
  function Seeding() {
    const client = useQueryClient()
    useState(() => client.setQueryData(queryKey, 'seeded'))
    return <Plain />
  }
  const html = renderToString(app(new QueryClient(), <Seeding />))
  const { problems } = await hydratePage(html, new QueryClient(), <Seeding />)
  expect([html, problems]).toEqual(['<p>seeded</p>', []])
})

describe('a query that is streamed', () => {
  async function streaming(queryFn: () => Promise<string>) {
    const source = new QueryClient()
    void source.prefetchQuery({ queryKey, queryFn })
    return onServer(() => dehydrate(source, { shouldDehydrateQuery: () => true }))
  }
  const queryFn = vi.fn(query.queryFn)
  afterEach(() => void queryFn.mockClear())
  function Waiting() {
    const [{ data }] = useSuspenseQueries({ queries: [{ ...query, queryFn }] })
    return <p>{useSuspenseQuery({ ...query, queryFn }).data + data}</p>
  }

  test('is loading for a plain hook and loaded for a suspense hook, on both sides', async () => {
    const tree = (
      <HydrationBoundary state={await streaming(answer('x', 10))}>
        <Plain />
        <Suspense>
          <Waiting />
        </Suspense>
      </HydrationBoundary>
    )
    const server = new QueryClient()
    renderToString(app(server, tree))
    await elapse(10)
    const html = renderToString(app(server, tree))
    expect(html).toMatch(/<p>loading<.p>.*<p>xx<.p>/)

    const { page, problems } = await hydratePage(html, new QueryClient(), tree)
    await elapse(100)
    expect([page.textContent, problems, queryFn.mock.calls]).toEqual(['xxx', [], []])
  })

  test('is not fetched again by a parent of its boundary', async () => {
    const state = await streaming(answer('streamed', 10))
    function Parent() {
      const { data } = useQuery({ ...query, queryFn })
      return <HydrationBoundary state={state}>{data ?? 'loading'}</HydrationBoundary>
    }
    const { page } = await hydratePage('loading', new QueryClient(), <Parent />)
    await elapse(100)
    expect([page.textContent, queryFn.mock.calls]).toEqual(['streamed', []])
  })

  test('that fails tells the page nothing of why', async () => {
    const state = await streaming(failure('password'))
    const Failing = () => <p>{useQuery({ queryKey, queryFn, retry: false }).error?.message}</p>
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
    const tree = (
      <HydrationBoundary state={state}>
        <Failing />
      </HydrationBoundary>
    )
    const { page } = await hydratePage('<p></p>', client, tree)
    await elapse(20)
    expect(page.textContent).toBe('redacted')
  })
})
