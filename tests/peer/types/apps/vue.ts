import {
  dehydrate,
  hydrate,
  infiniteQueryOptions,
  keepPreviousData,
  MutationCache,
  mutationOptions,
  QueryCache,
  QueryClient,
  queryOptions,
  skipToken,
  useInfiniteQuery,
  useIsFetching,
  useIsMutating,
  useMutation,
  useMutationState,
  usePrefetchInfiniteQuery,
  usePrefetchQuery,
  useQueries,
  useQuery,
  useQueryClient,
  VueQueryPlugin,
} from '@tanstack/vue-query'
import type * as Q from '@tanstack/vue-query'
import {
  computed,
  createApp,
  reactive,
  ref,
  shallowRef,
  toRef,
  toValue,
  watch,
  type MaybeRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import {
  flag,
  getOrder,
  getPage,
  getPayment,
  getProduct,
  getProducts,
  ids,
  keys,
  maybeProduct,
  page,
  placeOrder,
  product,
  saveProduct,
  searchProducts,
  signOut,
  type Order,
  type Page,
  type Product,
  type Search,
  type ShopError,
} from './shop'

const id = ref(1)
const isOpen = ref(true)
const client = useQueryClient()
const productQuery = (productId: number) =>
  queryOptions({
    queryKey: keys.detail(productId),
    queryFn: ({ queryKey }) => getProduct(queryKey[2]),
  })
const followingQuery = queryOptions({
  queryKey: ['product', id] as const,
  queryFn: ({ queryKey }) => getProduct(queryKey[1]),
  enabled: isOpen,
})
const orderQuery = queryOptions({ queryKey: ['order'], queryFn: getOrder })
const countQuery = queryOptions({
  queryKey: keys.all,
  queryFn: getProducts,
  select: (all) => all.length,
})
const seededQuery = queryOptions({ queryKey: keys.all, queryFn: getProducts, initialData: [] })
const getterQuery = queryOptions(() => ({
  queryKey: keys.detail(id.value),
  queryFn: () => getProduct(id.value),
}))
const pagesQuery = infiniteQueryOptions({
  queryKey: ['pages'],
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (last) => last.next,
})
const saveMutation = mutationOptions({ mutationKey: ['save'], mutationFn: saveProduct })

export function setUp() {
  const queryClient = new QueryClient({
    queryCache: new QueryCache({ onError: (error, query) => console.log(error, query) }),
    mutationCache: new MutationCache({ onSuccess: (data) => console.log(data) }),
    defaultOptions: { queries: { staleTime: 1, retry: (count, error) => count < 1 } },
  })
  const options: Q.VueQueryPluginOptions = {
    queryClientConfig: { defaultOptions: { queries: { gcTime: 1 } } },
  }
  createApp({})
    .use(VueQueryPlugin, options)
    .use(VueQueryPlugin, { queryClient, queryClientKey: 'shop' })
  hydrate(queryClient, dehydrate(queryClient))
  const isRestoring = queryClient.isRestoring
  new QueryClient({ defaultOptions: { queries: { shallow: true }, mutations: { shallow: true } } })
}

export async function useQueriesOfEveryForm(
  search: Ref<Search>,
  given: MaybeRef<number>,
  either: MaybeRefOrGetter<number>,
) {
  const { data, error, isPending, suspense, refetch } = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(id.value),
  })
  const byRef = useQuery({
    queryKey: ['search', search] as const,
    queryFn: ({ queryKey }) => searchProducts(queryKey[1]),
  }).data
  const nested = useQuery({
    queryKey: ['search', { text: ref('') }] as const,
    queryFn: ({ queryKey }) => searchProducts(queryKey[1]),
  }).data
  const byMaybeRef = useQuery({
    queryKey: ['product', given] as const,
    queryFn: ({ queryKey }) => getProduct(queryKey[1]),
  }).data
  const byGetter = useQuery({
    queryKey: ['product', either] as const,
    queryFn: ({ queryKey }) => getProduct(toValue(either)),
  }).data
  const loose = useQuery({ queryKey: ['product', id], queryFn: ({ queryKey }) => queryKey }).data
  const computedKey = useQuery({
    queryKey: computed(() => keys.detail(id.value)),
    queryFn: ({ queryKey }) => getProduct(queryKey[2]),
  }).data
  const computedAll = useQuery(computed(() => productQuery(id.value))).data
  const inRef = useQuery(ref({ queryKey: ['order'], queryFn: getOrder })).data
  const inReactive = useQuery(
    reactive({ queryKey: ['order'], queryFn: getOrder, enabled: isOpen }),
  ).data
  const fromGetter = useQuery(() => ({
    queryKey: keys.detail(id.value),
    queryFn: ({ queryKey }) => getProduct(queryKey[2]),
  })).data
  const declaredGetter = useQuery(getterQuery).data
  const spread = useQuery({
    ...productQuery(1),
    enabled: computed(() => id.value > 0),
    staleTime: id,
    select: (one) => one.name,
  }).data
  const skipped = useQuery({
    queryKey: ['order'],
    queryFn: computed(() => (flag ? getOrder : skipToken)),
  }).data
  const spelled = useQuery<Product, ShopError>({ queryKey: ['product', id], shallow: true }).error
  const selectInRef = useQuery({
    queryKey: keys.all,
    queryFn: getProducts,
    select: computed(() => (all: Product[]) => all.length),
  }).data
  useQuery({
    ...orderQuery,
    enabled: () => isOpen.value,
    refetchInterval: (query) => query.state.data?.total ?? false,
  })
  useQuery({
    ...orderQuery,
    enabled: toRef(() => flag),
    meta: { label: ref('') },
    retry: ref(false),
    gcTime: computed(() => 1),
  })
  useQuery({ ...orderQuery, enabled: ref<boolean>(), notifyOnChangeProps: ref('all' as const) })
  const loaded = await suspense()
  watch(data, (next) => console.log(next))
  // @ts-expect-error a misspelt option
  useQuery({ queryKey: ['order'], queryFn: getOrder, stalTime: 1 })
  // @ts-expect-error a key that is a ref of a string
  useQuery({ queryKey: ref('order'), queryFn: getOrder })
  // @ts-expect-error enabled by a ref of a number
  useQuery({ queryKey: ['order'], queryFn: getOrder, enabled: id })
}

