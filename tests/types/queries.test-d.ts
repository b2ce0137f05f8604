import {
  infiniteQueryOptions,
  keepPreviousData,
  QueryClient,
  QueryObserver,
  InfiniteQueryObserver,
  queryOptions,
  skipToken,
  useInfiniteQuery,
  usePrefetchQuery,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
  experimental_streamedQuery,
  type InfiniteData,
  type QueryFunctionContext,
  type QueryState,
  type UseQueryOptions,
  type UseQueryResult,
} from '@freshet/react-query'
import { describe, expectTypeOf, test } from 'vitest'
import { queryFn, queryKey, task, type Task } from './fixtures'

declare const maybe: boolean

const client = new QueryClient()
const taskQuery = queryOptions({ queryKey: ['task', 1] as const, queryFn })
const pagesQuery = infiniteQueryOptions({
  queryKey,
  queryFn: async ({ pageParam }) => ({ next: pageParam + 1 }),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
})

describe('useQuery', () => {
  test('infers data from the query function and from select', () => {
    expectTypeOf(useQuery({ queryKey, queryFn }).data).toEqualTypeOf<Task | undefined>()
    expectTypeOf(useQuery({ queryKey, queryFn, select: (t) => t.title }).data).toEqualTypeOf<
      string | undefined
    >()
    expectTypeOf(useQuery({ ...taskQuery, select: (t) => t.id }).data).toEqualTypeOf<
      number | undefined
    >()
    expectTypeOf(useQuery({ queryKey }).data).toBeUnknown()
    expectTypeOf(useQuery<Task, RangeError>({ queryKey }).error).toEqualTypeOf<RangeError | null>()
  })

  test('has data from the start only with initial data that is certain', () => {
    expectTypeOf(useQuery({ queryKey, queryFn, initialData: task }).data).toEqualTypeOf<Task>()
    expectTypeOf(
      useQuery({ queryKey, queryFn, initialData: () => task }).data,
    ).toEqualTypeOf<Task>()
    expectTypeOf(
      useQuery(queryOptions({ queryKey, queryFn, initialData: task })).data,
    ).toEqualTypeOf<Task>()
    const perhaps = maybe ? task : undefined
    expectTypeOf(useQuery({ queryKey, queryFn, initialData: perhaps }).data).toEqualTypeOf<
      Task | undefined
    >()
    expectTypeOf(useQuery({ queryKey, queryFn, initialData: () => perhaps }).data).toEqualTypeOf<
      Task | undefined
    >()
  })

  test('keeps its types through skipToken and keepPreviousData', () => {
    expectTypeOf(useQuery({ queryKey, queryFn: maybe ? queryFn : skipToken }).data).toEqualTypeOf<
      Task | undefined
    >()
    expectTypeOf(
      useQuery({ queryKey, queryFn, placeholderData: keepPreviousData }).data,
    ).toEqualTypeOf<Task | undefined>()
  })

  test('narrows on status and on flags', () => {
    const query = useQuery(taskQuery)
    if (query.status === 'success') expectTypeOf(query.data).toEqualTypeOf<Task>()
    if (query.status === 'error') expectTypeOf(query.error).toEqualTypeOf<Error>()
    if (query.isLoading) expectTypeOf(query.data).toBeUndefined()
    if (query.isRefetchError) expectTypeOf(query.data).toEqualTypeOf<Task>()
    const { isPending, isError, data } = query
    if (!isPending && !isError) expectTypeOf(data).toEqualTypeOf<Task>()
  })

  test('hands a readonly key, and the query, to functions', () => {
    useQuery({
      queryKey: ['task', 1] as const,
      queryFn: ({ queryKey: [, id] }) => expectTypeOf(id).toEqualTypeOf<1>(),
    })
    useQuery({
      queryKey: ['task', 1],
      queryFn: ({ queryKey }: QueryFunctionContext<[string, number]>) => queryKey,
    })
    useQuery({
      queryKey,
      queryFn,
      enabled: (query) => expectTypeOf(query.state.data).toEqualTypeOf<Task | undefined>(),
    })
  })

  test('can be wrapped by a generic hook', () => {
    const useTask = <T = Task>(
      options?: Omit<UseQueryOptions<Task, Error, T>, 'queryKey'>,
    ): UseQueryResult<T> => useQuery({ queryKey, queryFn, ...options })
    expectTypeOf(useTask({ select: (t) => t.id }).data).toEqualTypeOf<number | undefined>()
  })

  test('rejects what cannot work', () => {
    // @ts-expect-error a key is an array
    useQuery({ queryKey: 'task', queryFn })
    // @ts-expect-error the key is required
    useQuery({ queryFn })
    // @ts-expect-error a misspelt option
    queryOptions({ queryKey, queryFn, stalTime: 1 })
    // @ts-expect-error select is given a Task
    useQuery({ queryKey, queryFn, select: (text: string) => text })
    // @ts-expect-error initial data of another type
    useQuery({ queryKey, queryFn, initialData: 'text' })
    // @ts-expect-error the result's type must not steer inference
    const wrong: UseQueryResult<string> = useQuery({ queryKey, queryFn })
    // @ts-expect-error infinite options need the infinite hook
    useQuery(pagesQuery)
    // @ts-expect-error a prefetch cannot be skipped
    usePrefetchQuery({ queryKey, queryFn: skipToken })
    return wrong
  })
})

