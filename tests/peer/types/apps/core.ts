import {
  CancelledError,
  dehydrate,
  defaultShouldDehydrateQuery,
  experimental_streamedQuery,
  focusManager,
  hashKey,
  hydrate,
  InfiniteQueryObserver,
  isCancelledError,
  keepPreviousData,
  matchMutation,
  matchQuery,
  MutationCache,
  MutationObserver,
  notifyManager,
  onlineManager,
  partialMatchKey,
  QueriesObserver,
  QueryCache,
  QueryClient,
  QueryObserver,
  replaceEqualDeep,
  shouldThrowError,
  skipToken,
  timeoutManager,
} from '@tanstack/query-core'
import type * as Q from '@tanstack/query-core'
import {
  flag,
  getOrder,
  getPage,
  getPayment,
  getProduct,
  getProducts,
  getStocked,
  ids,
  keys,
  maybeId,
  page,
  placeOrder,
  product,
  saveProduct,
  signOut,
  type DetailKey,
  type Order,
  type OrderId,
  type Page,
  type Payment,
  type Product,
  type ShopError,
  type Stocked,
} from './shop'

declare const client: QueryClient
declare const productKey: Q.DataTag<DetailKey, Product, ShopError>
declare const paymentKey: Q.DataTag<['payment'], Payment>
declare const stockedKey: Q.DataTag<['stocked'], Stocked>
declare const pagesKey: Q.DataTag<['pages'], Q.InfiniteData<Page, number>>

export function setUp() {
  return new QueryClient({
    queryCache: new QueryCache({
      onError: (error, query) => console.log(error.message, query.meta?.label),
      onSuccess: (data, query) => console.log(data, query.queryHash),
      onSettled: (data, error, query) => console.log(data, error, query),
    }),
    mutationCache: new MutationCache({
      onMutate: (variables, mutation, context) => console.log(variables, mutation, context.meta),
      onSuccess: (data, variables, result, mutation, { client }) =>
        client.invalidateQueries({ queryKey: mutation.options.mutationKey }),
      onError: (error, variables, result, mutation) => console.log(error, mutation.meta),
      onSettled: async (data, error, variables, result, mutation) => console.log(mutation),
    }),
    defaultOptions: {
      queries: {
        queryFn: ({ queryKey, signal, pageParam }) => fetch(String(queryKey[0]), { signal }),
        retry: (count, error) => count < 2 && error.name !== 'NotFound',
        retryDelay: (attempt, error) => attempt * 100,
        staleTime: (query) => (query.state.data ? 'static' : 0),
        throwOnError: (error, query) => query.state.data === undefined,
        queryKeyHashFn: (key) => hashKey(key),
        structuralSharing: (old, next) => replaceEqualDeep(old, next),
        placeholderData: keepPreviousData,
      },
      mutations: { onError: (error, variables) => console.log(error, variables), retry: 1 },
      dehydrate: {
        shouldDehydrateQuery: (query) => defaultShouldDehydrateQuery(query) || query.isStale(),
        shouldDehydrateMutation: (mutation) => mutation.state.isPaused,
        shouldRedactErrors: (error) => !error,
        serializeData: (data) => JSON.stringify(data),
      },
      hydrate: { deserializeData: (data) => JSON.parse(data), queries: { gcTime: 1 } },
    },
  })
}

export function readTheCache() {
  const tagged = client.getQueryData(productKey)
  const spelled = client.getQueryData<Product[]>(keys.all)
  const untagged = client.getQueryData(keys.all)
  const annotated: Product | undefined = client.getQueryData(keys.detail(1))
  const state = client.getQueryState(productKey)
  const spelledState = client.getQueryState<Order, ShopError>(['order'])
  const many = client.getQueriesData<Product>({ queryKey: keys.all })
  const manyTagged = client.getQueriesData({ queryKey: productKey })
  const payment = client.getQueryData(paymentKey)
  if (payment?.kind === 'card') console.log(payment.last4)
  // @ts-expect-error a key that is a string
  client.getQueryData('products')
}