export function useStartingData() {
  const value = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(1),
    initialData: product,
  }).data
  const lazy = useQuery({ ...productQuery(1), initialData: () => product }).data
  const maybe = useQuery({ ...productQuery(1), initialData: () => maybeProduct }).data
  const withRefs = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(1),
    initialData: product,
    staleTime: id,
  }).data
  const inRef = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(1),
    initialData: ref(product),
  }).data
  const declared = useQuery(seededQuery).data
  const inComputed = useQuery(computed(() => seededQuery)).data
  const fromGetter = useQuery(() => seededQuery).data
  const kept = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(1),
    placeholderData: keepPreviousData,
  }).data
  const previous = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(1),
    placeholderData: (last) => last,
  }).data
  const placeholder = useQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(1),
    placeholderData: shallowRef(product),
  }).data
  const pages = useInfiniteQuery({
    ...pagesQuery,
    initialData: { pages: [page], pageParams: [0] },
  }).data
}

export function declareWithRefs(
  open: Q.UndefinedInitialQueryOptions<Order>,
  pages: Q.UndefinedInitialDataInfiniteOptions<Page>,
) {
  const withRefs = useQuery(
    queryOptions({ queryKey: ['order'], queryFn: getOrder, staleTime: id }),
  ).data
  const computedKey = useQuery(
    queryOptions({
      queryKey: computed(() => ['order', id.value]),
      queryFn: getOrder,
      enabled: () => flag,
    }),
  ).data
  const skippable = useQuery(
    queryOptions({ queryKey: ['order'], queryFn: computed(() => (flag ? getOrder : skipToken)) }),
  ).data
  const seededPages = useInfiniteQuery(
    infiniteQueryOptions({
      ...pagesQuery,
      initialData: { pages: [page], pageParams: [0] },
      staleTime: id,
    }),
  ).data
  const redeclared = useInfiniteQuery(infiniteQueryOptions(pages)).data
  const inComputed: Q.UndefinedInitialQueryOptions<Order> = computed(() => ({
    queryKey: ['order'],
    queryFn: getOrder,
  }))
}

