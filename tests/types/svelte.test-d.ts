import {
  createInfiniteQuery,
  createMutation,
  createQueries,
  createQuery,
  QueryClient,
  queryOptions,
  useIsFetching,
  type InfiniteData,
} from '@freshet/svelte-query'
import { get, readable } from 'svelte/store'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, paging, queryFn, queryKey, task, type Task } from './fixtures'

const client = new QueryClient()

test('options may be plain, an accessor or a store, and the client plain or an accessor', () => {
  expectTypeOf(createQuery({ queryKey, queryFn, select: (t) => t.id }, client).data).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(
    createQuery(
      () => ({ queryKey, queryFn, select: (t) => t.id }),
      () => client,
    ).data,
  ).toEqualTypeOf<number | undefined>()
  expectTypeOf(createQuery(readable(queryOptions({ queryKey, queryFn }))).data).toEqualTypeOf<
    Task | undefined
  >()
  expectTypeOf(
    createQuery(() => ({ queryKey, queryFn, initialData: task })).data,
  ).toEqualTypeOf<Task>()
  // @ts-expect-error a key is an array
  createQuery(() => ({ queryKey: 'task', queryFn }))
})

test('a result narrows, as an object and as a store', () => {
  const query = createQuery({ queryKey, queryFn })
  if (query.isSuccess) expectTypeOf(query.data).toEqualTypeOf<Task>()
  query.subscribe((result) => result.isSuccess && expectTypeOf(result.data).toEqualTypeOf<Task>())
})

test('pages, lists, mutations and counters', () => {
  expectTypeOf(createInfiniteQuery(() => ({ queryKey, queryFn, ...paging })).data).toEqualTypeOf<
    InfiniteData<Task> | undefined
  >()
  expectTypeOf(createQueries(() => ({ queries: [{ queryKey, queryFn }] }))[0].data).toEqualTypeOf<
    Task | undefined
  >()
  expectTypeOf(
    createQueries({ queries: [{ queryKey, queryFn }], combine: ([a]) => a.isPending }).current,
  ).toBeBoolean()
  expectTypeOf(get(createQueries({ queries: [{ queryKey, queryFn }] })[0]).data).toEqualTypeOf<
    Task | undefined
  >()
  const maybeCombine = undefined as (() => { count: number }) | undefined
  expectTypeOf(createQueries({ queries: [], combine: maybeCombine }).count).toBeNumber()
  expectTypeOf([useIsFetching().current, get(useIsFetching())]).toEqualTypeOf<number[]>()
  const save = createMutation(() => ({ mutationFn }))
  expectTypeOf(get(save).data).toEqualTypeOf<number | undefined>()
  // @ts-expect-error not a string
  save.mutate(1)
})