export function writeTheCache() {
  const written = client.setQueryData(productKey, product)
  const updated = client.setQueryData(productKey, (old) => old && { ...old, price: 1 })
  const spelled = client.setQueryData<Product[]>(keys.all, (old = []) => [...old, product])
  const untagged = client.setQueryData(keys.all, [product])
  const loose = client.setQueryData(keys.all, (old) => old)
  const annotated = client.setQueryData(keys.all, (old: Product[] | undefined) => old?.slice(1))
  client.setQueryData(keys.all, (old: any) => ({ ...old }))
  client.setQueryData(productKey, undefined, { updatedAt: 0 })
  client.setQueryData(
    pagesKey,
    (old) => old && { ...old, pages: old.pages.map((each) => ({ ...each, next: null })) },
  )
  const many = client.setQueriesData<Product>({ queryKey: keys.all }, (old) => old)
  const manyTagged = client.setQueriesData({ queryKey: productKey }, (old) => old)
  client.setQueriesData({ queryKey: keys.all }, (old: Product[] | undefined) => old)
  // @ts-expect-error data of another type
  client.setQueryData(productKey, 'text')
  // @ts-expect-error an updater that leaves out fields
  client.setQueryData(productKey, () => ({ id: 1 }))
  // @ts-expect-error an updater that forgets the empty cache
  client.setQueryData(productKey, (old: Product) => old)
}

export function writeUnionsAndIntersections() {
  client.setQueryData(paymentKey, (old) => (old?.kind === 'card' ? { ...old, last4: '' } : old))
  client.setQueryData(paymentKey, (old) => {
    if (old?.kind !== 'invoice') return { kind: 'card' as const, last4: '' }
    const days = old.dueDays
    return old
  })
  client.setQueryData(paymentKey, (old) => old && { ...old })
  client.setQueryData<Payment>(['payment'], (old) => old && { ...old })
  client.setQueriesData<Payment>({}, (old) => (old?.kind === 'card' ? { ...old, last4: '' } : old))
  const stocked = client.setQueryData(stockedKey, (old) => old && { ...old, stock: old.stock - 1 })
  const payment = client.setQueryData(paymentKey, (old) => old)
  if (payment?.kind === 'card') console.log(payment.last4)
  client.setQueryData<OrderId>(['id'], (old) => old)
  client.setQueryData<boolean>(['open'], (old) => !old)
  client.setQueryData<Record<string, Product>>(['byId'], (old) => ({ ...old, a: product }))
  // @ts-expect-error half of each kind
  client.setQueryData(paymentKey, { kind: 'card', dueDays: 1 })
}

export function writeFromGenericHelpers() {
  const put = <T>(key: Q.QueryKey, value: T) => client.setQueryData<T>(key, value)
  const change = <T>(key: Q.QueryKey, next: (old: T | undefined) => T) =>
    client.setQueryData<T>(key, next)
  const keep = <T>(key: Q.QueryKey) => client.setQueryData<T>(key, (old) => old)
  const append = <T>(key: Q.QueryKey, item: T) =>
    client.setQueryData<T[]>(key, (old) => [...(old ?? []), item])
  const patch = <T extends object>(key: Q.QueryKey, fields: Partial<T>) =>
    client.setQueryData<T>(key, (old) => old && { ...old, ...fields })
  const forward = <T>(key: Q.QueryKey, updater: Q.Updater<T | undefined, T | undefined>) =>
    client.setQueryData<T>(key, updater)
  const putTagged = <T>(key: Q.DataTag<Q.QueryKey, T>, value: T) => client.setQueryData(key, value)
  const read = <T>(key: Q.DataTag<Q.QueryKey, T>) => client.getQueryData(key)
  const one = read(paymentKey)
  const rename = <T extends Product>(key: Q.QueryKey, change: (item: T) => T) =>
    client.setQueryData<T>(key, (old) => (old && old.id > 0 ? change(old) : old))
  const bump = <T extends Product[]>(key: Q.QueryKey) =>
    client.setQueryData<T>(key, (old) => old?.filter(({ id }) => id) as T)
}

export async function fetchOnce() {
  const fetched = await client.fetchQuery({
    queryKey: keys.detail(1),
    queryFn: ({ queryKey, signal }) => getProduct(queryKey[2], signal),
  })
  const ensured = await client.ensureQueryData({
    queryKey: ['order'],
    queryFn: getOrder,
    revalidateIfStale: true,
  })
  const queried = await client.query({
    queryKey: keys.all,
    queryFn: getProducts,
    staleTime: 'static',
  })
  const selected = await client.query({
    queryKey: keys.all,
    queryFn: getProducts,
    select: (all) => all.length,
  })
  const spelled = await client.fetchQuery<Product>({ queryKey: keys.detail(1) })
  const byTag = await client.fetchQuery({ queryKey: productKey })
  const seeded = await client.fetchQuery({
    queryKey: keys.all,
    queryFn: getProducts,
    initialData: [],
  })
  const skipped = await client.fetchQuery({
    queryKey: keys.all,
    queryFn: flag ? getProducts : skipToken,
  })
  await client.prefetchQuery({
    queryKey: keys.all,
    queryFn: getProducts,
    staleTime: (query) => query.state.data?.length ?? 0,
  })
  // @ts-expect-error no key
  await client.fetchQuery({ queryFn: getProducts })
  // @ts-expect-error an observer's option
  await client.fetchQuery({ queryKey: keys.all, queryFn: getProducts, enabled: true })
  // @ts-expect-error a page parameter on a plain query
  await client.query({ queryKey: keys.all, queryFn: getProducts, initialPageParam: 0 })
}

