import {
  infiniteQueryOptions,
  mutationOptions,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  queryOptions,
  useMutation,
  useMutationState,
  type MutationState,
} from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, queryFn, queryKey, task, type Task } from './fixtures'

const taskKey = queryOptions({ queryKey, queryFn }).queryKey
const listKey = queryOptions({ queryKey, queryFn: async () => [task] }).queryKey
const pagesKey = infiniteQueryOptions({
  queryKey,
  queryFn: async () => ({ tasks: [task], labels: ['a'], next: 1 }),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
}).queryKey

test('patch infers its data from a tagged key, and its result from the mutation', () => {
  useMutation({
    mutationFn,
    optimistic(title, patch) {
      patch(taskKey, (data, result) => {
        expectTypeOf(data).toEqualTypeOf<Task>()
        expectTypeOf(result).toEqualTypeOf<number | undefined>()
        return { ...data, title }
      })
      patch({ queryKey: listKey, type: 'active' }, (list) => list.filter(({ id }) => id > 1))
      // @ts-expect-error not a task
      patch(taskKey, () => title)
    },
    invalidates: (title, length) => [['task', title.trim(), length?.toFixed()], { queryKey }],
  })
})

test('patch takes the type of an untagged key from an argument or an annotation', () => {
  useMutation({
    mutationFn,
    optimistic(_, patch) {
      patch<Task[]>(['tasks'], (list) => list.slice(1))
      patch(['tasks'], (list: Task[]) => list.slice(1))
      patch({ queryKey: ['tasks'] }, (list: Task[]) => list.slice(1))
      patch(['tasks'], (list) => expectTypeOf(list).toBeUnknown())
    },
    invalidates: [['tasks'], { queryKey: taskKey, exact: true }],
  })
})

test('the context has a signal and a key, and every binding can cancel', () => {
  useMutation({
    mutationFn: async (_: void, { signal, idempotencyKey }) =>
      fetch('/', { signal, headers: { 'Idempotency-Key': idempotencyKey } }),
  }).cancel()
  expectTypeOf(vue.useMutation({ mutationFn }).cancel).toEqualTypeOf<() => void>()
  expectTypeOf(svelte.createMutation({ mutationFn }).cancel).toEqualTypeOf<() => void>()
  expectTypeOf(solid.useMutation(() => ({ mutationFn })).cancel).toEqualTypeOf<() => void>()
})

test('list helpers take their variables from the mutation function', () => {
  const create = useMutation(
    optimisticCreate({
      queryKey,
      mutationFn: async (draft: { title: string }) => ({ ...task, ...draft }),
    }),
  )
  expectTypeOf(create.mutateAsync({ title: 'x' })).resolves.toEqualTypeOf<Task>()
  const remove = useMutation(optimisticDelete({ queryKey, mutationFn: async (_: number) => {} }))
  // @ts-expect-error not a number
  remove.mutate('7')
  optimisticUpdate({
    queryKey,
    mutationFn: async (_: { id: number; by: string }) => task,
    updater: (item, { by }) => ({ ...item, title: item.title + by }),
    getId: (item) => expectTypeOf(item).toEqualTypeOf<Task>(),
  })
  // @ts-expect-error an update needs an id
  optimisticUpdate({ queryKey, mutationFn: async (_: { title: string }) => task })
})

test('list helpers know the item from a tagged key, an annotation or an argument', () => {
  const update = optimisticUpdate({ queryKey: listKey, mutationFn: async ({ id }) => id.toFixed() })
  useMutation(update).mutate({ id: 7, title: 'x' })
  // @ts-expect-error not a field of a task
  useMutation(update).mutate({ id: 7, tilte: 'x' })
  optimisticCreate({ queryKey: listKey, mutationFn: async ({ title }) => ({ id: 1, title }) })
  optimisticDelete({
    queryKey: pagesKey,
    itemsKey: 'tasks',
    getId: (item) => expectTypeOf(item).toEqualTypeOf<Task>(),
    mutationFn: async (id) => expectTypeOf(id).toBeNumber(),
  })
  optimisticDelete({
    queryKey,
    getId: (item: { key: string }) => item.key,
    mutationFn: async (_: string) => task,
  })
  optimisticUpdate<Task>({ queryKey, mutationFn: async ({ title }) => title?.length })
  optimisticCreate<Task>({ queryKey, mutationFn: async ({ title }) => ({ id: 1, title }) })
  vue.useMutation(update).mutate({ id: 7 })
})

test('options as filters type the state, in every binding', () => {
  const filters = mutationOptions({ mutationKey: ['save'], mutationFn })
  type State = MutationState<number, Error, string>
  expectTypeOf(useMutationState({ filters })).toEqualTypeOf<State[]>()
  expectTypeOf(vue.useMutationState({ filters }).value).toEqualTypeOf<State[]>()
  expectTypeOf(svelte.useMutationState({ filters })[0]).toEqualTypeOf<State | undefined>()
  expectTypeOf(solid.useMutationState(() => ({ filters }))()).toEqualTypeOf<State[]>()

  const remove = optimisticDelete({
    queryKey: listKey,
    mutationKey: ['delete'],
    mutationFn: async () => {},
  })
  const ids = useMutationState({
    filters: { ...remove, status: 'pending' },
    select: ({ state }) => state.variables,
  })
  expectTypeOf(ids).toEqualTypeOf<Array<number | undefined>>()
  expectTypeOf(useMutationState<State>({ filters: { mutationKey: ['save'] } })).toEqualTypeOf<
    State[]
  >()
})

test('a list helper’s key may come from the variables, and a placeholder is a whole item', () => {
  const add = optimisticCreate({
    mutationFn: async (_: { listId: number; title: string }) => task,
    queryKey: ({ listId }) => ['tasks', listId.toFixed()],
    placeholder: ({ title }) => ({ ...task, title }),
  })
  useMutation(add).mutate({ listId: 1, title: 'x' })
  optimisticUpdate({
    queryKey: (_: { id: number }) => listKey,
    mutationFn: async () => {},
    updater: (item) => (expectTypeOf(item).toEqualTypeOf<Task>(), item),
  })
  optimisticCreate({
    queryKey: listKey,
    mutationFn: async (_: string) => task,
    // @ts-expect-error the item lacks its fields
    placeholder: () => ({}),
  })
})
