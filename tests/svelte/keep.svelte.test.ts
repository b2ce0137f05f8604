import { createMutation, createOutbox, QueryClient } from '@freshet/svelte-query'
import { SvelteDate, SvelteMap, SvelteSet } from 'svelte/reactivity'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { testKeptWrites } from '../support/keptWrites'
import { answer, pass } from '../support/time'

let client: QueryClient
beforeEach(() => {
  client = new QueryClient()
})

function inRoot<T>(create: () => T) {
  let made!: T
  onTestFinished($effect.root(() => void (made = create())))
  return made
}
const mutationOf = (options: any): any => inRoot(() => createMutation(options, client))

testKeptWrites({
  client: () => client,
  useMutation: mutationOf,
  useFailedWrites() {
    const outbox = inRoot(() => createOutbox(client))
    return () => outbox.failed
  },
  createState(value) {
    const state = $state(value)
    return [state, (change) => change(state)]
  },
  watch: (effect) =>
    inRoot(() => {
      $effect(effect)
    }),
})

test('a write keeps the values of reactive Maps, Sets and Dates', async () => {
  const form = { map: new SvelteMap([[1, 1]]), set: new SvelteSet([1]), date: new SvelteDate(0) }
  const mutationFn = answer('')
  mutationOf({ mutationFn }).mutate(form)
  form.map.clear()
  form.set.clear()
  form.date.setTime(1)
  await pass()
  expect(mutationFn).toHaveBeenCalledWith(
    { map: new Map([[1, 1]]), set: new Set([1]), date: new Date(0) },
    expect.anything(),
  )
})

test.each([{ undoTimeout: 5 }, { scope: { id: 'a' } }, { retry: 1 }, { optimistic() {} }])(
  'a write with %o keeps a plain object, which a store changes in place',
  async (options) => {
    const [form, mutationFn] = [{ title: 'Milk' }, answer('')]
    mutationOf({ mutationFn, ...options }).mutate(form)
    form.title = ''
    await pass(5)
    expect(mutationFn).toHaveBeenCalledWith({ title: 'Milk' }, expect.anything())
  },
)
