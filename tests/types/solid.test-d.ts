import {
  createQuery,
  QueryClient,
  queryOptions,
  useInfiniteQuery,
  useIsFetching,
  useMutation,
  useQueries,
  useQuery,
  type InfiniteData,
} from '@freshet/solid-query'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, paging, queryFn, queryKey, task, type Task } from './fixtures'

const client = new QueryClient({ defaultOptions: { queries: { reconcile: 'id' } } })

test('options come from an accessor', () => {
  const options = queryOptions({ queryKey, queryFn, reconcile: 'id' })
  expectTypeOf(
    useQuery(
      () => options,
      () => client,
    ).data,
  ).toEqualTypeOf<Task | undefined>()
  expectTypeOf(createQuery(() => ({ queryKey, queryFn, select: (t) => t.id })).data).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(
    useQuery(() => ({ queryKey, queryFn, initialData: task })).data,
  ).toEqualTypeOf<Task>()
  expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<Task | undefined>()
  // @ts-expect-error not an accessor
  useQuery({ queryKey, queryFn })
})

test('a result narrows', () => {
  const query = useQuery(() => ({ queryKey, queryFn }))
  if (query.isSuccess) expectTypeOf(query.data).toEqualTypeOf<Task>()
})

test('pages, lists, mutations and counters', () => {
  expectTypeOf(useInfiniteQuery(() => ({ queryKey, queryFn, ...paging })).data).toEqualTypeOf<
    InfiniteData<Task> | undefined
  >()
  expectTypeOf(useQueries(() => ({ queries: [{ queryKey, queryFn }] }))[0].data).toEqualTypeOf<
    Task | undefined
  >()
  expectTypeOf(useIsFetching()()).toBeNumber()
  // @ts-expect-error a number cannot be reactive
  useQueries(() => ({ queries: [], combine: () => 1 }))
  // @ts-expect-error not a string
  useMutation(() => ({ mutationFn })).mutate(1)
})
