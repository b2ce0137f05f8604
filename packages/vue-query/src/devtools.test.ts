// Against the backend of the real Vue Devtools, asked as its panel asks it.
import * as kit from '@vue/devtools-kit'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from 'vue'
import { answer, counter, failure, pass } from '../../../tests/support/time'
import { environmentManager, QueryClient, useMutation, useQuery, VueQueryPlugin } from './index'

const { DevToolsMessagingHookKeys: Messages, devtools } = kit
devtools.init()
// The backend fails on any plugin once its last app has gone.
createApp(() => null).mount(document.createElement('div'))

let queryClient: QueryClient
beforeEach(() => {
  queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  // This is what opening the panel does.
  kit.toggleHighPerfMode(false)
})
afterEach(async () => {
  vi.unstubAllEnvs()
  await pass(1000)
})

async function mount(setup = () => {}, plugins: object[] = [{}]) {
  const app = createApp({ setup: () => (setup(), () => null) })
  for (const options of plugins)
    app.use({ ...VueQueryPlugin }, { queryClient, enableDevtoolsV6Plugin: true, ...options })
  const root = document.createElement('div')
  app.mount(root)
  const unmount = () => void (root.hasChildNodes() && app.unmount())
  onTestFinished(unmount)
  await pass()
  devtools.api.toggleApp(kit.devtoolsAppRecords.value.at(-1)!.id)
  return unmount
}

function inspector(index = 0) {
  const inspectorId = kit.getActiveInspectors()[index]!.id
  const nodes = (filter = '') => devtools.api.getInspectorTree({ inspectorId, filter })
  return {
    rows: async (filter?: string) =>
      (await nodes(filter)).map(({ label, tags }) =>
        [label, ...tags!.map((tag) => tag.label)].join(' '),
      ),
    async details(nodeId: string) {
      const groups: object = await devtools.api.getInspectorState({ inspectorId, nodeId })
      return Object.fromEntries(
        Object.values(groups)
          .flat()
          .map(({ key, value }) => [key, value]),
      )
    },
    press: (name: string, nodeId: string) =>
      kit
        .getInspectorNodeActions(inspectorId)!
        .find(({ tooltip }) => tooltip === name)!
        .action(nodeId),
  }
}

function sent(message: kit.DevToolsMessagingHookKeys) {
  const payloads: any[] = []
  onTestFinished(devtools.ctx.hooks.hook(message, (payload: any) => void payloads.push(payload)))
  return payloads
}

test('lists the queries with their state, and filters them by key and state', async () => {
  await mount(() => {
    useQuery({ queryKey: ['Task', 1], queryFn: answer(1), staleTime: Infinity })
    useQuery({ queryKey: ['Task', 2], queryFn: answer(2), queryKeyHashFn: () => 'custom' })
    useQuery({ queryKey: ['slow'], queryFn: answer(3, 500) })
    useQuery({ queryKey: ['broken'], queryFn: failure() })
    useQuery({ queryKey: ['off'], queryFn: answer(4), enabled: false })
  })
  queryClient.setQueryData(['left'], 5)
  await pass(10)
  const { rows } = inspector()
  expect(await rows()).toEqual([
    '["Task",1] fresh',
    '["Task",2] stale',
    '["slow"] fetching',
    '["broken"] stale error',
    '["off"] disabled',
    '["left"] inactive',
  ])
  expect(await rows('tASK')).toEqual(['["Task",1] fresh', '["Task",2] stale'])
  expect(await rows(' stale task')).toEqual(['["Task",2] stale'])
  expect(await rows('err')).toEqual(['["broken"] stale error'])
  expect(await rows('(')).toEqual([])
})

test('shows one query’s details, and none once it has gone', async () => {
  await mount(() => void useQuery({ queryKey: ['task'], queryFn: answer({ title: 'Milk' }) }))
  await pass(10)
  expect(await inspector().details('["task"]')).toMatchObject({
    queryKey: ['task'],
    observers: 1,
    status: 'success',
    dataUpdatedAt: new Date(),
    data: { title: 'Milk' },
    error: null,
  })
  expect(await inspector().details('["gone"]')).toEqual({})
})

