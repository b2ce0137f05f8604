import {
  infiniteQueryOptions,
  QueryClient,
  queryOptions,
  skipToken,
  useInfiniteQuery,
  useIsFetching,
  useMutation,
  useMutationState,
  usePrefetchInfiniteQuery,
  usePrefetchQuery,
  useQueries,
  useQuery,
  type InfiniteData,
} from '@freshet/vue-query'
import { computed, reactive, ref } from 'vue'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, paging, queryFn, queryKey, task, type Task } from './fixtures'

const id = ref(1)
const client = new QueryClient()

test('options may be an object, a ref or a getter', () => {
  expectTypeOf(
    useQuery({ queryKey, queryFn, staleTime: id, enabled: () => true }).data.value,
  ).toEqualTypeOf<Task | undefined>()
  expectTypeOf(useQuery(computed(() => ({ queryKey, queryFn }))).data.value).toEqualTypeOf<
    Task | undefined
  >()
  expectTypeOf(
    useQuery(() => ({ queryKey, queryFn, select: (t) => t.id })).data.value,
  ).toEqualTypeOf<number | undefined>()
  expectTypeOf(
    useQuery({ queryKey, queryFn: computed(() => (id.value ? queryFn : skipToken)) }).data.value,
  ).toEqualTypeOf<Task | undefined>()
  expectTypeOf(useQuery({ queryKey, queryFn, initialData: task }).data.value).toEqualTypeOf<Task>()
})

test('the query function sees the key with its refs read', () => {
  useQuery({
    queryKey: ['task', id, { id }] as const,
    queryFn: ({ queryKey }) =>
      expectTypeOf(queryKey).toEqualTypeOf<readonly ['task', number, { readonly id: number }]>(),
  })
})

test('results narrow through reactive, and cannot be written', () => {
  const query = reactive(useQuery({ queryKey, queryFn }))
  if (query.isSuccess) expectTypeOf(query.data).toEqualTypeOf<Task>()
  // @ts-expect-error read-only
  useQuery({ queryKey, queryFn }).isFetching.value = true
  // @ts-expect-error a key is an array
  useQuery({ queryKey: ref('task'), queryFn })
})

test('declared options tag their key, and serve the client', async () => {
  const options = queryOptions({ queryKey: ['task', id], queryFn, enabled: ref(true) })
  const pages = infiniteQueryOptions({ queryKey, queryFn, ...paging })
  expectTypeOf(useQuery(options).data.value).toEqualTypeOf<Task | undefined>()
  expectTypeOf(useInfiniteQuery(pages).data.value).toEqualTypeOf<InfiniteData<Task> | undefined>()
  expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<Task | undefined>()
  expectTypeOf(client.getQueryData(computed(() => options.queryKey))).toEqualTypeOf<
    Task | undefined
  >()
  expectTypeOf(await client.query(options)).toEqualTypeOf<Task>()
  await client.invalidateQueries({ queryKey: ref(['task']), exact: ref(true) })
  // @ts-expect-error not a Task
  client.setQueryData(options.queryKey, 'text')
})

test('declared options can be prefetched, and put in a list inside a ref', () => {
  const options = queryOptions({ queryKey: ['task', id], queryFn, staleTime: id })
  usePrefetchQuery(options)
  usePrefetchQuery(() => queryOptions({ queryKey, queryFn, initialData: task }))
  usePrefetchInfiniteQuery(infiniteQueryOptions({ queryKey, queryFn, ...paging }))
  expectTypeOf(useQueries({ queries: [options] }).value[0].data).toEqualTypeOf<Task | undefined>()
  expectTypeOf(useQueries({ queries: [computed(() => options)] }).value[0].data).toEqualTypeOf<
    Task | undefined
  >()
})

test('lists, mutations and counters', () => {
  const tuple = useQueries({
    queries: [
      { queryKey: [id], queryFn, enabled: ref(true) },
      { queryKey, queryFn: () => 1 },
    ],
  })
  expectTypeOf(tuple.value[0].data).toEqualTypeOf<Task | undefined>()
  expectTypeOf(tuple.value[1].data).toEqualTypeOf<number | undefined>()
  const queries = computed(() => [1].map(() => ({ queryKey, queryFn })))
  expectTypeOf(useQueries({ queries, combine: (all) => all[0]?.data }).value).toEqualTypeOf<
    Task | undefined
  >()
  const { mutate, data } = useMutation({ mutationFn, retry: id })
  expectTypeOf(data.value).toEqualTypeOf<number | undefined>()
  expectTypeOf(useIsFetching(() => ({ queryKey: [id] })).value).toBeNumber()
  expectTypeOf(useMutationState({ select: (m) => m.mutationId }).value).toEqualTypeOf<number[]>()
  // @ts-expect-error not a string
  mutate(1)
})