export async function fetchPages() {
  const first = await client.fetchInfiniteQuery({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (last: Page) => last.next,
  })
  const three = await client.infiniteQuery({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    pages: 3,
    getNextPageParam: (last, all, lastParam, allParams) => last.next,
  })
  const counted = await client.infiniteQuery({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    pages: 1,
    getNextPageParam: (last) => last.next,
    select: (data) => data.pages.length,
  })
  const ensured = await client.ensureInfiniteQueryData({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: null as number | null,
    getNextPageParam: (last: Page) => last.next,
  })
  // @ts-expect-error many pages with no way to find the next
  await client.prefetchInfiniteQuery({
    queryKey: ['pages'],
    queryFn: () => page,
    initialPageParam: 0,
    pages: 2,
  })
  // @ts-expect-error no first parameter
  await client.fetchInfiniteQuery({ queryKey: ['pages'], queryFn: () => page })
}

export async function filter() {
  await client.invalidateQueries(
    { queryKey: keys.all, refetchType: 'none' },
    { cancelRefetch: false },
  )
  await client.invalidateQueries({ queryKey: productKey, predicate: (query) => !query.state.data })
  await client.refetchQueries({ type: 'active', stale: true }, { throwOnError: true })
  await client.cancelQueries(
    { queryKey: keys.detail(1), exact: true },
    { silent: true, revert: false },
  )
  await client.resetQueries({ queryKey: flag ? keys.all : undefined })
  await client.invalidateQueries({ queryKey: flag ? keys.all : keys.detail(1) })
  client.removeQueries({ predicate: ({ queryKey }) => queryKey[0] === 'products' })
  const fetching = client.isFetching({ queryKey: keys.all })
  const mutating = client.isMutating({
    mutationKey: ['save'],
    predicate: (mutation) => !mutation.state.variables,
  })
  const typed: Q.QueryFilters<DetailKey> = { queryKey: ['products', 'detail'] }
  await client.invalidateQueries(typed)
  const empty: Q.QueryFilters<DetailKey> = { queryKey: [] }
  const general: Q.QueryFilters = typed
  const key = general.queryKey
  const taggedFilters: Q.QueryFilters<typeof productKey> = { queryKey: productKey }
  const refresh = <TKey extends Q.QueryKey>(queryKey: TKey) =>
    client.invalidateQueries({ queryKey })
  const saves: Q.MutationFilters<Product, ShopError, Product> = {
    predicate: (mutation) => !mutation.state.data,
  }
  // @ts-expect-error a part that the key does not have
  const wrong: Q.QueryFilters<DetailKey> = { queryKey: ['orders'] }
  // @ts-expect-error a key in place of filters
  await client.invalidateQueries(['products'])
  // @ts-expect-error a key that is a string
  await client.invalidateQueries({ queryKey: 'products' })
  // @ts-expect-error no such type
  await client.refetchQueries({ type: 'stale' })
}

export function setDefaults() {
  client.setQueryDefaults(keys.all, { queryFn: getProducts, select: (all) => all, staleTime: 1 })
  client.setMutationDefaults(['save'], {
    mutationFn: saveProduct,
    onMutate: (variables) => ({ before: variables.price }),
    onError: (error, variables, result) => console.log(result?.before),
  })
  const forQueries = client.getQueryDefaults(keys.all).staleTime
  const forMutations = client.getMutationDefaults(['save']).retry
  client.setDefaultOptions({
    ...client.getDefaultOptions(),
    queries: { ...client.getDefaultOptions().queries, retry: false },
  })
  const defaulted = client.defaultQueryOptions({ queryKey: keys.all, queryFn: getProducts })
  const hash = defaulted.queryHash
  defaulted._optimisticResults = 'optimistic'
  const { mutationFn } = client.defaultMutationOptions({ mutationFn: saveProduct })
  // @ts-expect-error a key among the defaults
  client.setQueryDefaults(keys.all, { queryKey: keys.all })
}

