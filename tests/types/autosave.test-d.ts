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

test('an inline query function that reads its context needs no annotation', () => {
  const load = async (_signal: AbortSignal) => task
  const put = async (saved: Task) => saved
  const inSolid = solid.useAutoSync(() => ({
    queryOptions: { queryKey, queryFn: ({ signal }) => load(signal) },
    mutationOptions: solid.optimisticUpdate({ queryKey, mutationFn: put }),
  }))
  expectTypeOf(inSolid.draft).toEqualTypeOf<Task | undefined>()
  const inSvelte = svelte.createAutoSync(() => ({
    queryOptions: { queryKey, queryFn: ({ signal }) => load(signal) },
    mutationOptions: svelte.optimisticUpdate({ queryKey, mutationFn: put }),
  }))
  expectTypeOf(inSvelte.draft).toEqualTypeOf<Task | undefined>()
  const inVue = vue.useAutoSync({
    queryOptions: { queryKey, queryFn: ({ signal }) => load(signal) },
    mutationOptions: { mutationFn: put },
  })
  expectTypeOf(inVue.draft.value).toEqualTypeOf<Task | undefined>()
  const inReact = useAutoSync({
    queryOptions: { queryKey, queryFn: ({ signal }) => load(signal) },
    mutationOptions: { mutationFn: put },
  })
  expectTypeOf(inReact.draft).toEqualTypeOf<Task | undefined>()
})

test('the query decides the type of the draft, though the mutation takes more', () => {
  const { draft } = solid.useAutoSync(() => ({
    queryOptions: { queryKey, queryFn: async ({ signal }) => (signal.throwIfAborted(), task) },
    mutationOptions: { mutationFn: async (_changes: Partial<Task>) => {} },
  }))
  expectTypeOf(draft).toEqualTypeOf<Task | undefined>()
  solid.useAutoSync(() => ({
    queryOptions: { queryKey, queryFn },
    // @ts-expect-error the mutation takes something else
    mutationOptions: { mutationFn: async (_id: number) => {} },
  }))
})

test('a generic hook can pass its own functions on', () => {
  const useEditor = <T>(load: () => Promise<T>, put: (draft: T) => Promise<void>) => [
    useAutoSync({
      queryOptions: { queryKey, queryFn: load },
      mutationOptions: { mutationFn: put },
    }),
    useAutoSync({
      queryOptions: { queryKey, queryFn: load },
      mutationOptions: { mutationFn: (draft) => put(draft) },
    }),
  ]
  expectTypeOf(useEditor(queryFn, async () => {})[0]!.draft).toEqualTypeOf<Task | undefined>()
})