export class LoggingClient extends QueryClient {
  override invalidateQueries(filters?: any, options?: any) {
    return super.invalidateQueries(filters, options)
  }
  override removeQueries(filters?: Q.QueryFilters) {
    super.removeQueries(filters)
  }
}

export function useNarrowing() {
  const query = reactive(useQuery({ queryKey: ['payment'], queryFn: getPayment }))
  if (query.isSuccess) {
    const loaded = query.data
  }
  if (query.isError) {
    const failure = query.error
  }
  if (query.data?.kind === 'card') console.log(query.data.last4)
  const { data } = useQuery({ queryKey: ['payment'], queryFn: getPayment })
  if (data.value?.kind === 'card') console.log(data.value.last4)
  const asRef: Ref<Order | undefined> = useQuery(orderQuery).data
}

export function useWrappers() {
  const useProduct = (productId: MaybeRefOrGetter<number>): Q.UseQueryReturnType<Product, Error> =>
    useQuery({ queryKey: ['product', productId], queryFn: () => getProduct(toValue(productId)) })
  const useForwarded = <T>(options: Q.UseQueryOptions<T>) => useQuery(options)
  const useLoaded = <T>(name: MaybeRef<string>, load: () => Promise<T>) =>
    useQuery({ queryKey: ['any', name], queryFn: load })
  const useKeyed = <T, TKey extends Q.QueryKey>(queryKey: TKey, load: () => Promise<T>) =>
    useQuery({ queryKey, queryFn: load })
  const useTuned = (options?: Partial<Q.UseQueryOptions<Order>>) =>
    useQuery({ queryKey: ['order'], queryFn: getOrder, ...options })
  const usePlainly = (options?: Omit<Q.QueryOptions<Order>, 'queryKey'>) =>
    useQuery({ queryKey: ['order'], queryFn: getOrder, ...options })
  const useSelected = <T = Product[]>(select?: (all: Product[]) => T) =>
    useQuery({ queryKey: keys.all, queryFn: getProducts, select })
  const useDefined = <T>(
    options: Q.DefinedInitialQueryOptions<T>,
  ): Q.UseQueryDefinedReturnType<T, Error> => useQuery(options)
  const useUndefined = <T>(options: Q.UndefinedInitialQueryOptions<T>) => useQuery(options)
  const usePaged = (options: Q.UseInfiniteQueryOptions<Page, Error, Q.InfiniteData<Page>>) =>
    useInfiniteQuery(options)
  const declare = <T>(name: string, load: () => Promise<T>) =>
    queryOptions({ queryKey: [name], queryFn: load })
  const a = useForwarded({ queryKey: ['order'], queryFn: getOrder }).data
  const b = useLoaded('order', getOrder).data
  const c = useKeyed(keys.all, getProducts).data
  const d = useSelected((all) => all.length).data
  const e = useQuery(declare('order', getOrder)).data
  const annotated: Q.UseQueryOptions<Order> = {
    queryKey: ['order', id],
    queryFn: getOrder,
    enabled: isOpen,
    staleTime: id,
  }
  const open: Q.UndefinedInitialQueryOptions<Order> = {
    queryKey: ['order', id],
    queryFn: getOrder,
    staleTime: id,
  }
}

