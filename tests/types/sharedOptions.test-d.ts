// Options that a framework-free module declares with the core's helpers serve every binding.
import {
  defineEntity,
  httpMutation,
  httpQuery,
  infiniteQueryOptions,
  mutationOptions,
  queryOptions,
  skipToken,
  type InfiniteData,
} from '@freshet/query-core'
import * as React from '@freshet/react-query'
import * as Solid from '@freshet/solid-query'
import * as Svelte from '@freshet/svelte-query'
import * as Vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, paging, queryFn, queryKey, task, type Task } from './fixtures'

const entities = defineEntity<Task>({ name: 'task' }).one()
const overHttp = queryOptions({ ...httpQuery<Task>('/task'), entities })
const plain = queryOptions({ queryKey: ['task', { id: 1 }] as const, queryFn, entities })
const again = queryOptions({ ...plain, enabled: (query) => !query.state.data })
const skippable = queryOptions({ queryKey, queryFn: task.id ? queryFn : skipToken })
const seeded = queryOptions({ ...overHttp, initialData: task, select: ({ id }) => id })
const pages = infiniteQueryOptions({ queryKey, queryFn, ...paging })
const pagesAgain = infiniteQueryOptions({ ...pages, staleTime: 1 })
const save = mutationOptions({ mutationKey: ['save'], mutationFn })
const put = mutationOptions(httpMutation<Task, Task>({ url: '/task', method: 'PUT' }))

type Loaded = Task | undefined
type Pages = InfiniteData<Task> | undefined

test('in React', () => {
  expectTypeOf(React.useQuery(overHttp).data).toEqualTypeOf<Loaded>()
  expectTypeOf(React.useQuery(plain).data).toEqualTypeOf<Loaded>()
  expectTypeOf(React.useQuery(again).data).toEqualTypeOf<Loaded>()
  expectTypeOf(React.useQuery(skippable).data).toEqualTypeOf<Loaded>()
  expectTypeOf(React.useQuery(seeded).data).toEqualTypeOf<number>()
  expectTypeOf(React.useQueries({ queries: [overHttp, again] })[0].data).toEqualTypeOf<Loaded>()
  expectTypeOf(React.useInfiniteQuery(pages).data).toEqualTypeOf<Pages>()
  expectTypeOf(React.useInfiniteQuery(pagesAgain).data).toEqualTypeOf<Pages>()
  expectTypeOf(React.useMutation(save).data).toEqualTypeOf<number | undefined>()
  const editor = React.useAutoSync({ queryOptions: overHttp, mutationOptions: put })
  expectTypeOf(editor.draft).toEqualTypeOf<Loaded>()
  React.usePrefetchQuery(overHttp)
})

test('in Vue', async () => {
  expectTypeOf(Vue.useQuery(overHttp).data.value).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useQuery(() => overHttp).data.value).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useQuery(Vue.queryOptions(overHttp)).data.value).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useQuery(plain).data.value).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useQuery(again).data.value).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useQuery(skippable).data.value).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useQuery(seeded).data.value).toEqualTypeOf<number>()
  expectTypeOf(Vue.useQueries({ queries: [overHttp, again] }).value[0].data).toEqualTypeOf<Loaded>()
  expectTypeOf(Vue.useInfiniteQuery(pages).data.value).toEqualTypeOf<Pages>()
  expectTypeOf(Vue.useInfiniteQuery(pagesAgain).data.value).toEqualTypeOf<Pages>()
  expectTypeOf(Vue.useMutation(save).data.value).toEqualTypeOf<number | undefined>()
  const editor = Vue.useAutoSync({ queryOptions: overHttp, mutationOptions: put })
  expectTypeOf(editor.draft.value).toEqualTypeOf<Loaded>()
  Vue.usePrefetchQuery(overHttp)
  Vue.usePrefetchInfiniteQuery(pagesAgain)
  expectTypeOf(await Vue.useQueryClient().query(overHttp)).toEqualTypeOf<Task>()
})

test('in Svelte', () => {
  expectTypeOf(Svelte.createQuery(overHttp).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Svelte.createQuery(() => plain).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Svelte.createQuery(again).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Svelte.createQuery(skippable).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Svelte.createQuery(seeded).data).toEqualTypeOf<number>()
  expectTypeOf(Svelte.createQueries({ queries: [overHttp, again] })[0].data).toEqualTypeOf<Loaded>()
  expectTypeOf(Svelte.createInfiniteQuery(pages).data).toEqualTypeOf<Pages>()
  expectTypeOf(Svelte.createInfiniteQuery(pagesAgain).data).toEqualTypeOf<Pages>()
  expectTypeOf(Svelte.createMutation(save).data).toEqualTypeOf<number | undefined>()
  const editor = Svelte.createAutoSync({ queryOptions: overHttp, mutationOptions: put })
  expectTypeOf(editor.draft).toEqualTypeOf<Loaded>()
})

test('in Solid', () => {
  expectTypeOf(Solid.useQuery(() => overHttp).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Solid.useQuery(() => plain).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Solid.useQuery(() => again).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Solid.useQuery(() => skippable).data).toEqualTypeOf<Loaded>()
  expectTypeOf(Solid.useQuery(() => seeded).data).toEqualTypeOf<number>()
  const list = Solid.useQueries(() => ({ queries: [overHttp, again] }))
  expectTypeOf(list[0].data).toEqualTypeOf<Loaded>()
  expectTypeOf(Solid.useInfiniteQuery(() => pages).data).toEqualTypeOf<Pages>()
  expectTypeOf(Solid.useInfiniteQuery(() => pagesAgain).data).toEqualTypeOf<Pages>()
  expectTypeOf(Solid.useMutation(() => save).data).toEqualTypeOf<number | undefined>()
  const editor = Solid.useAutoSync(() => ({ queryOptions: overHttp, mutationOptions: put }))
  expectTypeOf(editor.draft).toEqualTypeOf<Loaded>()
})
