import {
  httpMutation,
  httpQuery,
  optimisticCreate,
  QueryClient,
  streamedMutation,
  streamedQuery,
  useMutation,
  usePagination,
  useQueries,
  useQuery,
  useSuspenseQuery,
} from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { ref } from 'vue'
import { queryKey, task, type Task } from './fixtures'

test('httpQuery types every hook, and its key', () => {
  const options = httpQuery<Task[]>('/tasks')
  type Data = Task[] | undefined
  expectTypeOf(useQuery(options).data).toEqualTypeOf<Data>()
  expectTypeOf(useQuery(options).error).toEqualTypeOf<Error | null>()
  expectTypeOf(useSuspenseQuery({ ...options, select: (all) => all.length }).data).toBeNumber()
  expectTypeOf(useQueries({ queries: [options] })[0].data).toEqualTypeOf<Data>()
  expectTypeOf(vue.useQuery(options).data.value).toEqualTypeOf<Data>()
  expectTypeOf(svelte.createQuery(options).data).toEqualTypeOf<Data>()
  expectTypeOf(solid.useQuery(() => options).data).toEqualTypeOf<Data>()
  expectTypeOf(new QueryClient().getQueryData(options.queryKey)).toEqualTypeOf<Data>()
})

test('httpMutation takes its variables from an argument or from its url', () => {
  const create = httpMutation<Task, { title: string }>({ url: '/tasks' })
  const { mutateAsync } = useMutation(optimisticCreate({ queryKey, ...create }))
  expectTypeOf(mutateAsync({ title: 'x' })).resolves.toEqualTypeOf<Task>()
  const { mutate } = useMutation(httpMutation({ url: (id: number) => `/tasks/${id}` }))
  // @ts-expect-error not a number
  mutate('7')
})

test('a stream knows its chunks, and bytes are text', () => {
  async function* numbers() {
    yield 1
  }
  expectTypeOf(
    useQuery({ queryKey, queryFn: streamedQuery({ streamFn: numbers }) }).data,
  ).toEqualTypeOf<number[] | undefined>()
  const queryFn = streamedQuery({
    streamFn: async ({ signal }) => (await fetch('/', { signal })).body,
    reducer: (text, chunk) => text + chunk.trim(),
    initialValue: '',
  })
  expectTypeOf(useQuery({ queryKey, queryFn }).data).toEqualTypeOf<string | undefined>()
  const mutationFn = streamedMutation({ streamFn: (body: string) => fetch('/', { body }) })
  expectTypeOf(useMutation({ mutationFn }).mutateAsync('x')).resolves.toEqualTypeOf<string[]>()
})

test('pagination knows its pages and cursors, in every binding', () => {
  const cursors = usePagination({
    queryKey,
    initialPageParam: '',
    queryFn: async ({ pageParam }) => ({ tasks: [task], next: pageParam.trim() }),
    getNextPageParam: (page) => page.next,
    select: (page) => page.tasks,
  })
  if (cursors.isSuccess) expectTypeOf(cursors.data).toEqualTypeOf<Task[]>()
  const numbered = { queryKey, queryFn: async () => task, getPageCount: ({ id }: Task) => id }
  const inVue = vue.usePagination({
    queryKey: [ref(1)],
    queryFn: async ({ pageId }) => ({ ...task, id: pageId }),
    getPageCount: (page) => page.id,
  })
  expectTypeOf([inVue.pageId.value, inVue.data.value!.id]).toEqualTypeOf<number[]>()
  expectTypeOf(inVue.hasPage(2)).toBeBoolean()
  expectTypeOf(svelte.createPagination(numbered).data).toEqualTypeOf<Task | undefined>()
  expectTypeOf(solid.usePagination(() => numbered).data).toEqualTypeOf<Task | undefined>()
  // @ts-expect-error nothing says which pages there are
  usePagination({ queryKey, queryFn: async () => task })
})
