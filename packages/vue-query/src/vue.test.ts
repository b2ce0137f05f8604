import { createPinia, defineStore } from 'pinia'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  computed,
  createApp,
  createSSRApp,
  effectScope,
  h,
  isReadonly,
  isRef,
  onServerPrefetch,
  reactive,
  ref,
  Suspense,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { answer, counter, failure, pass } from '../../../tests/support/time'
import {
  mutationOptions,
  onlineManager,
  QueryClient,
  registerMutations,
  skipToken,
  useMutation,
  usePrefetchQuery,
  useQueries,
  useQuery,
  useQueryClient,
  VueQueryPlugin,
} from './index'

const queryKey = ['a']
let client: QueryClient
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
})

const keys = () =>
  client
    .getQueryCache()
    .getAll()
    .map((query) => query.queryKey)

function inScope<T>(setup: () => T) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return scope.run(setup)!
}

function mount(component: object, options: object = { queryClient: client }) {
  const target = document.createElement('div')
  const app = createApp(component).use(VueQueryPlugin, options)
  const errors: unknown[] = []
  app.config.errorHandler = (error) => errors.push(error)
  app.mount(target)
  return { app, target, errors }
}

describe('options', () => {
  test('have refs, reactive objects and key getters read at any depth, in one fetch per tick', async () => {
    const [id, page, filter] = [ref(1), ref(1), reactive({ tags: ['x'] })]
    const queryFn = vi.fn(({ queryKey }) => JSON.stringify(queryKey))
    const { data } = inScope(() =>
      useQuery({ queryKey: [{ id }, () => page.value, filter], queryFn }, client),
    )
    id.value = page.value = 2
    filter.tags.push('y')
    await pass(0)
    expect(data.value).toBe('[{"id":2},2,{"tags":["x","y"]}]')
    expect(queryFn).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['a ref', (on: any) => ({ queryKey, enabled: on })],
    ['a getter', (on: any) => ({ queryKey, enabled: () => on.value })],
    [
      'a function of the query',
      (on: any) => ({ queryKey, enabled: (query: any) => !!query.state && on.value }),
    ],
    ['a ref of options', (on: any) => computed(() => ({ queryKey, enabled: on.value }))],
  ])('are enabled through %s', async (_, options) => {
    const on = ref(false)
    client.setQueryDefaults(queryKey, { queryFn: counter() })
    const { data } = inScope(() => useQuery(options(on), client))
    await pass(10)
    expect(data.value).toBeUndefined()
    on.value = true
    await pass(10)
    expect(data.value).toBe(1)
  })

  test('are up to date for a refetch in the same tick', async () => {
    const id = ref(1)
    const { refetch } = inScope(() =>
      useQuery({ queryKey: [id], queryFn: ({ queryKey }) => queryKey[0], enabled: false }, client),
    )
    id.value = 2
    expect((await refetch()).data).toBe(2)
  })

  test('keep the identity of data, even cyclic data', () => {
    const initialData: any = { list: [1] }
    initialData.self = initialData
    expect(
      inScope(() => useQuery({ queryKey, initialData, enabled: false, shallow: true }, client)).data
        .value,
    ).toBe(initialData)
  })

  test('of a list may be refs too', async () => {
    const id = ref(1)
    const queries = ref([{ queryKey: [id], queryFn: ({ queryKey }: any) => queryKey[0] }])
    const results = inScope(() => useQueries({ queries }, client))
    id.value = 2
    await pass(0)
    expect(results.value.map(({ data }) => data)).toEqual([2])
  })

  test('may have fields of the app’s own, such as `filters`', async () => {
    const isReady = ref(false)
    const options = { queryKey, queryFn: () => 1, enabled: () => isReady.value, filters: {} }
    const { data } = inScope(() => useQuery(options, client))
    isReady.value = true
    await pass(0)
    expect(data.value).toBe(1)
  })

  test('of a prefetch are followed', async () => {
    const id = ref(1)
    inScope(() => usePrefetchQuery({ queryKey: [id], queryFn: () => 1 }, client))
    id.value = 2
    await pass(0)
    expect(keys()).toEqual([[1], [2]])
  })

  test('of a prefetch may hold it back with skipToken', async () => {
    const isReady = ref(false)
    const queryFn = computed(() => (isReady.value ? () => 1 : skipToken))
    inScope(() => usePrefetchQuery({ queryKey, queryFn }, client))
    await pass(0)
    expect(keys()).toEqual([])
    isReady.value = true
    await pass(0)
    expect(client.getQueryData(queryKey)).toBe(1)
  })
})

