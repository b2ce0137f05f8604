import {
  createHttpClient,
  defineEntity,
  httpQuery,
  infiniteQueryOptions,
  QueryClient,
  useInfiniteQuery,
  useMutation,
  useQuery,
} from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

interface Task {
  id: number
  due: Date
}
interface Page {
  tasks: Task[]
  next: number | null
}

const toDate = (text: string) => new Date(text)
const ZodTask = z.object({ id: z.number(), due: z.string().transform(toDate) })
const ValibotTask = v.object({ id: v.number(), due: v.pipe(v.string(), v.transform(toDate)) })
const ZodPage = z.object({ tasks: z.array(ZodTask), next: z.number().nullable() })

declare const token: string | undefined
const api = createHttpClient({ headers: async () => ({ Authorization: token }), fetch })

test('a schema gives the type of what it puts out', () => {
  type Data = Task | undefined
  expectTypeOf(useQuery(api.query('/t', { schema: ZodTask })).data).toEqualTypeOf<Data>()
  expectTypeOf(useQuery(httpQuery('/t', { schema: ValibotTask })).data).toEqualTypeOf<Data>()
  expectTypeOf(api.request('/t', { schema: ValibotTask })).resolves.toEqualTypeOf<Task>()
  expectTypeOf(api.request('/t')).resolves.toBeUnknown()
  const { queryKey } = api.query('/t', { schema: ZodTask })
  expectTypeOf(new QueryClient().getQueryData(queryKey)).toEqualTypeOf<Data>()
  // @ts-expect-error the schema gives something else
  api.query<string>('/t', { schema: ZodTask })
})

test('params may be of an interface', () => {
  const filter: Page = { tasks: [], next: null }
  expectTypeOf(api.request<Task>('/t', { params: filter })).resolves.toEqualTypeOf<Task>()
})

test('a mutation takes its variables from any of its functions', () => {
  const params = ({ id }: Pick<Task, 'id'>) => ({ id })
  const save = api.mutation({ url: '/tasks/:id', params, schema: ValibotTask })
  const { mutateAsync } = useMutation(defineEntity<Task>({ name: 'task' }).update(save))
  expectTypeOf(mutateAsync({ id: 1 })).resolves.toEqualTypeOf<Task>()
  // @ts-expect-error not a number
  useMutation(save).mutate({ id: '1' })
  api.mutation<Task, Task>({ url: '/tasks/:id', params: ({ id }) => ({ id: id.toFixed() }) })
})

test('an infinite query that starts at null needs no cast, in any binding', () => {
  const options = api.infiniteQuery('/tasks', {
    schema: ZodPage,
    pageParamName: 'cursor',
    initialPageParam: null,
    getNextPageParam: (page) => page.next,
  })
  type Pages = Page[] | undefined
  expectTypeOf(options.initialPageParam).toEqualTypeOf<number | null>()
  expectTypeOf(useInfiniteQuery(options).data?.pages).toEqualTypeOf<Pages>()
  expectTypeOf(vue.useInfiniteQuery(options).data.value?.pages).toEqualTypeOf<Pages>()
  expectTypeOf(svelte.createInfiniteQuery(() => options).data?.pages).toEqualTypeOf<Pages>()
  expectTypeOf(solid.useInfiniteQuery(() => options).data?.pages).toEqualTypeOf<Pages>()
  const entities = defineEntity<Task>({ name: 'task' }).list({ path: 'tasks' })
  const declared = infiniteQueryOptions({ ...options, entities, maxPages: 3 })
  expectTypeOf(useInfiniteQuery(declared).data?.pages).toEqualTypeOf<Pages>()
})

test('numbered pages, and pages with a type in place of a schema', () => {
  const numbered = api.infiniteQuery('/tasks', {
    schema: z.array(ZodTask),
    pageParamName: 'page',
    initialPageParam: 1,
    getNextPageParam: (page, _, number) => (page.length ? number + 1 : undefined),
  })
  expectTypeOf(numbered.initialPageParam).toBeNumber()
  const typed = api.infiniteQuery<Page>('/tasks', {
    pageParamName: 'cursor',
    initialPageParam: null,
    getNextPageParam: (page) => page.next,
  })
  expectTypeOf(useInfiniteQuery(typed).data?.pages).toEqualTypeOf<Page[] | undefined>()
})
