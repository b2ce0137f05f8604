import {
  mergeThreeWay,
  queryOptions,
  useAutoSave,
  useAutoSync,
  useRemoteState,
} from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { ref } from 'vue'
import { mutationFn, queryFn, queryKey, task, type Task } from './fixtures'

test('the draft and the mutation have the type of the query', () => {
  const { draft, setDraft } = useAutoSync({
    queryOptions: queryOptions({ queryKey, queryFn }),
    mutationOptions: { mutationFn: async ({ title }) => void title.trim() },
    merge: mergeThreeWay,
  })
  expectTypeOf(draft).toEqualTypeOf<Task | undefined>()
  setDraft((old) => old && { ...old, title: 'x' })
  // @ts-expect-error the mutation takes a string
  useAutoSync({ queryOptions: { queryKey, queryFn }, mutationOptions: { mutationFn } })

  const mutationOptions = { mutationFn: async (saved: Task) => saved }
  const options = { queryOptions: { queryKey, queryFn }, mutationOptions }
  expectTypeOf(svelte.createAutoSync(options).draft).toEqualTypeOf<Task | undefined>()
  expectTypeOf(solid.useAutoSync(() => options).draft).toEqualTypeOf<Task | undefined>()
  const inVue = vue.useAutoSync({
    queryOptions: { queryKey: [ref(1)], queryFn },
    mutationOptions,
    mutateEnabled: ref(true),
  })
  inVue.draft.value = task
  expectTypeOf(inVue.draft.value).toEqualTypeOf<Task>()
})

test('in queryOptions(), a query function may take its context', () => {
  const mutationOptions = { mutationFn: async (saved: Task) => saved }
  const load = (_: AbortSignal) => queryFn()
  const forReact = queryOptions({ queryKey, queryFn: ({ signal }) => load(signal) })
  const forVue = vue.queryOptions({ queryKey: [ref(1)], queryFn: ({ signal }) => load(signal) })
  const inReact = useAutoSync({ queryOptions: forReact, mutationOptions })
  const inVue = vue.useAutoSync({ queryOptions: forVue, mutationOptions })
  expectTypeOf(inReact.draft).toEqualTypeOf<Task | undefined>()
  expectTypeOf(inVue.draft.value).toEqualTypeOf<Task | undefined>()
})

test('with no query there is always a draft', () => {
  expectTypeOf(
    useAutoSave({ initialDraft: '', mutationOptions: { mutationFn } }).draft,
  ).toBeString()
})

test('remote state takes some of its fields', () => {
  const [{ data }, setState] = useRemoteState({
    load: queryFn,
    update: ({ title }) => title?.trim(),
  })
  expectTypeOf(data).toEqualTypeOf<Task | undefined>()
  setState({ title: 'x' })
  vue.useRemoteState({ load: queryFn, update() {} })[0].data.value = task
  // @ts-expect-error not a field
  setState({ tilte: 'x' })
  expectTypeOf(vue.useRemoteState({ load: queryFn, update() {} })[0].data.value).toEqualTypeOf<
    Task | undefined
  >()
})