test('results are read-only refs, and data is deeply read-only unless shallow', () => {
  const options = { queryKey, initialData: { nested: {} }, enabled: false }
  const [deep, shallow] = inScope(() => [
    useQuery(options, client),
    useQuery({ ...options, shallow: true }, client),
  ])
  expect([deep!.state.status, isReadonly(deep!.state)]).toEqual(['success', true])
  expect([isRef(deep!.status), isReadonly(deep!.status)]).toEqual([true, true])
  expect([deep, shallow].map((query) => isReadonly(query!.data.value.nested))).toEqual([
    true,
    false,
  ])
})

test('the client and its caches unwrap refs', async () => {
  const id = ref(1)
  client.setQueryData(['task', { id }], 'written')
  await client.query({ queryKey: computed(() => ['other', id]), queryFn: () => 1 } as any)
  await client.invalidateQueries(ref({ queryKey: ['task', { id }] }))
  expect(keys()).toEqual([
    ['task', { id: 1 }],
    ['other', 1],
  ])
  expect(client.getQueryData(ref(['task', { id }]))).toBe('written')
  expect(client.getQueryCache().find({ queryKey: ['task', { id }] })!.state.isInvalidated).toBe(
    true,
  )
})

describe('suspense()', () => {
  test('holds <Suspense> until there is data', async () => {
    const Page = {
      async setup() {
        const { data, suspense } = useQuery({ queryKey, queryFn: answer('data') })
        await suspense()
        return () => data.value
      },
    }
    vi.spyOn(console, 'info').mockImplementation(() => {})
    const { target } = mount(() =>
      h(Suspense, null, { default: () => h(Page), fallback: () => h('p', 'waiting') }),
    )
    expect(target.textContent).toBe('waiting')
    await pass(10)
    expect(target.textContent).toBe('data')
  })

  test('waits in a browser for a disabled query to be enabled', async () => {
    const enabled = ref(false)
    const done = vi.fn()
    void inScope(() => useQuery({ queryKey, queryFn: counter(), enabled }, client))
      .suspense()
      .then(done)
    await pass(50)
    expect(done).not.toHaveBeenCalled()
    enabled.value = true
    await pass(10)
    expect(done).toHaveBeenCalledWith(expect.objectContaining({ data: 1 }))
  })

  test('still loads once its scope has ended', async () => {
    const scope = effectScope()
    const { suspense } = scope.run(() => useQuery({ queryKey, queryFn: answer('data') }, client))!
    scope.stop()
    const settled = suspense()
    await pass(10)
    expect((await settled).data).toBe('data')
  })

  test.each(['offline', 'failing'])('makes do with stale data when %s', async (trouble) => {
    client.setQueryData(queryKey, 'stale')
    onlineManager.setOnline(trouble !== 'offline')
    onTestFinished(() => onlineManager.setOnline(true))
    const done = vi.fn()
    void inScope(() => useQuery({ queryKey, queryFn: failure(), retry: 3 }, client))
      .suspense()
      .then(done)
    await pass(10)
    expect(done).toHaveBeenCalledWith(expect.objectContaining({ data: 'stale' }))
  })

  test('resolves with a failure', async () => {
    const settled = inScope(() => useQuery({ queryKey, queryFn: failure() }, client)).suspense()
    await pass(10)
    expect((await settled).status).toBe('error')
  })

  test('does not stall a server render on a disabled query, and leaves nothing subscribed', async () => {
    const app = createSSRApp({
      async setup() {
        const disabled = useQuery({ queryKey: ['disabled'], enabled: false })
        const loaded = useQuery({ queryKey, queryFn: async () => 'data' })
        onServerPrefetch(loaded.suspense)
        await disabled.suspense()
        return () => h('p', `${disabled.status.value} ${loaded.data.value}`)
      },
    })
    expect(await renderToString(app.use(VueQueryPlugin, { queryClient: client }))).toBe(
      '<p>pending data</p>',
    )
    expect(client.getQueryCache().findAll({ type: 'active' })).toEqual([])
  })
})

