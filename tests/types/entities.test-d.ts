import {
  defineEntity,
  httpMutation,
  infiniteQueryOptions,
  QueryClient,
  queryOptions,
  registerMutations,
} from '@freshet/query-core'
import * as React from '@freshet/react-query'
import * as Solid from '@freshet/solid-query'
import * as Svelte from '@freshet/svelte-query'
import * as Vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { ref } from 'vue'

interface User {
  id: number
  name: string
  email: string
}
interface Task {
  id: number
  title: string
  done: boolean
  owner: User | null
  watchers: User[]
}
type Summary = Pick<Task, 'id' | 'done'> & { owner: Pick<User, 'id' | 'name'> }

const User = defineEntity<User>({ name: 'user' })
const Task = defineEntity<Task>({ name: 'task', nested: { owner: User, watchers: User } })
const client = new QueryClient()
const queryKey = ['key']
declare function answer<T>(): () => Promise<T>

test('a description must fit the data, and leaves its type alone', () => {
  const list = queryOptions({ queryKey, queryFn: answer<Summary[]>(), entities: Task.list() })
  expectTypeOf(client.getQueryData(list.queryKey)).toEqualTypeOf<Summary[] | undefined>()
  queryOptions({ queryKey, queryFn: answer<Task | null>(), entities: Task.one() })
  queryOptions({
    queryKey,
    queryFn: answer<number>(),
    entities: Task.count({ where: (task) => task.done }),
  })

  const queryFn = answer<{ data: { items: Task[]; owner: User }; total: number; next: number }>()
  const entities = Task.list({
    path: 'data.items',
    totalPath: 'total',
    orderBy: (a, b) => a.id - b.id,
  })
  queryOptions({ queryKey, queryFn, entities: [entities, User.one({ path: 'data.owner' })] })
  infiniteQueryOptions({
    queryKey,
    queryFn,
    entities,
    initialPageParam: 0,
    getNextPageParam: (page) => page.next,
  })
  client.setQueryDefaults(queryKey, {
    entities: Task.list({ where: (task, [, done]) => task.done === done }),
  })

  // @ts-expect-error There is no such path.
  void client.fetchQuery({ queryKey, queryFn, entities: Task.list({ path: 'data.rows' }) })
  void client.fetchQuery({
    queryKey,
    queryFn,
    // @ts-expect-error That is no number.
    entities: Task.list({ path: 'data.items', totalPath: 'data' }),
  })
  // @ts-expect-error That is no list.
  void client.fetchQuery({ queryKey, queryFn: answer<number>(), entities: Task.list() })
  // @ts-expect-error The entity itself says nothing of the data.
  void client.fetchQuery({ queryKey, queryFn, entities: Task })
  // @ts-expect-error A title is no user.
  defineEntity<Task>({ name: 'other', nested: { title: User } })
})

test('create asks for a placeholder if the variables are not an item', () => {
  const post = httpMutation<Task, { title: string }>({ url: '/tasks' })
  const rest = { done: false, owner: null, watchers: [] }
  const add = React.useMutation(
    Task.create({ ...post, placeholder: ({ title }) => ({ title, ...rest }) }),
  )
  expectTypeOf(add.variables).toEqualTypeOf<{ title: string } | undefined>()
  expectTypeOf(add.data).toEqualTypeOf<Task | undefined>()
  expectTypeOf(add.error).toEqualTypeOf<Error | null>()
  React.useMutation(Task.create({ mutationFn: async (fields) => ({ ...fields, id: 1 }) })).mutate({
    title: '',
    ...rest,
  })

  // @ts-expect-error A title is not a task.
  Task.create(post)
  // @ts-expect-error Nor is this.
  Task.create({ ...post, placeholder: ({ title }) => ({ title }) })
})

test('update, delete and patch know the item', () => {
  const edit = Task.update({ mutationKey: ['edit'], mutationFn: async ({ id }) => id })
  const remove = Task.delete({ mutationKey: ['remove'], mutationFn: async (id) => id })
  registerMutations(client, [edit, remove])
  React.useMutation(edit).mutate({ id: 1, done: true })
  expectTypeOf(React.useMutation(remove).data).toEqualTypeOf<number | undefined>()
  // @ts-expect-error That is no boolean.
  React.useMutation(edit).mutate({ id: 1, done: 'yes' })
  Task.update({
    mutationFn: async (_: { id: number; suffix: string }) => {},
    updater: (task, { suffix }) => ({ ...task, title: task.title + suffix }),
  })
  React.useMutation({
    mutationFn: async (_: number) => 'title',
    optimistic: (id, patch) =>
      Task.patch(patch, id, (task, title) => ({ ...task, title: title ?? '' })),
  })
  expectTypeOf(Task.get(client, 1)).toEqualTypeOf<Task | undefined>()
})

test('every binding takes them with no cast', () => {
  const queryFn = answer<{ items: Task[] }>()
  const entities = Task.list({ path: 'items' })
  const edit = Task.update({ mutationFn: answer<Task>() })
  type Data = { items: Task[] } | undefined

  expectTypeOf(React.useQuery({ queryKey, queryFn, entities }).data).toEqualTypeOf<Data>()
  expectTypeOf(Vue.useQuery({ queryKey, queryFn, entities }).data.value).toEqualTypeOf<Data>()
  expectTypeOf(
    Svelte.createQuery(() => ({ queryKey, queryFn, entities })).data,
  ).toEqualTypeOf<Data>()
  expectTypeOf(Solid.useQuery(() => ({ queryKey, queryFn, entities })).data).toEqualTypeOf<Data>()
  expectTypeOf(
    React.useQueries({ queries: [{ queryKey, queryFn, entities }] })[0].data,
  ).toEqualTypeOf<Data>()

  Vue.useMutation(edit).mutate({ id: 1, title: '' })
  Svelte.createMutation(() => edit).mutate({ id: 1, title: '' })
  Solid.useMutation(() => edit).mutate({ id: 1, title: '' })

  expectTypeOf(React.useEntity(Task, 1)).toEqualTypeOf<Task | undefined>()
  expectTypeOf(Vue.useEntity(Task, ref(1)).value).toEqualTypeOf<Task | undefined>()
  expectTypeOf(Svelte.createEntity(Task, () => 1).current).toEqualTypeOf<Task | undefined>()
  expectTypeOf(Solid.useEntity(Task, () => 1)()).toEqualTypeOf<Task | undefined>()
})
