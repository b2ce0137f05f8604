// Each scenario runs on react-query 3.39, as a black box, and on our entry, and must log the same.
import * as main from '@freshet/react-query'
import * as ours from '@freshet/react-query/v3'
import { act, cleanup, render } from '@testing-library/react'
import { Suspense } from 'react'
import * as original from 'react-query'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { elapse, ErrorBoundary } from '../support/react'
import { answer, counter, failure, sleep } from '../support/time'

afterEach(cleanup)

interface Stage {
  lib: any
  client: any
  log(...entry: unknown[]): void
  /** Lets time pass, and logs what the mounted hooks give along the way. */
  wait(ms: number): Promise<void>
  /** Mounts a hook in a component of its own. */
  mount(useHook: (prop: number) => unknown): { result: any; setProp(prop: number): void }
}

const plain = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value ?? null, (_, part) =>
      part instanceof Error ? part.message : typeof part === 'function' ? 'function' : part,
    ),
  )

async function run(lib: any, scenario: (stage: Stage) => Promise<unknown>, config: any) {
  vi.setSystemTime(1_000_000)
  const entries: unknown[] = []
  const log = (...entry: unknown[]) => void entries.push(plain(entry))
  lib.setLogger({ log() {}, warn() {}, error() {} })
  const client = new lib.QueryClient(config?.(log))
  const handles: any[] = []
  const mount: Stage['mount'] = (useHook) => {
    const handle: any = {}
    const Shown = ({ prop }: { prop: number }) => ((handle.result = useHook(prop)), null)
    const tree = (prop: number) => (
      <lib.QueryClientProvider client={client}>
        <ErrorBoundary>
          <Suspense fallback="suspended">
            <Shown prop={prop} />
          </Suspense>
        </ErrorBoundary>
      </lib.QueryClientProvider>
    )
    const { rerender, container } = render(tree(0))
    handles.push(
      Object.assign(handle, { container, setProp: (prop: number) => rerender(tree(prop)) }),
    )
    return handle
  }
  // The two batch their renders differently, so the page is compared between events, not during them.
  const wait = async (ms: number) => {
    for (let passed = 0; passed < ms; passed += 5) {
      await elapse(passed % 10 ? 7 : 3)
      log(...handles.map(({ container, result }) => container.textContent || result))
    }
  }
  await scenario({ lib, client, log, mount, wait })
  cleanup()
  client.clear()
  return entries
}

function compare(
  name: string,
  scenario: (stage: Stage) => Promise<unknown>,
  config?: (log: Stage['log']) => object,
) {
  test(name, async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const expected = await run(original, scenario, config)
    expect(expected.length).toBeGreaterThan(1)
    expect(await run(ours, scenario, config)).toEqual(expected)
  })
}

/** Requests take 6 ms, so they end between two looks at the page. */
const soon = <T,>(value: T) => answer(value, 6)
const callbacks = (log: Stage['log']) =>
  Object.fromEntries(
    ['onSuccess', 'onError', 'onSettled'].map((name) => [name, (a: unknown) => log(name, a)]),
  )

