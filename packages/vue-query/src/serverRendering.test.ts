import { expect, test, vi } from 'vitest'
import {
  createSSRApp,
  defineAsyncComponent,
  effectScope,
  h,
  onServerPrefetch,
  ref,
  Suspense,
  type Component,
} from 'vue'
import { renderToString } from 'vue/server-renderer'
import { pass, sleep } from '../../../tests/support/time'
import {
  dehydrate,
  hydrate,
  QueryClient,
  useQueries,
  useQuery,
  useQueryClient,
  VueQueryPlugin,
} from './index'

const queryFn = vi.fn(async ({ queryKey }) => `${queryKey}`.toUpperCase())
const query = (name: unknown) => ({ queryKey: [name], queryFn, staleTime: 60_000 })
const app = (page: Component, queryClient: QueryClient) =>
  createSSRApp(() => h(Suspense, () => h(page))).use(VueQueryPlugin, { queryClient })

async function hydratePage(html: string, page: Component, client = new QueryClient()) {
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = html
  const errors = vi.spyOn(console, 'error')
  vi.spyOn(console, 'info').mockImplementation(() => {})
  queryFn.mockClear()
  app(page, client).mount(root)
  await pass()
  return { root, errors }
}

const setups: Record<string, () => any> = {
  'a prefetch after the hook'() {
    const [client, { data }] = [useQueryClient(), useQuery(query('a'))]
    onServerPrefetch(() => client.prefetchQuery(query('a')))
    return () => h('p', data.value)
  },
  'a write after the hook'() {
    const { data } = useQuery(query('a'))
    useQueryClient().setQueryData(['a'], 'A')
    return () => h('p', data.value)
  },
  'a prefetch for a list'() {
    const [client, list] = [useQueryClient(), useQueries({ queries: [query('a')] })]
    onServerPrefetch(() => client.prefetchQuery(query('a')))
    return () => h('p', list.value[0].data)
  },
  'another hook on the key'() {
    const { data } = useQuery(query('a'))
    onServerPrefetch(useQuery(query('a')).suspense)
    return () => h('p', data.value)
  },
  'a chain of dependent queries'() {
    const first = useQuery(query('x'))
    const second = useQuery(() => ({ ...query('y'), enabled: !!first.data.value }))
    const third = useQuery(() => ({ ...query('a'), enabled: !!second.data.value }))
    const never = useQuery({ ...query('z'), enabled: false })
    for (const { suspense } of [first, second, third, never]) onServerPrefetch(suspense)
    return () => h('p', third.data.value)
  },
}

test.each(Object.entries(setups))(
  'a server shows data from %s, which hydrates',
  async (_, setup) => {
    const [server, client] = [new QueryClient(), new QueryClient()]
    const html = await renderToString(app({ setup }, server))
    hydrate(client, dehydrate(server))
    const { root, errors } = await hydratePage(html, { setup }, client)
    expect([html, root.textContent]).toEqual(['<p>A</p>', 'A'])
    expect([errors.mock.calls, queryFn.mock.calls]).toEqual([[], []])
  },
)

test('a hydrated component follows a new key while a sibling still holds up the mount', async () => {
  const name = ref('a')
  const Reader = {
    setup() {
      const { data } = useQuery(query(name))
      return () => h('p', data.value ?? 'loading')
    },
  }
  const Slow = defineAsyncComponent(() => sleep(600).then(() => () => h('i')))
  const page = () => h('div', [h(Reader), h(Slow)])
  const { root } = await hydratePage('<div><p>loading</p><i></i></div>', page)
  name.value = 'b'
  await pass(100)
  expect(root.textContent).toBe('B')
})

test('a store’s query outlives a component that leaves before it has mounted', async () => {
  const isShown = ref(true)
  let store: ReturnType<typeof useQuery> | undefined
  const Leaving = {
    async setup() {
      store = effectScope(true).run(() => useQuery(query('a')))
      await sleep(1000)
      return () => h('p')
    },
  }
  await hydratePage('<div><p></p></div>', () => h('div', isShown.value ? h(Leaving) : h('b')))
  isShown.value = false
  await pass(100)
  expect(store!.data.value).toBe('A')
})