export async function useTheClient() {
  const key = followingQuery.queryKey
  const cached = client.getQueryData(followingQuery.queryKey)
  const byGetterOptions = client.getQueryData(getterQuery().queryKey)
  const byComputed = client.getQueryData(computed(() => orderQuery.queryKey))
  const spelled = client.getQueryData<Product>(['product', id])
  const spelledRef = client.getQueryData<Product>(ref(['product']))
  const state = client.getQueryState(orderQuery.queryKey)
  const stateByRef = client.getQueryState<Product>(ref(['product', id]))
  const many = client.getQueriesData<Product>({ queryKey: ref(['product']), exact: isOpen })
  const written = client.setQueryData(followingQuery.queryKey, (old) => old)
  const writtenByRef = client.setQueryData<Product>(ref(['product']), (old) => old)
  client.setQueryData(['product', id], product, { updatedAt: id })
  client.setQueryData(orderQuery.queryKey, (order) => order, ref({ updatedAt: 1 }))
  const writtenMany = client.setQueriesData<Product>({ queryKey: ref(['product']) }, (old) => old, {
    updatedAt: id,
  })
  await client.invalidateQueries({ queryKey: ['product', id] }, { cancelRefetch: isOpen })
  await client.invalidateQueries(() => ({ queryKey: keys.detail(id.value) }))
  await client.invalidateQueries(orderQuery)
  await client.invalidateQueries(followingQuery)
  await client.invalidateQueries(getterQuery)
  await client.cancelQueries({ queryKey: ['product', id] }, { silent: isOpen })
  const busy =
    client.isFetching({ queryKey: ref(['product']) }) +
    client.isMutating({ mutationKey: ref(['save']) })
  // @ts-expect-error data of another type
  client.setQueryData(orderQuery.queryKey, product)
  // @ts-expect-error a key that is a string
  await client.invalidateQueries({ queryKey: 'product' })
  // @ts-expect-error a ref of another type
  await client.invalidateQueries({ exact: id })
}

export async function fetchWithRefs() {
  const plain = await client.fetchQuery(productQuery(1))
  const following = await client.fetchQuery(followingQuery)
  const byGetter = await client.fetchQuery(() => ({
    queryKey: keys.detail(id.value),
    queryFn: () => getProduct(id.value),
  }))
  const declaredGetter = await client.fetchQuery(getterQuery)
  const byRefs = await client.fetchQuery({
    queryKey: ref(['order']),
    queryFn: getOrder,
    staleTime: id,
  })
  const byComputed = await client.fetchQuery(
    computed(() => ({ queryKey: ['order'], queryFn: getOrder })),
  )
  const queried = await client.query({ queryKey: ['order', id], queryFn: getOrder, staleTime: id })
  const queriedRef = await client.query(ref({ queryKey: ['order'], queryFn: getOrder }))
  const selected = await client.query({
    queryKey: computed(() => keys.all),
    queryFn: getProducts,
    select: (all) => all.length,
  })
  const counted = await client.query(countQuery)
  const ensured = await client.ensureQueryData({
    queryKey: ref(['order']),
    queryFn: getOrder,
    revalidateIfStale: isOpen,
  })
  await client.prefetchQuery({ queryKey: ref(['order']), queryFn: getOrder, gcTime: id })
  const declaredPages = await client.fetchInfiniteQuery(pagesQuery)
  const pages = await client.fetchInfiniteQuery({
    queryKey: ref(['pages']),
    queryFn: () => getPage(0),
    initialPageParam: 0,
    staleTime: id,
  })
  const queriedPages = await client.infiniteQuery({
    queryKey: ref(['pages']),
    queryFn: () => getPage(0),
    initialPageParam: 0,
    staleTime: id,
  })
  await client.prefetchInfiniteQuery({
    queryKey: ref(['pages']),
    queryFn: () => getPage(0),
    initialPageParam: id,
  })
  // @ts-expect-error a ref of another type
  await client.query({ queryKey: ['order'], queryFn: getOrder, staleTime: isOpen })
}