export function watchTheCaches() {
  const cache = client.getQueryCache()
  const found = cache.find<Product, ShopError>({ queryKey: keys.detail(1) })
  const all = cache.findAll({ queryKey: keys.all })
  const byHash = cache.get<Product>('hash')
  const built = cache.build(client, { queryKey: keys.all, queryFn: getProducts })
  const promise = built.promise
  const refetched = built.fetch()
  built.setState({ data: [], status: 'success' })
  const set = built.setData([product], { manual: true })
  const isMatch = all.some(
    (query) => matchQuery({ stale: true }, query) && partialMatchKey(query.queryKey, keys.all),
  )
  cache.subscribe((event) => {
    const { query } = event
    if (event.type === 'observerAdded') console.log(event.observer.options.enabled)
    if (event.type !== 'updated') return
    if (event.action.type === 'success') {
      const { data, manual } = event.action
    }
    if (event.action.type === 'error') {
      const { error } = event.action
    }
    if (event.action.type === 'failed') {
      const { failureCount } = event.action
    }
  })
  const mutations = client.getMutationCache()
  const save = mutations.find<Product, ShopError, Product>({ mutationKey: ['save'] })
  const saves = mutations.findAll({ status: 'pending' }).filter((each) => matchMutation({}, each))
  const made = mutations.build(client, { mutationFn: placeOrder })
  const placed = made.execute([1])
  mutations.subscribe((event) => {
    const { mutation } = event
    if (event.type === 'updated' && event.action.type === 'success') console.log(event.action.data)
  })
  // @ts-expect-error no key to find
  cache.find({ stale: true })
}

export async function observe() {
  const observer = new QueryObserver(client, { queryKey: ['payment'], queryFn: getPayment })
  observer.subscribe((result) => {
    if (result.isSuccess && result.data.kind === 'card') console.log(result.data.last4)
    if (result.isLoadingError) {
      const { data, error } = result
    }
    if (result.isRefetchError) {
      const { data, error } = result
    }
    if (result.isPlaceholderData) {
      const { data, error } = result
    }
    if (result.isLoading) {
      const { data, status } = result
    }
  })
  const refetched = await observer.refetch({ throwOnError: true })
  const query = observer.getCurrentQuery()
  const names = new QueryObserver(client, {
    queryKey: keys.all,
    queryFn: getProducts,
    select: (all) => all.map(({ name }) => name),
    placeholderData: (previous, previousQuery) => previous,
    refetchInterval: (query) => (query.state.data ? false : 100),
    enabled: (query) => query.state.status !== 'error',
    notifyOnChangeProps: ['data', 'error'],
  })
  const current = names.getCurrentResult()
  const optimistic = await names.fetchOptimistic({ queryKey: keys.all, queryFn: getProducts })
  const tracked = names.trackResult(current, (key) => void key.length)
  const list = new QueriesObserver(
    client,
    ids.map((id) => ({ queryKey: keys.detail(id), queryFn: () => getProduct(id) })),
  )
  list.subscribe((results) => console.log(results))
  const combined = new QueriesObserver(client, [], { combine: (results) => results.length })
  const [raw, getCombined] = combined.getOptimisticResult([], undefined)
  // @ts-expect-error no such field
  names.setOptions({ queryKey: keys.all, notifyOnChangeProps: ['nope'] })
}

export async function observePages() {
  const observer = new InfiniteQueryObserver(client, {
    queryKey: ['pages'],
    queryFn: ({ pageParam, direction }) => getPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
  })
  const next = await observer.fetchNextPage({ cancelRefetch: false })
  observer.subscribe((result) => {
    if (result.isFetchNextPageError) {
      const { data, error } = result
    }
  })
  const asPlain: Q.QueryObserverResult<Q.InfiniteData<Page>> = next
  const asBase: Q.QueryObserverBaseResult<Q.InfiniteData<Page>> = next
}

