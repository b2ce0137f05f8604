import {
  batchedFetcher,
  debounced,
  httpQuery,
  infiniteQueryOptions,
  QueryClient,
  queryOptions,
  readEvents,
  skipToken,
  streamedQuery,
  subscribedQuery,
  type InfiniteData,
  type ServerSentEvent,
} from '@freshet/query-core'
import * as React from '@freshet/react-query'
import * as Solid from '@freshet/solid-query'
import * as Svelte from '@freshet/svelte-query'
import * as Vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'

interface Task {
  id: number
  title: string
}
declare const client: QueryClient
declare const id: number | undefined
declare function fetchTasks(ids?: unknown, signal?: AbortSignal): Promise<Task[]>

const tasks = subscribedQuery({
  queryKey: ['tasks', { done: true }] as const,
  queryFn: ({ signal }) => fetchTasks(undefined, signal),
  subscribe({ update, queryKey }) {
    expectTypeOf(queryKey[1].done).toEqualTypeOf<true>()
    update((old) => (expectTypeOf(old).toEqualTypeOf<Task[] | undefined>(), old))
    // @ts-expect-error It is not the query's data.
    update('text')
    return () => {}
  },
})

const feed = subscribedQuery({
  queryKey: ['feed'],
  queryFn: ({ pageParam }) => fetchTasks(expectTypeOf(pageParam).toEqualTypeOf<number>()),
  initialPageParam: 0,
  getNextPageParam: (page) => page.at(-1)?.id,
  refetchPages: 1,
  async subscribe({ update }) {
    update(
      (old) => (expectTypeOf(old).toEqualTypeOf<InfiniteData<Task[], number> | undefined>(), old),
    )
  },
})

test('every binding takes a subscribed query', () => {
  type Data = Task[] | undefined
  expectTypeOf(client.getQueryData(tasks.queryKey)).toEqualTypeOf<Data>()
  expectTypeOf(React.useQuery(tasks).data).toEqualTypeOf<Data>()
  expectTypeOf(React.useSuspenseQuery(tasks).data).toEqualTypeOf<Task[]>()
  expectTypeOf(React.useQueries({ queries: [tasks] })[0].data).toEqualTypeOf<Data>()
  expectTypeOf(Vue.useQuery(tasks).data.value).toEqualTypeOf<Data>()
  expectTypeOf(Svelte.createQuery(() => tasks).data).toEqualTypeOf<Data>()
  expectTypeOf(Solid.useQuery(() => tasks).data).toEqualTypeOf<Data>()
})

test('and an infinite one', () => {
  type Pages = Task[][] | undefined
  expectTypeOf(React.useInfiniteQuery(feed).data?.pages).toEqualTypeOf<Pages>()
  expectTypeOf(React.useSuspenseInfiniteQuery(feed).data.pages).toEqualTypeOf<Task[][]>()
  expectTypeOf(Vue.useInfiniteQuery(feed).data.value?.pages).toEqualTypeOf<Pages>()
  expectTypeOf(Svelte.createInfiniteQuery(() => feed).data?.pages).toEqualTypeOf<Pages>()
  expectTypeOf(Solid.useInfiniteQuery(() => feed).data?.pages).toEqualTypeOf<Pages>()
})

test('declared options can be spread in, with select or skipToken', () => {
  const declared = queryOptions({ queryKey: ['tasks'], queryFn: () => fetchTasks() })
  const count = subscribedQuery({
    ...declared,
    select: (list) => list.length,
    subscribe: ({ update }) => update((list) => list?.filter(({ title }) => title)),
  })
  expectTypeOf(React.useQuery(count).data).toEqualTypeOf<number | undefined>()

  const pages = infiniteQueryOptions({
    queryKey: ['feed'],
    queryFn: () => fetchTasks(),
    initialPageParam: 0,
    getNextPageParam: () => 1,
  })
  const live = subscribedQuery({
    ...pages,
    subscribe: ({ update }) => update((old) => old && { ...old, pages: old.pages.slice(1) }),
  })
  expectTypeOf(React.useInfiniteQuery(live).data?.pages).toEqualTypeOf<Task[][] | undefined>()

  const queryFn = id ? () => fetchTasks(id) : skipToken
  const maybe = subscribedQuery({ queryKey: ['task', id], queryFn, subscribe() {} })
  expectTypeOf(React.useQuery(maybe).data).toEqualTypeOf<Task[] | undefined>()
})

test('with no queryFn, the type comes from initialData or is named', () => {
  const clicks = subscribedQuery({
    queryKey: ['clicks'],
    initialData: 0,
    subscribe: ({ update }) => update((n = 0) => n + 1),
  })
  expectTypeOf(React.useQuery(clicks).data).toEqualTypeOf<number>()
  const price = subscribedQuery<number>({
    queryKey: ['price'],
    subscribe: ({ update }) => update(1),
  })
  expectTypeOf(React.useQuery(price).data).toEqualTypeOf<number | undefined>()
  // @ts-expect-error It needs `subscribe`.
  subscribedQuery({ queryKey: ['price'] })
})

test('events are the chunks of a stream', () => {
  const queryFn = streamedQuery({ streamFn: async () => readEvents(await fetch('/')) })
  const { data } = React.useQuery({ queryKey: ['events'], queryFn })
  expectTypeOf(data).toEqualTypeOf<ServerSentEvent[] | undefined>()
})

test('a batched fetcher has the types of its fetch, without null', () => {
  const load = batchedFetcher({
    fetch: async (ids: number[]) => [...(await fetchTasks(ids)), null],
    getId: (task) => task.id,
  })
  const { data } = React.useQuery({ queryKey: ['task'], queryFn: (context) => load(1, context) })
  expectTypeOf(data).toEqualTypeOf<Task | undefined>()
  // @ts-expect-error Its ids are numbers.
  void load('1')
})

test('a debounced function gives its data to the options beside it', () => {
  const found = React.useQuery({
    queryKey: ['search', 'text'],
    queryFn: debounced(300, ({ queryKey, signal }) => fetchTasks(queryKey[1], signal)),
    placeholderData: (previous) => previous,
    select: (list) => list.length,
  })
  expectTypeOf(found.data).toEqualTypeOf<number | undefined>()
  const pages = React.useInfiniteQuery({
    queryKey: ['search'],
    initialPageParam: 0,
    queryFn: debounced(300, ({ pageParam }: { pageParam: number }) => fetchTasks(pageParam + 1)),
    getNextPageParam: (page) => page.at(-1)?.id,
  })
  expectTypeOf(pages.data?.pages).toEqualTypeOf<Task[][] | undefined>()
  const queryFn = debounced(300, ({ signal }) => fetchTasks(undefined, signal))
  type Data = Task[] | undefined
  expectTypeOf(Vue.useQuery({ queryKey: ['a'], queryFn }).data.value).toEqualTypeOf<Data>()
  expectTypeOf(Solid.useQuery(() => ({ queryKey: ['a'], queryFn })).data).toEqualTypeOf<Data>()
  expectTypeOf(Svelte.createQuery(() => ({ queryKey: ['a'], queryFn })).data).toEqualTypeOf<Data>()
})

test('a subscription over an HTTP query suits Vue', () => {
  const options = subscribedQuery({ ...httpQuery<Task[]>('/tasks'), subscribe: () => {} })
  expectTypeOf(Vue.useQuery(options).data.value).toEqualTypeOf<Task[] | undefined>()
})