export function setDefaultsWithRefs() {
  client.setQueryDefaults(ref(['product']), { staleTime: id, enabled: isOpen })
  client.setQueryDefaults(['product', id], {
    queryFn: getOrder,
    enabled: () => flag,
    shallow: true,
  })
  client.setQueryDefaults(['product'], ref({ gcTime: 1 }))
  client.setMutationDefaults(ref(['save']), {
    mutationFn: saveProduct,
    retry: id,
    onSuccess: (saved) => console.log(saved),
  })
  client.setDefaultOptions({ queries: { staleTime: id } })
  client.setDefaultOptions(ref({ mutations: { retry: 1 } }))
  const gcTime = client.getQueryDefaults(ref(['product'])).gcTime
  const retry = client.getMutationDefaults(computed(() => ['save'])).gcTime
  const found = new QueryCache().find<Product>({ queryKey: ref(['product']) })
  const all = new QueryCache().findAll(ref({ stale: true }))
  const save = new MutationCache().find<Product>({ mutationKey: ref(['save']) })
  const saves = new MutationCache().findAll({ exact: isOpen })
}

export function usePrefetching() {
  usePrefetchQuery({
    queryKey: ['product', id],
    queryFn: () => getProduct(id.value),
    staleTime: id,
  })
  usePrefetchQuery(() => ({ queryKey: computed(() => keys.all), queryFn: getProducts, gcTime: id }))
  usePrefetchInfiniteQuery({
    queryKey: ref(['pages']),
    queryFn: () => getPage(0),
    initialPageParam: 0,
    staleTime: id,
  })
  usePrefetchInfiniteQuery({
    queryKey: ['pages'],
    queryFn: () => getPage(0),
    initialPageParam: id,
    pages: ref(2),
    getNextPageParam: (last: Page) => last.next,
  })
  // @ts-expect-error a prefetch that is skipped
  usePrefetchQuery({ queryKey: ['order'], queryFn: skipToken })
  // @ts-expect-error a prefetch that may be skipped
  usePrefetchQuery({ queryKey: ['order'], queryFn: flag ? getOrder : skipToken })
  // @ts-expect-error a prefetch of pages that is skipped
  usePrefetchInfiniteQuery({ queryKey: ['pages'], queryFn: skipToken, initialPageParam: 0 })
  // @ts-expect-error a prefetch that is disabled
  usePrefetchQuery({ queryKey: ['order'], queryFn: getOrder, enabled: false })
}

export function usePages() {
  const { data, hasNextPage, fetchNextPage } = useInfiniteQuery(pagesQuery)
  const inline = useInfiniteQuery({
    queryKey: ['pages', id] as const,
    queryFn: ({ pageParam, queryKey }) => getPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
    select: (all) => all.pages.length,
    enabled: isOpen,
    maxPages: id,
  }).data
  const fromGetter = useInfiniteQuery(() => pagesQuery).data
  const firstInRef = useInfiniteQuery({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: id,
    getNextPageParam: (last) => last.next,
  }).data
  const withRefs = infiniteQueryOptions({
    queryKey: ['pages', id],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
    staleTime: id,
    enabled: isOpen,
  })
  const declaredWithRefs = useInfiniteQuery(withRefs).data
  const cached = client.getQueryData(pagesQuery.queryKey)
  // @ts-expect-error no way to find the next page
  useInfiniteQuery({ queryKey: ['pages'], queryFn: () => page, initialPageParam: 0 })
}