describe('the same states as react-query 3', () => {
  compare(
    'a string key, with callbacks, a write and an invalidation',
    async ({ lib, client, log, mount, wait }) => {
      const queryFn = counter(6)
      const app = mount(() =>
        lib.useQuery('count', queryFn, { select: (n: number) => n * 10, ...callbacks(log) }),
      )
      mount(() => [lib.useIsFetching(), lib.useIsFetching('count'), lib.useIsFetching('other')])
      await wait(10)
      client.setQueryData('count', (n: number) => n + 5)
      await wait(10)
      void client.invalidateQueries('count')
      await wait(10)
      void app.result.refetch()
      await wait(10)
      log(client.getQueryData('count'), client.getQueryData(['count']), {
        ...client.getQueryState('count'),
        fetchMeta: null,
      })
      app.result.remove()
      log(client.getQueryData('count'))
    },
  )

  compare('idle, then failing after a retry', async ({ lib, log, mount, wait }) => {
    const app = mount((on) =>
      lib.useQuery(['a', 1], failure('down', 6), {
        enabled: !!on,
        retry: 1,
        retryDelay: 4,
        ...callbacks(log),
      }),
    )
    await wait(10)
    app.setProp(1)
    await wait(30)
  })

  compare('keepPreviousData and placeholderData', async ({ lib, mount, wait }) => {
    const app = mount((page) =>
      lib.useQuery({
        queryKey: ['page', page],
        queryFn: soon(page),
        keepPreviousData: true,
        placeholderData: 'none',
      }),
    )
    await wait(10)
    app.setProp(1)
    await wait(10)
  })

  compare(
    'polling that stops on the data, and cacheTime',
    async ({ lib, client, log, mount, wait }) => {
      const queryFn = counter(6)
      const refetchInterval = (n: number) => (n >= 2 ? false : 9)
      const app = mount((id) =>
        lib.useQuery(['poll', id], queryFn, { refetchInterval, cacheTime: 15, enabled: !id }),
      )
      await wait(50)
      app.setProp(1)
      await wait(10)
      log(client.getQueryData(['poll', 0]))
      await wait(10)
      log(client.getQueryData(['poll', 0]))
    },
  )

  compare(
    'an optimistic update by onMutate, which fails and then succeeds',
    async ({ lib, client, log, mount, wait }) => {
      const todos = ['a']
      mount(() => lib.useQuery('todos', () => soon([...todos])()).data)
      const app = mount(() => {
        const client = lib.useQueryClient()
        const save = (todo: string) =>
          sleep(6).then(() => (todo ? todos.push(todo) : Promise.reject(new Error('empty'))))
        return lib.useMutation('add', save, {
          async onMutate(todo: string) {
            await client.cancelQueries('todos')
            const before = client.getQueryData('todos')
            client.setQueryData('todos', (old: string[]) => [...old, todo])
            return { before }
          },
          onError: (_error: Error, _todo: string, { before }: any) =>
            client.setQueryData('todos', before),
          onSettled: () => void client.invalidateQueries('todos'),
        })
      })
      mount(() => [lib.useIsMutating(), lib.useIsMutating('add'), lib.useIsMutating('other')])
      for (const todo of ['', 'b']) {
        await wait(20)
        act(() => app.result.mutate(todo, callbacks(log)))
      }
      await wait(20)
      act(() => app.result.reset())
      await wait(10)
      log(client.isMutating())
    },
  )

  compare('an infinite query', async ({ lib, client, mount, wait }) => {
    const app = mount(() =>
      lib.useInfiniteQuery('pages', ({ pageParam = 5 }) => soon(pageParam)(), {
        getNextPageParam: (page: number) => page < 6 && page + 1,
        getPreviousPageParam: (page: number) => page - 1,
      }),
    )
    await wait(10)
    for (const step of [
      () => app.result.fetchNextPage(),
      () => app.result.fetchPreviousPage(),
      () => client.invalidateQueries('pages'),
      () => app.result.fetchNextPage({ pageParam: 50 }),
    ]) {
      void step()
      await wait(step.toString().includes('invalidate') ? 30 : 10)
    }
  })

  compare('pages that are given their parameters by hand', async ({ lib, mount, wait }) => {
    const app = mount(() => lib.useInfiniteQuery('pages', ({ pageParam = 0 }) => soon(pageParam)()))
    await wait(10)
    void app.result.fetchNextPage({ pageParam: 7 })
    await wait(10)
    void app.result.refetch()
    await wait(20)
  })

  compare('useQueries', async ({ lib, log, mount, wait }) => {
    const app = mount((n) =>
      lib.useQueries([
        { queryKey: 'a', queryFn: soon('A'), ...callbacks(log) },
        { queryKey: ['b', n], queryFn: soon(n), enabled: n > 0 },
      ]),
    )
    await wait(10)
    app.setProp(1)
    await wait(10)
  })

  compare('suspense and useErrorBoundary', async ({ lib, log, mount, wait }) => {
    mount(() => lib.useQuery('a', soon('A'), { suspense: true, onSuccess: log }).data)
    mount(
      () => lib.useQuery('b', failure('down', 6), { retry: false, useErrorBoundary: true }).status,
    )
    await wait(20)
  })

  compare(
    'prefetching, and defaults for the client and for keys',
    async ({ lib, client, log, mount, wait }) => {
      client.setQueryDefaults('user', { queryFn: soon('Ann') })
      client.setMutationDefaults('save', { mutationFn: soon('saved') })
      void client.prefetchQuery('a')
      void client.prefetchQuery(['user', 1])
      void client.prefetchInfiniteQuery('pages', soon('first'))
      void client.fetchQuery('b', soon('B'), { cacheTime: 12 }).then(log)
      await wait(10)
      const app = mount(() => [
        lib.useQuery('a'),
        lib.useQuery(['user', 1]),
        lib.useQuery('c', failure('down', 6)),
        lib.useMutation('save'),
      ])
      await wait(10)
      act(() => app.result[3].mutate())
      await wait(10)
      log(client.getQueryData('b'), client.getQueryData('pages'))
    },
    (log) => ({
      defaultOptions: {
        queries: {
          queryFn: ({ queryKey }: any) => soon(queryKey)(),
          staleTime: 1000,
          retry: false,
          onError: log,
        },
      },
    }),
  )

  compare('filters', async ({ lib, client, log, mount, wait }) => {
    const queryFn = counter(6)
    mount(() => lib.useQuery(['todo', 1], queryFn, { staleTime: Infinity }).data)
    void client.prefetchQuery(['todo', 2], queryFn)
    const keys = (...args: unknown[]) =>
      client
        .getQueryCache()
        .findAll(...args)
        .map(({ queryHash }: any) => queryHash)
    log(keys({ fetching: true }), client.isFetching('todo'))
    await wait(10)
    log(
      keys('todo', { active: true }),
      keys({ inactive: true }),
      keys({ active: false }),
      keys('todo', { exact: true }),
    )
    for (const filters of [{ refetchActive: false }, { refetchInactive: true }, { active: true }]) {
      void client.invalidateQueries('todo', filters)
      await wait(10)
      log(client.getQueriesData('todo'))
    }
    client.setQueriesData('todo', 0)
    client.removeQueries('todo', { inactive: true })
    log(client.getQueriesData({}), client.getQueryData('todo', { exact: false }))
  })

  compare('observers', async ({ lib, client, log, wait }) => {
    const observers = [
      new lib.QueryObserver(client, { queryKey: 'a', queryFn: soon('A'), onSuccess: log }),
      new lib.InfiniteQueryObserver(client, {
        queryKey: 'b',
        queryFn: soon('B'),
        getNextPageParam: () => 1,
      }),
      new lib.QueriesObserver(client, [{ queryKey: 'c', queryFn: soon('C') }]),
      new lib.MutationObserver(client, { mutationKey: 'd', mutationFn: soon('D') }),
    ]
    const look = () => log(observers.map((observer) => observer.getCurrentResult()))
    look()
    const stops = observers.map((observer) => observer.subscribe(() => {}))
    void observers[3].mutate(1)
    look()
    await wait(10)
    look()
    observers[0].setOptions({ queryKey: 'e', queryFn: soon('E'), keepPreviousData: true })
    look()
    for (const stop of stops) stop()
  })

  compare('state that version 3 dehydrated', async ({ lib, log, mount, wait }) => {
    const server = new original.QueryClient()
    server.setQueryData('a', 'A')
    const state = JSON.parse(JSON.stringify(original.dehydrate(server)))
    mount(() => (lib.useHydrate(state), lib.useQuery('a', soon('B'), { staleTime: 1000 })))
    await wait(10)
    log(lib.hashQueryKey('a'))
  })
})