test('refetches, invalidates, resets and removes just the selected query', async () => {
  await mount(() => {
    for (const queryKey of [['task'], ['task', 1]]) useQuery({ queryKey, queryFn: counter() })
  })
  await pass(10)
  const state = () => queryClient.getQueryState(['task'])
  const press = (name: string) => inspector().press(name, '["task"]')

  press('Refetch')
  await pass(10)
  expect(state()!.data).toBe(2)
  press('Invalidate')
  expect(state()!.isInvalidated).toBe(true)
  await pass(10)
  expect(state()!.data).toBe(3)
  press('Reset')
  expect(state()!.data).toBeUndefined()
  await pass(10)
  expect(state()!.data).toBe(4)
  press('Remove')
  press('Refetch')
  expect(state()).toBeUndefined()
  expect(queryClient.getQueryState(['task', 1])).toMatchObject({ data: 1, isInvalidated: false })
})

test('Refetch fetches a disabled query, and says so if a query has no function', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await mount(() => void useQuery({ queryKey: ['off'], queryFn: failure(), enabled: false }))
  queryClient.setQueryData(['written'], 1)
  for (const hash of ['["off"]', '["written"]']) inspector().press('Refetch', hash)
  await pass(10)
  expect(await inspector().rows()).toEqual(['["off"] disabled error', '["written"] inactive'])
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('["written"] has no queryFn'),
  )
})

test('sends the panel a new list when a query goes stale', async () => {
  await mount(() => void useQuery({ queryKey: ['task'], queryFn: answer(1), staleTime: 1000 }))
  await pass(500)
  const trees = sent(Messages.SEND_INSPECTOR_TREE_TO_CLIENT)
  queryClient.setQueryData(['task'], 2)
  const shown = () => trees.at(-1).rootNodes[0].tags[0].label
  await pass(500)
  expect(shown()).toBe('fresh')
  await pass(1000)
  expect(shown()).toBe('stale')
})

test('puts fetches and mutations on the timeline', async () => {
  let save!: () => void
  await mount(() => {
    save = useMutation({ mutationKey: ['save'], mutationFn: failure('refused', 20) }).mutate
  })
  kit.updateTimelineLayersState({ [kit.getActiveInspectors()[0]!.pluginId]: true })
  const events = sent(Messages.SEND_TIMELINE_EVENT_TO_CLIENT)
  void queryClient.prefetchQuery({ queryKey: ['task'], queryFn: answer('Milk') })
  save()
  await pass(20)
  queryClient.removeQueries()
  await pass()
  expect(events.map(({ event }) => `${event.title} ${event.subtitle} ${event.logType}`)).toEqual([
    'Query fetch ["task"] default',
    'Mutation pending ["save"] default',
    'Query success ["task"] default',
    'Mutation error ["save"] error',
    'Query removed ["task"] default',
  ])
  expect(events[2].event.data.data).toBe('Milk')
})

test('gives each client an inspector of its own', async () => {
  const other = new QueryClient()
  for (const client of [queryClient, other]) client.setQueryData(['task'], 1)
  await mount(undefined, [{}, { queryClient: other, queryClientKey: 'admin' }])
  expect(kit.getActiveInspectors().map(({ label }) => label)).toEqual([
    'Freshet',
    'Freshet (admin)',
  ])
  inspector(1).press('Remove', '["task"]')
  expect([await inspector(0).rows(), await inspector(1).rows()]).toEqual([
    ['["task"] inactive'],
    [],
  ])
})

const isWatched = () =>
  queryClient.getQueryCache().hasListeners() || queryClient.getMutationCache().hasListeners()

test('starts when the panel is opened, and stops when the app unmounts', async () => {
  kit.toggleHighPerfMode(true)
  queryClient.setQueryData(['task'], 1)
  const unmount = await mount()
  expect(isWatched()).toBe(false)
  kit.toggleHighPerfMode(false)
  await pass()
  const { rows, press } = inspector()
  expect(await rows()).toEqual(['["task"] inactive'])

  unmount()
  press('Remove', '["task"]')
  expect([isWatched(), queryClient.getQueryData(['task'])]).toEqual([false, 1])
})

test.each([
  ['unless asked', () => ({ enableDevtoolsV6Plugin: undefined })],
  ['in production', () => void vi.stubEnv('NODE_ENV', 'production')],
  ['on a server', () => void vi.spyOn(environmentManager, 'isServer').mockReturnValue(true)],
])('does nothing %s', async (_, arrange) => {
  await mount(undefined, [arrange() ?? {}])
  expect([kit.getActiveInspectors(), isWatched()]).toEqual([[], false])
})
