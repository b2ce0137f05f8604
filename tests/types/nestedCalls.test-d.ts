// Each call is written in place, since the call around it changes what TypeScript infers.
import {
  httpMutation,
  mergeThreeWay,
  MutationStateObserver,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  QueryClient,
  type MutationObserverOptions,
  type MutationState,
} from '@freshet/query-core'
import * as react from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { queryFn, queryKey, task, type Task } from './fixtures'

const client = new QueryClient()
const mutationKey = ['save']
const url = '/tasks'
const mutationFn = async (changed: Task) => changed
const remove = async (_id: number) => task

type Plain<T> = T extends { value: infer TValue } ? TValue : T
declare function typesOf<T extends Record<'data' | 'error' | 'variables' | 'context', unknown>>(
  result: T,
): [Plain<T['data']>, Plain<T['error']>, Plain<T['variables']>, Plain<T['context']>]
declare function draftOf<T extends Record<'draft' | 'error', unknown>>(
  result: T,
): [Plain<T['draft']>, Plain<T['error']>]

test('optimisticCreate keeps its types inside other calls', () => {
  type Types = [Task | undefined, Error | null, Task | undefined, unknown]
  const declared = react.useMutation(
    react.mutationOptions({ ...optimisticCreate({ queryKey, mutationFn }), mutationKey }),
  )
  expectTypeOf(typesOf(declared)).toEqualTypeOf<Types>()
  const straight = react.useMutation(
    react.mutationOptions(optimisticCreate({ queryKey, mutationFn })),
  )
  expectTypeOf(typesOf(straight)).toEqualTypeOf<Types>()
  const inReact = react.useMutation(optimisticCreate({ queryKey, mutationFn }))
  expectTypeOf(typesOf(inReact)).toEqualTypeOf<Types>()
  const inVue = vue.useMutation(optimisticCreate({ queryKey, mutationFn }))
  expectTypeOf(typesOf(inVue)).toEqualTypeOf<Types>()
  const declaredInVue = vue.useMutation(
    vue.mutationOptions({ ...optimisticCreate({ queryKey, mutationFn }), mutationKey }),
  )
  expectTypeOf(typesOf(declaredInVue)).toEqualTypeOf<Types>()
  const fromGetter = vue.useMutation(
    vue.mutationOptions(() => ({ ...optimisticCreate({ queryKey, mutationFn }), mutationKey })),
  )
  expectTypeOf(typesOf(fromGetter)).toEqualTypeOf<Types>()
  const inSvelte = svelte.createMutation(() => ({
    ...optimisticCreate({ queryKey, mutationFn }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSvelte)).toEqualTypeOf<Types>()
  const inSolid = solid.useMutation(() => ({
    ...optimisticCreate({ queryKey, mutationFn }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSolid)).toEqualTypeOf<Types>()
  client.setMutationDefaults(mutationKey, {
    ...optimisticCreate({ queryKey, mutationFn }),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<Error>(),
  })
})

test('optimisticUpdate keeps its types inside other calls', () => {
  type Types = [Task | undefined, Error | null, Task | undefined, unknown]
  const declared = react.useMutation(
    react.mutationOptions({ ...optimisticUpdate({ queryKey, mutationFn }), mutationKey }),
  )
  expectTypeOf(typesOf(declared)).toEqualTypeOf<Types>()
  const straight = react.useMutation(
    react.mutationOptions(optimisticUpdate({ queryKey, mutationFn })),
  )
  expectTypeOf(typesOf(straight)).toEqualTypeOf<Types>()
  const inReact = react.useMutation(optimisticUpdate({ queryKey, mutationFn }))
  expectTypeOf(typesOf(inReact)).toEqualTypeOf<Types>()
  const inVue = vue.useMutation(optimisticUpdate({ queryKey, mutationFn }))
  expectTypeOf(typesOf(inVue)).toEqualTypeOf<Types>()
  const declaredInVue = vue.useMutation(
    vue.mutationOptions({ ...optimisticUpdate({ queryKey, mutationFn }), mutationKey }),
  )
  expectTypeOf(typesOf(declaredInVue)).toEqualTypeOf<Types>()
  const fromGetter = vue.useMutation(
    vue.mutationOptions(() => ({ ...optimisticUpdate({ queryKey, mutationFn }), mutationKey })),
  )
  expectTypeOf(typesOf(fromGetter)).toEqualTypeOf<Types>()
  const inSvelte = svelte.createMutation(() => ({
    ...optimisticUpdate({ queryKey, mutationFn }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSvelte)).toEqualTypeOf<Types>()
  const inSolid = solid.useMutation(() => ({
    ...optimisticUpdate({ queryKey, mutationFn }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSolid)).toEqualTypeOf<Types>()
  client.setMutationDefaults(mutationKey, {
    ...optimisticUpdate({ queryKey, mutationFn }),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<Error>(),
  })
})

test('optimisticDelete keeps its types inside other calls', () => {
  type Types = [Task | undefined, Error | null, number | undefined, unknown]
  const declared = react.useMutation(
    react.mutationOptions({ ...optimisticDelete({ queryKey, mutationFn: remove }), mutationKey }),
  )
  expectTypeOf(typesOf(declared)).toEqualTypeOf<Types>()
  const straight = react.useMutation(
    react.mutationOptions(optimisticDelete({ queryKey, mutationFn: remove })),
  )
  expectTypeOf(typesOf(straight)).toEqualTypeOf<Types>()
  const inReact = react.useMutation(optimisticDelete({ queryKey, mutationFn: remove }))
  expectTypeOf(typesOf(inReact)).toEqualTypeOf<Types>()
  const inVue = vue.useMutation(optimisticDelete({ queryKey, mutationFn: remove }))
  expectTypeOf(typesOf(inVue)).toEqualTypeOf<Types>()
  const declaredInVue = vue.useMutation(
    vue.mutationOptions({ ...optimisticDelete({ queryKey, mutationFn: remove }), mutationKey }),
  )
  expectTypeOf(typesOf(declaredInVue)).toEqualTypeOf<Types>()
  const fromGetter = vue.useMutation(
    vue.mutationOptions(() => ({
      ...optimisticDelete({ queryKey, mutationFn: remove }),
      mutationKey,
    })),
  )
  expectTypeOf(typesOf(fromGetter)).toEqualTypeOf<Types>()
  const inSvelte = svelte.createMutation(() => ({
    ...optimisticDelete({ queryKey, mutationFn: remove }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSvelte)).toEqualTypeOf<Types>()
  const inSolid = solid.useMutation(() => ({
    ...optimisticDelete({ queryKey, mutationFn: remove }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSolid)).toEqualTypeOf<Types>()
  client.setMutationDefaults(mutationKey, {
    ...optimisticDelete({ queryKey, mutationFn: remove }),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<Error>(),
  })
})

test('httpMutation keeps its types inside other calls', () => {
  type Types = [Task | undefined, Error | null, Task | undefined, unknown]
  const declared = react.useMutation(
    react.mutationOptions({ ...httpMutation<Task, Task>({ url }), mutationKey }),
  )
  expectTypeOf(typesOf(declared)).toEqualTypeOf<Types>()
  const straight = react.useMutation(react.mutationOptions(httpMutation<Task, Task>({ url })))
  expectTypeOf(typesOf(straight)).toEqualTypeOf<Types>()
  const inReact = react.useMutation(httpMutation<Task, Task>({ url }))
  expectTypeOf(typesOf(inReact)).toEqualTypeOf<Types>()
  const inVue = vue.useMutation(httpMutation<Task, Task>({ url }))
  expectTypeOf(typesOf(inVue)).toEqualTypeOf<Types>()
  const declaredInVue = vue.useMutation(
    vue.mutationOptions({ ...httpMutation<Task, Task>({ url }), mutationKey }),
  )
  expectTypeOf(typesOf(declaredInVue)).toEqualTypeOf<Types>()
  const fromGetter = vue.useMutation(
    vue.mutationOptions(() => ({ ...httpMutation<Task, Task>({ url }), mutationKey })),
  )
  expectTypeOf(typesOf(fromGetter)).toEqualTypeOf<Types>()
  const inSvelte = svelte.createMutation(() => ({
    ...httpMutation<Task, Task>({ url }),
    mutationKey,
  }))
  expectTypeOf(typesOf(inSvelte)).toEqualTypeOf<Types>()
  const inSolid = solid.useMutation(() => ({ ...httpMutation<Task, Task>({ url }), mutationKey }))
  expectTypeOf(typesOf(inSolid)).toEqualTypeOf<Types>()
  client.setMutationDefaults(mutationKey, {
    ...httpMutation<Task, Task>({ url }),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<Error>(),
  })
})

test('a helper still takes its error from an annotation around it, also a generic one', () => {
  const declare = <TError>(): MutationObserverOptions<Task, TError, Task> =>
    optimisticUpdate({ queryKey, mutationFn })
  expectTypeOf(react.useMutation(declare<string>()).error).toEqualTypeOf<string | null>()
  react.useMutation<Task, string, Task>(
    optimisticUpdate({
      queryKey,
      mutationFn,
      onError: (error) => expectTypeOf(error).toBeString(),
    }),
  )
})

test('autosave takes helpers and mergeThreeWay, in every binding', () => {
  type Types = [Task | undefined, Error | null]
  const queryOptions = react.queryOptions({ queryKey, queryFn })
  const merge = mergeThreeWay
  const inReact = react.useAutoSync({
    queryOptions,
    merge,
    mutationOptions: optimisticUpdate({ queryKey, mutationFn }),
  })
  expectTypeOf(draftOf(inReact)).toEqualTypeOf<Types>()
  const inVue = vue.useAutoSync(() => ({
    queryOptions,
    merge,
    mutationOptions: { ...optimisticUpdate({ queryKey, mutationFn }), mutationKey },
  }))
  expectTypeOf(draftOf(inVue)).toEqualTypeOf<Types>()
  const inSvelte = svelte.createAutoSync(() => ({
    queryOptions: { queryKey, queryFn },
    merge,
    mutationOptions: { mutationFn: async (draft) => draft.title },
  }))
  expectTypeOf(draftOf(inSvelte)).toEqualTypeOf<Types>()
  const inSolid = solid.useAutoSync(() => ({
    queryOptions,
    merge,
    mutationOptions: httpMutation<Task, Task>({ url }),
  }))
  expectTypeOf(draftOf(inSolid)).toEqualTypeOf<Types>()
  const form = svelte.createAutoSave(() => ({
    initialDraft: task,
    merge,
    mutationOptions: solid.mutationOptions({ mutationKey, mutationFn }),
  }))
  expectTypeOf(draftOf(form)).toEqualTypeOf<[Task, Error | null]>()
  solid.useAutoSync(() => ({
    queryOptions,
    mutationOptions: { mutationFn },
    merge: (remote, local) => ({ ...remote, title: local.title }),
  }))
  // @ts-expect-error not a task
  react.useAutoSync({ queryOptions, mutationOptions: { mutationFn }, merge: () => 'text' })
})

test('MutationStateObserver infers as useMutationState does', () => {
  const filters = react.mutationOptions({ mutationKey, mutationFn })
  const all = new MutationStateObserver(client)
  expectTypeOf(all.getCurrentResult()).toEqualTypeOf<MutationState[]>()
  const typed = new MutationStateObserver(client, { filters })
  expectTypeOf(typed.getCurrentResult()).toEqualTypeOf<Array<MutationState<Task, Error, Task>>>()
  const titles = new MutationStateObserver(client, {
    filters: { ...filters, status: 'pending' },
    select: ({ state }) => state.variables?.title,
  })
  titles.subscribe((result) => expectTypeOf(result).toEqualTypeOf<Array<string | undefined>>())
  const ids = new MutationStateObserver(client, {
    filters: { status: 'error' },
    select: ({ mutationId }) => mutationId,
  })
  expectTypeOf(ids.getCurrentResult()).toEqualTypeOf<number[]>()
  // @ts-expect-error not a number
  ids.setOptions({ select: ({ state }) => state.status })
})