test('has every export of react-query 3', () => {
  const names = Object.keys(original).filter((name) => name !== 'default' && !name.startsWith('__'))
  expect(Object.keys(ours).sort()).toEqual(names.sort())
})

describe('beside the main entry', () => {
  test.each([ours, main])(
    'shares one cache, whichever made the client (%#)',
    async ({ QueryClient }) => {
      const queryFn = counter()
      let invalidate!: () => void
      function Both() {
        const client = ours.useQueryClient()
        invalidate = () => void client.invalidateQueries('a')
        const [before, after] = [
          ours.useQuery('a', queryFn),
          main.useQuery({ queryKey: ['a'], queryFn }),
        ]
        return `${before.status} ${after.status} ${before.data} ${after.data} ${client.getQueryCache().findAll('a').length}`
      }
      const { container } = render(
        <main.QueryClientProvider client={new QueryClient()}>
          <Both />
        </main.QueryClientProvider>,
      )
      expect(container.textContent).toBe('loading pending undefined undefined 1')
      await elapse(11)
      invalidate()
      await elapse(11)
      expect(container.textContent).toBe('success success 2 2 1')
    },
  )

  test.each<[string, (lib: any) => unknown, string]>([
    ['useQuery', (lib) => lib.useQuery('a', soon(1)), '{ queryKey: ["tasks"], queryFn }'],
    ['useQuery with a string key', (lib) => lib.useQuery({ queryKey: 'a' }), '{ queryKey: ["a"] }'],
    ['useMutation', (lib) => lib.useMutation(soon(1)), '{ mutationFn }'],
    ['useQueries', (lib) => lib.useQueries([]), '{ queries: ['],
  ])('whose %s answers a version 3 call with the new form', (_, useOld, form) => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const Old = () => (useOld(main), null)
    const { container } = render(
      <main.QueryClientProvider client={new main.QueryClient()}>
        <ErrorBoundary>
          <Old />
        </ErrorBoundary>
      </main.QueryClientProvider>,
    )
    expect(container.textContent).toContain(form)
  })
})

test('setLogger hears of failures', async () => {
  const error = vi.fn()
  ours.setLogger({ ...console, error })
  await new ours.QueryClient().prefetchQuery('a', () => Promise.reject(new Error('down')))
  expect(error).toHaveBeenCalledExactlyOnceWith(new Error('down'))
})
