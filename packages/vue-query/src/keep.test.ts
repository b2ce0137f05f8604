import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { effectScope, reactive, ref, watchEffect } from 'vue'
import { expectKeysKept, testKeptWrites } from '../../../tests/support/keptWrites'
import { answer, failure, pass } from '../../../tests/support/time'
import { optimisticCreate, QueryClient, stableId, useMutation, useOutbox } from './index'

let client: QueryClient
beforeEach(() => {
  client = new QueryClient()
})

function inScope<T>(setup: () => T) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return scope.run(setup)!
}
const mutationOf = (options: any): any => inScope(() => useMutation(options, client))

testKeptWrites({
  client: () => client,
  useMutation: mutationOf,
  useFailedWrites() {
    const { failed } = inScope(() => useOutbox(client))
    return () => failed.value
  },
  createState(value) {
    const state = reactive(value)
    return [state, (change) => change(state)]
  },
  watch: (effect) => void inScope(() => watchEffect(effect)),
})

test('a write keeps the Maps, Sets and Dates of a reactive object', async () => {
  const values = () => ({ map: new Map([[1, { n: 1 }]]), set: new Set([1]), date: new Date(0) })
  const [form, mutationFn] = [reactive(values()), answer('')]
  mutationOf({ mutationFn }).mutate(form)
  form.map.get(1)!.n++
  form.set.clear()
  form.date.setTime(1)
  await pass()
  expect(mutationFn).toHaveBeenCalledWith(values(), expect.anything())
})

test.each([
  ['ref', true],
  ['ref', false],
  ['getter', true],
  ['getter', false],
])('a write keeps the %s in its keys as it was, with exact: %s', async (kind, exact) => {
  const project = ref('a')
  const queryKey = ['list', kind === 'ref' ? project : () => project.value]
  const keyOf = (name: string) => (exact ? ['list', name] : ['list', name, 'open'])
  await expectKeysKept(client, mutationOf, queryKey, keyOf, () => (project.value = 'b'), exact)
})

test('a retried write stays in its list', async () => {
  const project = ref('a')
  for (const name of ['a', 'b']) client.setQueryData([name], [])
  const { failed } = inScope(() => useOutbox(client))
  const options = { queryKey: () => [project], mutationFn: failure(), rollbackOnError: false }
  mutationOf(optimisticCreate(options)).mutate({ title: 'Milk' })
  await pass(10)
  project.value = 'b'
  failed.value[0]!.retry()
  await pass(5)
  expect([client.getQueryData(['a']), client.getQueryData(['b'])]).toMatchObject([
    [{ title: 'Milk' }],
    [],
  ])
})

test('stableId reads the refs in its key', async () => {
  const project = ref('a')
  const queryKey = ['list', project]
  client.setQueryData(queryKey, [])
  mutationOf(optimisticCreate({ queryKey, mutationFn: answer({ id: 7 }) })).mutate({})
  const { id } = client.getQueryData<any[]>(queryKey)![0]
  await pass(10)
  expect([stableId(client, 7, queryKey), stableId(client, 7, ['list', 'a'])]).toEqual([id, id])
  project.value = 'b'
  expect(stableId(client, 7, queryKey)).toBe(7)
})