export function useLists(annotated: Array<Q.UseQueryOptions<Order, ShopError>>) {
  const declared = useQueries({
    queries: [productQuery(1), orderQuery, countQuery, followingQuery, seededQuery],
  })
  const inline = useQueries({
    queries: [
      { queryKey: ['order', id], queryFn: getOrder, enabled: isOpen },
      { queryKey: keys.all, queryFn: getProducts, select: (all: Product[]) => all.length },
    ],
  })
  const mapped = useQueries({ queries: ids.map(productQuery) })
  const inComputed = useQueries({ queries: computed(() => ids.map(productQuery)) })
  const fromGetter = useQueries({ queries: () => ids.map(productQuery) })
  const inRef = useQueries({
    queries: ref(
      ids.map((each) => ({ queryKey: ['product', each], queryFn: () => getProduct(each) })),
    ),
  })
  const getterEnabled = useQueries({
    queries: [{ ...orderQuery, enabled: () => flag, staleTime: id }],
  })
  const computedKey = useQueries({
    queries: [{ queryKey: computed(() => keys.all), queryFn: getProducts }],
  })
  const skipped = useQueries({
    queries: [{ queryKey: ['order'], queryFn: flag ? getOrder : skipToken }],
  })
  const skippedInRef = useQueries({
    queries: [{ queryKey: ['order'], queryFn: computed(() => (flag ? getOrder : skipToken)) }],
  })
  const seeded = useQueries({
    queries: [{ queryKey: ['product'], queryFn: () => getProduct(1), initialData: product }],
  })
  const mixed = useQueries({ queries: [...ids.map(productQuery), orderQuery] })
  const fromAnnotated = useQueries({ queries: annotated })
  const combined = useQueries({
    queries: [orderQuery, countQuery],
    combine: ([order, count]) => ({ total: order.data?.total, count: count.data }),
    shallow: true,
  })
  const useEach = <T>(load: (productId: number) => Promise<T>) =>
    useQueries({ queries: ids.map((each) => ({ queryKey: [each], queryFn: () => load(each) })) })
  const wrapped = useEach(getProduct)
  // @ts-expect-error a select of other data
  useQueries({ queries: [{ queryKey: [], queryFn: getOrder, select: (one: Product) => one }] })
}

export async function useMutations() {
  const { mutate, mutateAsync, data, error, variables, context, reset } = useMutation({
    mutationKey: ['save', id],
    mutationFn: saveProduct,
    retry: id,
    onMutate: (next) => ({ price: next.price }),
    onError: (failure, next, result) => console.log(result?.price),
  })
  mutate(product, { onSuccess: (saved) => console.log(saved) })
  const saved = await mutateAsync(product)
  useMutation({ mutationFn: signOut }).mutate()
  const declared = useMutation(saveMutation).data
  const fromGetter = useMutation(() => ({
    mutationFn: placeOrder,
    onSuccess: (order) => console.log(order),
  })).data
  const declaredGetter = useMutation(
    mutationOptions(() => ({ mutationKey: ['order'], mutationFn: placeOrder })),
  ).data
  const inComputed = useMutation(computed(() => ({ mutationFn: placeOrder }))).data
  useMutation({
    mutationFn: placeOrder,
    mutationKey: computed(() => ['order']),
    scope: { id: ref('orders') },
    meta: { label: id },
  })
  const save = reactive(useMutation(saveMutation))
  if (save.isSuccess) {
    const done = save.data
  }
  const useToasted = <D, V>(
    options: Q.UseMutationOptions<D, Error, V>,
  ): Q.UseMutationReturnType<D, Error, V, unknown> => useMutation(options)
  const wrapped = useToasted({ mutationFn: placeOrder }).data
  const counts = [
    useIsMutating(saveMutation),
    useIsMutating({ mutationKey: ref(['save']) }),
    useIsMutating(() => ({ exact: true })),
    useIsFetching(orderQuery),
    useIsFetching(() => ({ queryKey: keys.all })),
    useIsFetching({ queryKey: ['product', id] }),
  ]
  const states = useMutationState()
  const pending = useMutationState({
    filters: { mutationKey: ref(['save']), status: 'pending' },
    select: (mutation) => mutation.state.submittedAt,
  })
  const stateGetter = useMutationState(() => ({
    filters: { status: 'error' },
    select: (mutation) => mutation.state.error,
  }))
  // @ts-expect-error variables of another type
  mutate('text')
}