describe('suspense', () => {
  test('always has data', () => {
    expectTypeOf(useSuspenseQuery(taskQuery).data).toEqualTypeOf<Task>()
    expectTypeOf(useSuspenseQuery(taskQuery).status).toEqualTypeOf<'success' | 'error'>()
    expectTypeOf(useSuspenseInfiniteQuery(pagesQuery).data).toEqualTypeOf<
      InfiniteData<{ next: number }>
    >()
  })

  test('rejects what would leave it without', () => {
    // @ts-expect-error it cannot be disabled
    useSuspenseQuery({ queryKey, queryFn, enabled: false })
    // @ts-expect-error nor skipped
    useSuspenseQuery({ queryKey, queryFn: maybe ? queryFn : skipToken })
    // @ts-expect-error nor skipped through the helper
    useSuspenseQuery(queryOptions({ queryKey, queryFn: maybe ? queryFn : skipToken }))
    // @ts-expect-error it has no placeholder
    useSuspenseQuery({ queryKey, queryFn, placeholderData: task })
  })
})

describe('infinite queries', () => {
  test('infer the page and its parameter', () => {
    const { data } = useInfiniteQuery({
      queryKey,
      queryFn: ({ pageParam }) => (expectTypeOf(pageParam).toBeNumber(), task),
      initialPageParam: 0,
      getNextPageParam: (page) => page.id,
      select: ({ pages }) => pages.map((page) => page.title),
    })
    expectTypeOf(data).toEqualTypeOf<string[] | undefined>()
    expectTypeOf(
      useInfiniteQuery({ ...pagesQuery, initialData: { pages: [], pageParams: [] } }).data,
    ).not.toBeNullable()
    expectTypeOf(
      new InfiniteQueryObserver(client, pagesQuery).getCurrentResult().hasNextPage,
    ).toBeBoolean()
  })

  test('need their page parameters', () => {
    // @ts-expect-error no initialPageParam
    useInfiniteQuery({ queryKey, queryFn, getNextPageParam: () => 1 })
    // @ts-expect-error several pages need getNextPageParam
    void client.infiniteQuery({ queryKey, queryFn, initialPageParam: 0, pages: 2 })
  })
})

describe('the client', () => {
  test('reads the data type from a tagged key', () => {
    expectTypeOf(client.getQueryData(taskQuery.queryKey)).toEqualTypeOf<Task | undefined>()
    expectTypeOf(client.getQueryState(taskQuery.queryKey)).toEqualTypeOf<
      QueryState<Task> | undefined
    >()
    expectTypeOf(client.getQueryData(pagesQuery.queryKey)).toEqualTypeOf<
      InfiniteData<{ next: number }> | undefined
    >()
    expectTypeOf(client.getQueryData(queryKey)).toBeUnknown()
    expectTypeOf(client.getQueryData<Task>(queryKey)).toEqualTypeOf<Task | undefined>()
    const selecting = queryOptions({ queryKey, queryFn, select: (t) => t.id })
    expectTypeOf(client.getQueryData(selecting.queryKey)).toEqualTypeOf<Task | undefined>()
  })

  test('checks writes against a tagged key', () => {
    client.setQueryData(
      taskQuery.queryKey,
      (old) => (expectTypeOf(old).toEqualTypeOf<Task | undefined>(), old),
    )
    client.setQueryData<Task>(queryKey, (old) => old && { ...old, title: '' })
    // @ts-expect-error not a Task
    client.setQueryData(taskQuery.queryKey, 'text')
    // @ts-expect-error not a whole Task
    client.setQueryData(taskQuery.queryKey, () => ({ id: 1 }))
  })

  test('takes the options of hooks', async () => {
    expectTypeOf(await client.query({ ...taskQuery, select: (t) => t.id })).toBeNumber()
    expectTypeOf(await client.fetchQuery(taskQuery)).toEqualTypeOf<Task>()
    expectTypeOf(await client.ensureQueryData(taskQuery)).toEqualTypeOf<Task>()
    expectTypeOf(await client.infiniteQuery(pagesQuery)).toEqualTypeOf<
      InfiniteData<{ next: number }, number>
    >()
    expectTypeOf(await client.fetchInfiniteQuery(pagesQuery)).toEqualTypeOf<
      InfiniteData<{ next: number }, number>
    >()
    expectTypeOf(new QueryObserver(client, taskQuery).getCurrentResult().data).toEqualTypeOf<
      Task | undefined
    >()
    await client.invalidateQueries(taskQuery)
    await client.cancelQueries({ queryKey: taskQuery.queryKey })
    // @ts-expect-error infinite options need the infinite method
    await client.fetchQuery(pagesQuery)
    // @ts-expect-error filters are an object
    await client.invalidateQueries('task')
  })

  test('infers a stream’s data from its chunks or its reducer', async () => {
    async function* streamFn() {
      yield 'chunk'
    }
    expectTypeOf(
      await client.query({ queryKey, queryFn: experimental_streamedQuery({ streamFn }) }),
    ).toEqualTypeOf<string[]>()
    const length = experimental_streamedQuery({
      streamFn,
      initialValue: 0,
      reducer: (sum, chunk) => sum + chunk.length,
    })
    expectTypeOf(await client.query({ queryKey, queryFn: length })).toBeNumber()
  })
})
