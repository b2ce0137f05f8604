import * as main from '@freshet/react-query'
import {
  QueryClient,
  QueryObserver,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useQueryClient,
} from '@freshet/react-query/v3'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, queryFn, task, type Task } from './fixtures'

test('queries take keys and positional arguments, and narrow', () => {
  const query = useQuery('task', queryFn, { cacheTime: 1, onSuccess: ({ title }) => title.trim() })
  if (query.isSuccess) expectTypeOf(query.data).toEqualTypeOf<Task>()
  expectTypeOf(query.status).toEqualTypeOf<'idle' | 'loading' | 'error' | 'success'>()
  expectTypeOf(useQuery<Task, Error>(['task', 1], queryFn).error).toEqualTypeOf<Error | null>()
  expectTypeOf(useQuery({ queryKey: 'a', queryFn, select: ({ id }) => id }).data).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(useQueries([{ queryKey: 'a', queryFn }])[0].data).toEqualTypeOf<Task | undefined>()
  const pages = useInfiniteQuery(
    'a',
    async ({ pageParam = 0 }) => ({ ...task, id: Number(pageParam) }),
    {
      getNextPageParam: ({ id }) => id,
    },
  )
  expectTypeOf(pages.data?.pages).toEqualTypeOf<Task[] | undefined>()
})

test('mutations take their function first', () => {
  const { mutateAsync, isLoading } = useMutation(mutationFn, {
    onMutate: (title) => ({ title }),
    onError: (_error, _title, context) => context?.title.trim(),
  })
  expectTypeOf(mutateAsync('x')).resolves.toBeNumber()
  expectTypeOf(isLoading).toBeBoolean()
})

test('the client takes both forms, and serves the main entry', () => {
  const client = new QueryClient({ defaultOptions: { queries: { cacheTime: 1 } } })
  expectTypeOf(client).toExtend<main.QueryClient>()
  expectTypeOf(client.fetchQuery('task', queryFn)).resolves.toEqualTypeOf<Task>()
  expectTypeOf(useQueryClient().getQueryData<Task>('task')).toEqualTypeOf<Task | undefined>()
  client.setQueryData<Task[]>('tasks', (old = []) => [...old, task])
  void client.invalidateQueries('tasks', { refetchInactive: true })
  void client.invalidateQueries({ queryKey: ['tasks'], refetchType: 'all' })
  expectTypeOf(client.getQueryCache().findAll('tasks')).toBeArray()
  expectTypeOf(
    new QueryObserver(client, { queryKey: 'a', queryFn }).getCurrentResult().data,
  ).toEqualTypeOf<Task | undefined>()
})
