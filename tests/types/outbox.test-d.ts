import * as react from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { reactive, ref } from 'vue'
import { mutationFn, queryKey, task, type Task } from './fixtures'

type NewTask = Omit<Task, 'id'>

const client = new react.QueryClient()
const mutationKey = ['rename']
const rename = react.mutationOptions({
  mutationKey,
  mutationFn,
  onMutate: (title) => ({ title }),
  onError: (_error, _title, prepared) => prepared?.title,
  optimistic: (title, patch) => patch<Task>(queryKey, (task) => ({ ...task, title })),
})
const listKey = react.queryOptions({ queryKey, queryFn: async () => [task] }).queryKey
const addTask = react.optimisticCreate({
  mutationKey: ['add'],
  queryKey: listKey,
  ...react.httpMutation<Task, NewTask>({ url: '/tasks' }),
})
const editTask = react.optimisticUpdate({
  mutationKey: ['edit'],
  queryKey: listKey,
  mutationFn: async (edited: Task) => edited,
})
const removeTask = react.optimisticDelete({
  mutationKey: ['remove'],
  queryKey: listKey,
  mutationFn: async (id: number) => void id,
})
const inVue = vue.mutationOptions({ mutationKey: ['rename', ref(1)], mutationFn, shallow: true })
const vueGetter = vue.mutationOptions(() => ({ mutationKey, mutationFn }))
const inSvelte = svelte.mutationOptions({ mutationKey, mutationFn })
const inSolid = solid.mutationOptions({ mutationKey, mutationFn })

test('registerMutations takes what every helper gives', () => {
  const all = [rename, addTask, editTask, removeTask, inVue, inSvelte, inSolid]
  react.registerMutations(client, all)
  svelte.registerMutations(new svelte.QueryClient(), all)
  solid.registerMutations(new solid.QueryClient(), all)
  vue.registerMutations(new vue.QueryClient(), [...all, vueGetter, ref(inVue)])
  react.registerMutations(client, [{ mutationKey, mutationFn }, addTask] as const)
})

test('registerMutations refuses options with no key', () => {
  // @ts-expect-error no key
  react.registerMutations(client, [react.mutationOptions({ mutationFn })])
  // @ts-expect-error no key
  react.registerMutations(client, [react.optimisticDelete({ queryKey: listKey })])
  // @ts-expect-error no key
  vue.registerMutations(client, [vue.mutationOptions(() => ({ mutationFn }))])
})

test('is narrows the variables, and what retry takes', () => {
  const write = react.useOutbox().failed[0]!
  expectTypeOf(write.variables).toBeUnknown()
  if (write.is(addTask)) {
    expectTypeOf(write.variables).toEqualTypeOf<NewTask>()
    expectTypeOf(write.error).toEqualTypeOf<Error | null>()
    write.retry({ ...write.variables, title: 'Another' })
    // @ts-expect-error not a task
    write.retry(1)
  } else if (write.is(editTask)) expectTypeOf(write.variables).toEqualTypeOf<Task>()
  else if (write.is(removeTask)) expectTypeOf(write.variables).toEqualTypeOf<number>()
  else if (write.is(rename)) expectTypeOf(write.variables).toEqualTypeOf<string>()
  else expectTypeOf(write.variables).toBeUnknown()
})

test('is narrows through Vue’s refs and reactive', () => {
  const { status, failed, resume } = vue.useOutbox(client)
  expectTypeOf(status.value).toEqualTypeOf<vue.OutboxStatus>()
  expectTypeOf(resume).toEqualTypeOf<() => void>()
  for (const write of failed.value) {
    if (write.is(inVue)) expectTypeOf(write.variables).toEqualTypeOf<string>()
    if (write.is(vueGetter())) expectTypeOf(write.variables).toEqualTypeOf<string>()
  }
  for (const write of reactive(vue.useOutbox()).pending) {
    if (!write.is(addTask)) continue
    expectTypeOf(write.variables).toEqualTypeOf<NewTask>()
    // @ts-expect-error not a task
    write.retry(1)
  }
  // @ts-expect-error read-only
  failed.value = []
})

test('is narrows in Svelte, in Solid and with no framework', () => {
  for (const write of svelte.createOutbox(() => client).failed)
    if (write.is(inSvelte)) expectTypeOf(write.variables).toEqualTypeOf<string>()
  for (const write of solid.useOutbox(() => client).failed)
    if (write.is(inSolid)) expectTypeOf(write.variables).toEqualTypeOf<string>()
  svelte.createOutbox().subscribe((all) => expectTypeOf(all).toEqualTypeOf<svelte.OutboxResult>())
  expectTypeOf(solid.createOutbox().pending).toEqualTypeOf<readonly solid.OutboxWrite[]>()
  expectTypeOf(
    new vue.OutboxObserver(client).getCurrentResult(),
  ).toEqualTypeOf<react.OutboxResult>()
})