test('throwOnError reaches the app’s error handler, once for each failure', async () => {
  const { errors } = mount({
    setup() {
      useQuery({ queryKey, queryFn: failure('query'), throwOnError: true })
      useMutation({ mutationFn: failure('mutation', 20), throwOnError: true }).mutate()
      return () => null
    },
  })
  await pass(50)
  expect(errors.map(String)).toEqual(['Error: query', 'Error: mutation'])
})

test('a Pinia store keeps its query past the component that made it, until it is disposed', async () => {
  const useTasks = defineStore('tasks', () => ({
    data: useQuery({ queryKey, queryFn: counter() }).data,
  }))
  const visible = ref(true)
  let store: any
  const Child = { setup: () => ((store = useTasks()), () => null) }
  createApp(() => visible.value && h(Child))
    .use(createPinia())
    .use(VueQueryPlugin, { queryClient: client })
    .mount(document.createElement('div'))
  visible.value = false
  await pass(10)
  void client.invalidateQueries()
  await pass(10)
  expect(store.data).toBe(2)
  store.$dispose()
  expect(client.getQueryCache().findAll({ type: 'active' })).toEqual([])
})

describe('the plugin', () => {
  test('makes a client from a config, under a key', () => {
    let found: any
    const options = {
      queryClientKey: 'admin',
      queryClientConfig: { defaultOptions: { queries: { staleTime: 5 } } },
    }
    mount({ setup: () => ((found = useQueryClient('admin')), () => null) }, options)
    expect(found.getDefaultOptions().queries.staleTime).toBe(5)
  })

  test('holds queries back while a persister restores', async () => {
    const [queryFn, stop, clientPersisterOnSuccess] = [counter(), vi.fn(), vi.fn()]
    const clientPersister = () => [stop, answer(undefined, 50)()]
    const { app } = mount(
      { setup: () => (useQuery({ queryKey, queryFn }), () => null) },
      { queryClient: client, clientPersister, clientPersisterOnSuccess },
    )
    await pass(49)
    expect(queryFn).not.toHaveBeenCalled()
    await pass(1)
    app.unmount()
    for (const spy of [queryFn, clientPersisterOnSuccess, stop]) expect(spy).toHaveBeenCalledOnce()
  })

  test('is named when it is missing', () => {
    expect(() => useQuery({ queryKey })).toThrow('Call this in setup(), or pass a client')
    expect(() => createApp({}).runWithContext(useQueryClient)).toThrow('app.use(VueQueryPlugin)')
  })
})

test('registerMutations reads getters and refs, and refuses options with no key', () => {
  const mutationFn = answer(1)
  registerMutations(client, [
    mutationOptions(() => ({ mutationKey: ['getter'], mutationFn })),
    ref({ mutationKey: ['ref', ref(1)], mutationFn }),
  ])
  for (const key of [['getter'], ['ref', 1]])
    expect(client.getMutationDefaults(key)).toEqual({ mutationFn })
  for (const faulty of [[() => ({ mutationFn })], { mutationKey: ['a'] }])
    expect(() => registerMutations(client, faulty as any)).toThrow('takes a list of options')
})