export function passInfiniteOptionsOn(
  options: Q.InfiniteQueryObserverOptions<Page, Error, Q.InfiniteData<Page>, Q.QueryKey, number>,
  loose: Q.InfiniteQueryObserverOptions,
  anything: Q.InfiniteQueryObserverOptions<any, any, any, any, any>,
) {
  const defaulted = client.defaultQueryOptions(options)
  const withParam: Q.QueryObserverOptions<
    Page,
    Error,
    Q.InfiniteData<Page>,
    Q.InfiniteData<Page, number>,
    Q.QueryKey,
    number
  > = options
  const asAny: Q.QueryObserverOptions<any, any, any, any, any, any> = options
  const asFive: Q.QueryObserverOptions<any, any, any, any, any> = anything
  const asPlain: Q.QueryObserverOptions<
    Page,
    Error,
    Q.InfiniteData<Page>,
    Q.InfiniteData<Page, number>
  > = options
  const asLoose: Q.QueryObserverOptions<unknown, Error, unknown, Q.InfiniteData<unknown>> = loose
  const observer = new QueryObserver(client, options)
  const Observer: typeof QueryObserver = InfiniteQueryObserver as typeof QueryObserver
}

export async function mutate() {
  const observer = new MutationObserver(client, {
    mutationFn: placeOrder,
    onMutate: async (variables, context) => ({ count: variables.length }),
    onSuccess: (data, variables, result, context) => console.log(result.count),
    onSettled: (data, error, variables, result) => console.log(result?.count),
  })
  const order = await observer.mutate([1], {
    onSuccess: (data, variables, result) => console.log(result),
  })
  observer.subscribe((result) => {
    if (result.isSuccess) {
      const { data, variables, context } = result
    }
  })
  await new MutationObserver(client, { mutationFn: signOut }).mutate()
  // @ts-expect-error variables of another type
  await observer.mutate('one')
}

export async function callAMutationByHand(
  options: Q.MutationOptions<Order, Error, number[], { count: number }>,
  context: Q.MutationFunctionContext,
) {
  interface Signed extends Q.MutationFunctionContext {
    user: string
  }
  const signed: Signed = { ...context, user: '' }
  const bare: Q.MutationFunctionContext = { client, meta: undefined }
  const order = await options.mutationFn?.([1], context)
  const result = await options.onMutate?.([1], { ...context, mutationKey: ['order'] })
  options.onSuccess?.(order!, [1], result!, context)
  options.onError?.(new Error(), [1], result, context)
  options.onSettled?.(order, null, [1], result, { ...context, meta: {} })
  const place: Q.MutationFunction<Order, number[]> = (variables, { meta }) => placeOrder(variables)
  await place([1], signed)
  const logged: typeof options = {
    mutationFn: (variables: number[], context: Q.MutationFunctionContext) =>
      place(variables, context),
    onSuccess: (...all) => options.onSuccess?.(...all),
  }
  // @ts-expect-error a context with no client
  await place([1], { meta: undefined })
}

export async function callAQueryByHand() {
  const load: Q.QueryFunction<Product, DetailKey> = ({ queryKey: [, , id] }) => getProduct(id)
  const { signal } = new AbortController()
  const loaded = await load({ client, queryKey: keys.detail(1), signal, meta: undefined })
  const loadPage = ({ pageParam }: Q.QueryFunctionContext<Q.QueryKey, number>) => getPage(pageParam)
  await loadPage({
    client,
    queryKey: [],
    signal,
    meta: undefined,
    pageParam: 1,
    direction: 'forward',
  })
}

declare const storing: <T, TKey extends Q.QueryKey>(
  queryFn: (context: Q.QueryFunctionContext<TKey>) => T | Promise<T>,
  context: Q.QueryFunctionContext<TKey>,
  query: Q.Query,
) => Promise<T>

export async function persist(
  typed: Q.QueryPersister<Product>,
  paged: Q.QueryPersister<Page, Q.QueryKey, number>,
) {
  new QueryClient({ defaultOptions: { queries: { persister: storing } } })
  const generic = await client.fetchQuery<Product>({
    queryKey: keys.all,
    queryFn: () => getProduct(1),
    persister: storing,
  })
  const both = await client.query({
    queryKey: ['product'] as Q.QueryKey,
    queryFn: () => getProduct(1),
    persister: typed,
  })
  const alone = await client.query({ queryKey: ['product'] as Q.QueryKey, persister: typed })
  const inline = await client.query({
    queryKey: keys.detail(1),
    queryFn: () => getProduct(1),
    persister: (queryFn, context, query) => queryFn(context),
  })
  const fromStorage = new QueryObserver(client, {
    queryKey: ['product'],
    persister: () => Promise.resolve(product),
  }).getCurrentResult()
  const pages = await client.infiniteQuery({
    queryKey: ['pages'] as Q.QueryKey,
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    pages: 1,
    getNextPageParam: (last) => last.next,
    persister: paged,
  })
  // @ts-expect-error a persister of other data
  await client.query({ queryKey: ['order'], queryFn: getOrder, persister: typed })
}

export async function stream(open: () => AsyncIterable<string>) {
  const chunks = await client.query({
    queryKey: ['chat'],
    queryFn: experimental_streamedQuery({ streamFn: open, refetchMode: 'append' }),
  })
  const length = await client.query({
    queryKey: ['chat', 1] as const,
    queryFn: experimental_streamedQuery({
      streamFn: (context) => open(),
      reducer: (sum: number, chunk: string) => sum + chunk.length,
      initialValue: 0,
    }),
  })
  // @ts-expect-error a reducer with nothing to start from
  experimental_streamedQuery({ streamFn: open, reducer: (sum: number) => sum })
}

export function hydrateAndManage(parsed: unknown, error: unknown) {
  const state = dehydrate(client, {
    shouldDehydrateQuery: (query) => query.state.status === 'success',
  })
  const [query] = state.queries
  const [mutation] = state.mutations
  const { queryHash, promise, meta, dehydratedAt } = query
  const age = Date.now() - dehydratedAt
  const empty: Q.DehydratedState = { queries: [], mutations: [] }
  hydrate(client, state, { defaultOptions: { queries: { retry: 1 }, mutations: { gcTime: 1 } } })
  hydrate(client, JSON.parse(''))
  focusManager.setEventListener((setFocused) => () => setFocused(true))
  onlineManager.setEventListener((setOnline) => () => setOnline(true))
  onlineManager.subscribe((online) => console.log(online))
  const batched = notifyManager.batch(() => product)
  const later = notifyManager.batchCalls((id: number, name: string) => console.log(id, name))
  notifyManager.setScheduler(queueMicrotask)
  timeoutManager.setTimeoutProvider({ setTimeout, clearTimeout, setInterval, clearInterval })
  const shared = replaceEqualDeep(parsed, product)
  const throws = shouldThrowError((given: Error) => !given, [new Error()])
  if (isCancelledError(error) || error instanceof CancelledError) {
    const { silent, revert } = error
  }
}

export class LoggingClient extends QueryClient {
  override invalidateQueries(filters?: Q.InvalidateQueryFilters, options?: Q.InvalidateOptions) {
    return super.invalidateQueries(filters, options)
  }
  override isFetching(filters?: Q.QueryFilters) {
    return super.isFetching(filters)
  }
}

export function useTheOperators(
  data: Q.InferDataFromTag<unknown, typeof productKey>,
  error: Q.InferErrorFromTag<Error, typeof productKey>,
  unset: Q.InferErrorFromTag<Error, typeof paymentKey>,
  omitted: Q.OmitKeyof<Product, 'id' | 'nope', 'safely'>,
  required: Q.WithRequired<Partial<Product>, 'id'>,
  overridden: Q.Override<Product, { id: string }>,
  spread: Q.DistributiveOmit<Payment, 'kind'>,
  defined: Q.NonUndefinedGuard<Product | undefined>,
) {
  const all = [data, error, unset, omitted, required.id, overridden, spread, defined] as const
}

export function fakeResults(
  success: Q.QueryObserverSuccessResult<Product>,
  mutation: Q.MutationObserverIdleResult<Order>,
) {
  const base: Q.QueryObserverBaseResult<Product> = success
  const refetching: Q.QueryObserverResult<Product> = { ...success, isFetching: true }
  const state: Q.QueryState<Product> = {
    data: product,
    dataUpdateCount: 1,
    dataUpdatedAt: 0,
    error: null,
    errorUpdateCount: 0,
    errorUpdatedAt: 0,
    fetchFailureCount: 0,
    fetchFailureReason: null,
    fetchMeta: null,
    isInvalidated: false,
    status: 'success',
    fetchStatus: 'idle',
  }
  const mutationState: Q.MutationState<Order> = {
    context: undefined,
    data: undefined,
    error: null,
    failureCount: 0,
    failureReason: null,
    isPaused: false,
    status: 'idle',
    variables: undefined,
    submittedAt: 0,
  }
  const mutationBase: Q.MutationObserverBaseResult<Order> = mutation
  const idle: Q.MutationObserverResult<Order> = {
    ...mutationState,
    data: undefined,
    error: null,
    variables: undefined,
    status: 'idle',
    isIdle: true,
    isPending: false,
    isSuccess: false,
    isError: false,
    mutate: getOrder,
    reset() {},
  }
}
