import {
  dehydrate,
  HydrationBoundary,
  infiniteQueryOptions,
  keepPreviousData,
  mutationOptions,
  QueryClient,
  QueryClientProvider,
  QueryErrorResetBoundary,
  queryOptions,
  QueriesObserver,
  QueryObserver,
  InfiniteQueryObserver,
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
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from '@tanstack/react-query'
import type * as Q from '@tanstack/react-query'
import { useCallback, useMemo } from 'react'
import {
  findProduct,
  flag,
  getOrder,
  getPage,
  getPayment,
  getProduct,
  getProducts,
  getStocked,
  getUntyped,
  ids,
  keys,
  maybeId,
  maybeProduct,
  page,
  placeOrder,
  product,
  saveProduct,
  searchProducts,
  signOut,
  type DetailKey,
  type Order,
  type Page,
  type Payment,
  type Product,
  type Search,
  type ShopError,
} from './shop'

const productQuery = (id: number) =>
  queryOptions({
    queryKey: keys.detail(id),
    queryFn: ({ queryKey, signal }) => getProduct(queryKey[2], signal),
  })
const orderQuery = queryOptions({ queryKey: ['order'], queryFn: getOrder })
const seededQuery = queryOptions({ queryKey: keys.all, queryFn: getProducts, initialData: [] })
const maybeSeededQuery = queryOptions({
  queryKey: keys.detail(1),
  queryFn: () => getProduct(1),
  initialData: () => maybeProduct,
})
const countQuery = queryOptions({
  queryKey: keys.all,
  queryFn: getProducts,
  select: (all) => all.length,
})
const skippableQuery = queryOptions({
  queryKey: ['product', maybeId],
  queryFn: maybeId ? () => getProduct(1) : skipToken,
})
const pagesQuery = infiniteQueryOptions({
  queryKey: ['pages'],
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (last) => last.next,
})
const saveMutation = mutationOptions({ mutationKey: ['save'], mutationFn: saveProduct })

export function App({ state }: { state: Q.DehydratedState | null | undefined }) {
  const client = new QueryClient()
  return (
    <QueryClientProvider client={client}>
      <HydrationBoundary state={state} options={{ defaultOptions: { queries: { gcTime: 1 } } }}>
        <QueryErrorResetBoundary>
          {({ reset }) => <button onClick={reset} />}
        </QueryErrorResetBoundary>
      </HydrationBoundary>
      <HydrationBoundary state={dehydrate(client)} queryClient={client} />
    </QueryClientProvider>
  )
}

export function usePlainQueries(search: Search) {
  const plain = useQuery({
    queryKey: keys.search(search),
    queryFn: ({ queryKey }) => searchProducts(queryKey[2]),
  })
  const nullable = useQuery({ queryKey: ['product'], queryFn: findProduct }).data
  const untyped = useQuery({ queryKey: ['raw'], queryFn: getUntyped }).data
  const sync = useQuery({ queryKey: ['sync'], queryFn: () => (flag ? 'on' : 'off') }).data
  const noFunction = useQuery({ queryKey: ['default'] }).data
  const spelled = useQuery<Product, ShopError>({ queryKey: ['product'] })
  const skipped = useQuery({ queryKey: ['product'], queryFn: flag ? getOrder : skipToken }).data
  const onlySkipped = useQuery({ queryKey: ['product'], queryFn: skipToken }).data
  const ownError = useQuery({
    queryKey: ['order'],
    queryFn: getOrder,
    throwOnError: (error: ShopError) => error.code > 499,
  }).error
  const retried = useQuery({
    queryKey: ['order'],
    queryFn: getOrder,
    retry: (count, error: ShopError) => error.code > 499,
  }).error
  const { data = [], refetch } = useQuery({ queryKey: keys.all, queryFn: getProducts })
  const withContext = useQuery({
    queryKey: keys.detail(1),
    queryFn: ({ queryKey }: Q.QueryFunctionContext<DetailKey>) => getProduct(queryKey[2]),
  }).data
  // @ts-expect-error a misspelt option
  useQuery({ queryKey: ['order'], queryFn: getOrder, stalTime: 1 })
  // @ts-expect-error a callback of version 4
  useQuery({ queryKey: ['order'], queryFn: getOrder, onSuccess() {} })
  // @ts-expect-error the suspense option
  useQuery({ queryKey: ['order'], queryFn: getOrder, suspense: true })
  // @ts-expect-error a function that needs another key
  useQuery({ queryKey: ['order'], queryFn: (all: Q.QueryFunctionContext<DetailKey>) => all })
  // @ts-expect-error a function that takes an id
  useQuery({ queryKey: ['order'], queryFn: getProduct })
  // @ts-expect-error enabled by a number
  useQuery({ queryKey: ['order'], queryFn: getOrder, enabled: maybeId })
}

export function useNarrowing() {
  const query = useQuery({ queryKey: ['payment'], queryFn: getPayment })
  if (query.data?.kind === 'card') {
    const card = query.data
    console.log(query.data.last4)
  }
  if (query.isSuccess && query.data.kind === 'invoice') console.log(query.data.dueDays)
  if (query.data && 'last4' in query.data) console.log(query.data.last4)
  const { data, status, error } = query
  if (status === 'success') {
    const loaded = data
  }
  if (status === 'error') {
    const failure = error
  }
  switch (data?.kind) {
    case 'card':
      return data.last4
    case 'invoice':
      return data.dueDays
    case undefined:
      break
    default:
      data satisfies never
  }
  const seeded = useQuery({
    queryKey: ['payment'],
    queryFn: getPayment,
    initialData: { kind: 'card', last4: '' },
  })
  if (seeded.data.kind === 'invoice') console.log(seeded.data.dueDays)
  const suspended = useSuspenseQuery({ queryKey: ['payment'], queryFn: getPayment })
  if (suspended.data.kind === 'card') console.log(suspended.data.last4)
  const copy = { ...useQuery({ queryKey: ['stock'], queryFn: getStocked }).data }
  const price: Q.UseQueryResult<Product> = useQuery({ queryKey: ['stock'], queryFn: getStocked })
  if (query.isPending || query.isError) return
  const settled = query.data
}

export function useResultsInPlace() {
  const declared = (): Q.UseQueryResult<Order> => useQuery({ queryKey: ['order'] })
  const failing = (): Q.UseQueryResult<Order, ShopError> =>
    useQuery({ queryKey: ['order'], queryFn: getOrder })
  const mistaken: Q.UseQueryResult<Product> = useQuery({ queryKey: ['order'], queryFn: getOrder })
  const loose = useQuery<Order, Error, any>({ queryKey: ['order'], queryFn: getOrder }).data
  const { data: destructured } = useQuery({ queryKey: ['order'] })
  // @ts-expect-error a suspended result of other data
  const suspended = (): Q.UseSuspenseQueryResult<Product> => useSuspenseQuery(orderQuery)
}

export function useSelect() {
  const inline = useQuery({
    queryKey: keys.all,
    queryFn: getProducts,
    select: (all) => all.map(({ name }) => name),
  }).data
  const method = useQuery({
    queryKey: keys.all,
    queryFn: getProducts,
    select(all) {
      return all.length
    },
  }).data
  const stable = useQuery({
    ...productQuery(1),
    select: useCallback((one: Product) => one.price, []),
  }).data
  const spread = useQuery({ ...productQuery(1), select: (one) => one.name }).data
  const replaced = useQuery({ ...countQuery, select: (all) => all[0] }).data
  const declared = useQuery(countQuery).data
  const optional = useQuery({
    ...productQuery(1),
    select: flag ? (one) => one.name : undefined,
  }).data
  const cached = useQueryClient().getQueryData(countQuery.queryKey)
  // @ts-expect-error a select of other data
  useQuery({ queryKey: keys.all, queryFn: getProducts, select: (order: Order) => order.id })
}

export function useStartingData() {
  const client = useQueryClient()
  const value = useQuery({ ...productQuery(1), initialData: product }).data
  const lazy = useQuery({ ...productQuery(1), initialData: () => product }).data
  const maybe = useQuery({ ...productQuery(1), initialData: maybeProduct }).data
  const none = useQuery({ ...productQuery(1), initialData: undefined }).data
  const fromList = useQuery({
    ...productQuery(1),
    initialData: () => client.getQueryData(seededQuery.queryKey)?.find(({ id }) => id === 1),
    initialDataUpdatedAt: () => client.getQueryState(seededQuery.queryKey)?.dataUpdatedAt,
  }).data
  const declared = useQuery(seededQuery).data
  const maybeDeclared = useQuery(maybeSeededQuery).data
  const selected = useQuery({ ...seededQuery, select: (all) => all.length }).data
  const alone = useQuery({ queryKey: ['draft'], initialData: product }).data
  const skippable = useQuery({
    queryKey: ['product'],
    queryFn: flag ? () => getProduct(1) : skipToken,
    initialData: product,
  }).data
  const declaredSkippable = useQuery(
    queryOptions({
      queryKey: ['product'],
      queryFn: flag ? () => getProduct(1) : skipToken,
      initialData: product,
    }),
  ).data
  const kept = useQuery({ ...productQuery(1), placeholderData: keepPreviousData }).data
  const previous = useQuery({
    queryKey: keys.detail(1),
    queryFn: () => getProduct(1),
    placeholderData: (last, lastQuery) => last,
  }).data
  const empty = useQuery({ queryKey: keys.all, queryFn: getProducts, placeholderData: [] }).data
  const keptAndSelected = useQuery({
    queryKey: keys.all,
    queryFn: getProducts,
    placeholderData: keepPreviousData,
    select: (all) => all.length,
  }).data
  const seed = maybeSeededQuery.initialData
  // @ts-expect-error initial data of another type
  useQuery({ ...productQuery(1), initialData: 'text' })
  // @ts-expect-error a placeholder of another type
  useQuery({ ...productQuery(1), placeholderData: 1 })
}

export async function useDeclaredOptions() {
  const client = useQueryClient()
  const key = productQuery(1).queryKey
  const cached = client.getQueryData(skippableQuery.queryKey)
  const state = client.getQueryState(orderQuery.queryKey)
  const fetched = await client.fetchQuery(productQuery(1))
  const ensured = await client.ensureQueryData(seededQuery)
  const counted = await client.query(countQuery)
  const uncounted = await client.fetchQuery(countQuery)
  const skippable = await client.query(skippableQuery)
  const pages = await client.fetchInfiniteQuery(pagesQuery)
  const morePages = await client.infiniteQuery({ ...pagesQuery, pages: 2 })
  const ensuredPages = await client.ensureInfiniteQueryData(pagesQuery)
  const cachedPages = client.getQueryData(pagesQuery.queryKey)
  await client.invalidateQueries(orderQuery)
  await client.cancelQueries(pagesQuery)
  const many = client.getQueriesData(orderQuery)
  const fetching = useIsFetching(orderQuery)
  const observed = new QueryObserver(client, countQuery).getCurrentResult().data
  const observedPages = new InfiniteQueryObserver(client, pagesQuery).getCurrentResult().data
  new QueriesObserver(client, [orderQuery])
  const redeclared = queryOptions({ ...productQuery(1), select: (one) => one.name })
  const failing = queryOptions<Order, ShopError>({ queryKey: ['order'], queryFn: getOrder })
  const failure = client.getQueryState(failing.queryKey)?.error
  const load = orderQuery.queryFn
  const either = useQuery(flag ? productQuery(1) : productQuery(2)).data
  const asDeclared: Q.UseQueryOptions<Order, Error, Order, string[]> = orderQuery
  const asAny: Q.AnyUseQueryOptions[] = [orderQuery, countQuery, seededQuery]
  // @ts-expect-error a misspelt option
  queryOptions({ queryKey: ['order'], queryFn: getOrder, stalTime: 1 })
  // @ts-expect-error pages in a plain hook
  useQuery(pagesQuery)
  // @ts-expect-error pages in a plain fetch
  await client.fetchQuery(pagesQuery)
  // @ts-expect-error a plain query in an infinite hook
  useInfiniteQuery(orderQuery)
}

export function useWrappers() {
  const useProduct = (
    id: number,
    options?: Omit<Q.UseQueryOptions<Product, ShopError>, 'queryKey' | 'queryFn'>,
  ) => useQuery({ queryKey: keys.detail(id), queryFn: () => getProduct(id), ...options })
  const useProducts = <T = Product[],>(select?: (all: Product[]) => T) =>
    useQuery({ queryKey: keys.all, queryFn: getProducts, select })
  const useTuned = <T = Product,>(
    options?: Partial<Q.UseQueryOptions<Product, Error, T, DetailKey>>,
  ) => useQuery({ queryKey: keys.detail(1), queryFn: () => getProduct(1), ...options })
  const useApi = <T, TKey extends Q.QueryKey, TData = T>(
    queryKey: TKey,
    load: (key: TKey) => Promise<T>,
    options?: Omit<Q.UseQueryOptions<T, ShopError, TData, TKey>, 'queryKey' | 'queryFn'>,
  ) => useQuery({ queryKey, queryFn: () => load(queryKey), ...options })
  const useLogged = <T, E, D, K extends Q.QueryKey>(
    options: Q.UseQueryOptions<T, E, D, K>,
  ): Q.UseQueryResult<D, E> => useQuery(options)
  const useData = <T,>(load: () => Promise<T>): T | undefined =>
    useQuery({ queryKey: ['any'], queryFn: load }).data
  const useSeeded = <T extends object>(load: () => Promise<T>, initialData: T) =>
    useQuery({ queryKey: ['any'], queryFn: load, initialData }).data
  const useDefined = <T,>(options: Q.DefinedInitialDataOptions<T>): Q.DefinedUseQueryResult<T> =>
    useQuery(options)
  const useUndefined = <T,>(options: Q.UndefinedInitialDataOptions<T>) => useQuery(options)
  const useSuspended = <T,>(options: Q.UseSuspenseQueryOptions<T>): T =>
    useSuspenseQuery(options).data
  const declare = <T,>(name: string, load: () => Promise<T>) =>
    queryOptions({ queryKey: [name], queryFn: load })
  const useKept = <T,>(load: () => Promise<T>) =>
    useQuery({ queryKey: ['any'], queryFn: load, placeholderData: keepPreviousData })
  const useCached = <T,>(load: () => Promise<T>): T | undefined =>
    useQueryClient().getQueryData(declare('any', load).queryKey)
  const a = useProduct(1, { enabled: false }).error
  const b = useProducts((all) => all.length).data
  const c = useTuned({ select: (one) => one.name }).data
  const d = useApi(keys.detail(1), (key) => getProduct(key[2]), { select: (one) => one.price }).data
  const e = useLogged(countQuery).data
  const f = useQuery(declare('order', getOrder)).data
  const g = useSeeded(getOrder, { id: '', total: 0 })
  const payment = useKept(getPayment)
  if (payment.data?.kind === 'card') console.log(payment.data.last4)
}

export function useGeneratedHook<TData = Product[], TError = ShopError>(
  given?: Partial<Q.UseQueryOptions<Product[], TError, TData>> &
    Pick<Q.UndefinedInitialDataOptions<Product[], TError, Product[]>, 'initialData'>,
) {
  const queryFn: Q.QueryFunction<Product[]> = ({ signal }) => getProducts()
  const options = { queryKey: given?.queryKey ?? keys.all, queryFn, ...given } as Q.UseQueryOptions<
    Product[],
    TError,
    TData
  > & { queryKey: Q.DataTag<Q.QueryKey, TData, TError> }
  const query = useQuery(options) as Q.UseQueryResult<TData, TError> & {
    queryKey: Q.DataTag<Q.QueryKey, TData, TError>
  }
  query.queryKey = options.queryKey
  return query
}

export function usePersisters(typed: Q.QueryPersister<Product, any>) {
  const alone = useQuery({ queryKey: ['product'], persister: typed }).data
  const declared = queryOptions({ queryKey: ['product'], persister: () => product })
  const both = useQuery({
    queryKey: keys.detail(1),
    queryFn: () => getProduct(1),
    persister: typed,
  }).data
}

export function usePages() {
  const query = useInfiniteQuery(pagesQuery)
  const flat = useInfiniteQuery({
    ...pagesQuery,
    select: (data) => data.pages.flatMap(({ products }) => products),
  }).data
  const cursors = useInfiniteQuery({
    queryKey: keys.all,
    queryFn: ({ pageParam, queryKey }) => getPage(pageParam),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: (last, all, lastParam) => last.next,
    getPreviousPageParam: (first, all, firstParam) => firstParam,
    maxPages: 3,
    placeholderData: keepPreviousData,
  }).data
  const seeded = useInfiniteQuery({
    ...pagesQuery,
    initialData: { pages: [page], pageParams: [0] },
  }).data
  const maybeSeeded = useInfiniteQuery({
    ...pagesQuery,
    initialData: flag ? { pages: [page], pageParams: [0] } : undefined,
  }).data
  const declaredSeeded = useInfiniteQuery(
    infiniteQueryOptions({
      ...pagesQuery,
      initialData: () => ({ pages: [page], pageParams: [0] }),
    }),
  ).data
  const skipped = useInfiniteQuery({
    queryKey: ['pages'],
    queryFn: flag ? ({ pageParam }) => getPage(pageParam) : skipToken,
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
  }).data
  const spelled = useInfiniteQuery<Page, ShopError, Q.InfiniteData<Page, number>, string[], number>(
    {
      queryKey: ['pages'],
      queryFn: ({ pageParam }) => getPage(pageParam),
      initialPageParam: 0,
      getNextPageParam: (last) => last.next,
    },
  )
  const suspended = useSuspenseInfiniteQuery(pagesQuery).data
  const usePaged = <T,>(
    options: Q.UseInfiniteQueryOptions<T, Error, Q.InfiniteData<T>, string[], number>,
  ) => useInfiniteQuery(options)
  const wrapped = usePaged(pagesQuery).data
  const useDefaults = (options: Q.UseInfiniteQueryOptions<Page>) => useInfiniteQuery(options).data
  const useSuspenseDefaults = (options: Q.UseSuspenseInfiniteQueryOptions<Page>) =>
    useSuspenseInfiniteQuery(options).data
  const next = query.fetchNextPage()
  usePrefetchInfiniteQuery({ ...pagesQuery, pages: 2 })
  // @ts-expect-error no way to find the next page
  useInfiniteQuery({ queryKey: ['pages'], queryFn: () => page, initialPageParam: 0 })
  // @ts-expect-error a next parameter of another type
  useInfiniteQuery({ ...pagesQuery, getNextPageParam: () => 'next' })
  // @ts-expect-error initial data that is not pages
  useInfiniteQuery({ ...pagesQuery, initialData: page })
}

export function useSuspense() {
  const { data, error, status } = useSuspenseQuery(productQuery(1))
  const selected = useSuspenseQuery(countQuery).data
  const seeded = useSuspenseQuery(seededQuery).data
  usePrefetchQuery(productQuery(1))
  usePrefetchQuery({
    queryKey: keys.detail(1),
    queryFn: ({ queryKey }) => getProduct(queryKey[2]),
    staleTime: 1,
  })
  // @ts-expect-error a suspended query that is skipped
  useSuspenseQuery({ queryKey: ['order'], queryFn: flag ? getOrder : skipToken })
  // @ts-expect-error declared options that may be skipped
  useSuspenseQuery(skippableQuery)
  // @ts-expect-error a suspended query that is disabled
  useSuspenseQuery({ queryKey: ['order'], queryFn: getOrder, enabled: false })
  // @ts-expect-error a suspended query with a placeholder
  useSuspenseQuery({ queryKey: ['order'], queryFn: getOrder, placeholderData: keepPreviousData })
  // @ts-expect-error a suspended result is never a placeholder
  console.log(useSuspenseQuery(orderQuery).isPlaceholderData)
  // @ts-expect-error suspended pages that are skipped
  useSuspenseInfiniteQuery({ ...pagesQuery, queryFn: skipToken })
  // @ts-expect-error a prefetch that is skipped
  usePrefetchQuery({ queryKey: ['order'], queryFn: flag ? getOrder : skipToken })
  // @ts-expect-error a prefetch that is disabled
  usePrefetchQuery({ queryKey: ['order'], queryFn: getOrder, enabled: false })
  // @ts-expect-error a prefetch of pages that is skipped
  usePrefetchInfiniteQuery({ queryKey: ['pages'], queryFn: skipToken, initialPageParam: 0 })
}

export function useLists() {
  const [one, order, count] = useQueries({
    queries: [productQuery(1), { queryKey: ['order'], queryFn: getOrder }, countQuery],
  })
  const mapped = useQueries({ queries: ids.map(productQuery) })
  const inline = useQueries({
    queries: ids.map((id) => ({
      queryKey: keys.detail(id),
      queryFn: () => getProduct(id),
      select: (each: Product) => each.name,
    })),
  })
  const mixed = useQueries({ queries: [orderQuery, ...ids.map(productQuery)] })
  const trailing = useQueries({ queries: [...ids.map(productQuery), orderQuery] })
  const either = useQueries({ queries: ids.map((id) => (id ? productQuery(id) : orderQuery)) })
  const conditional = useQueries({ queries: flag ? ids.map(productQuery) : [] })
  const empty = useQueries({ queries: [] })
  const frozen = useQueries({ queries: [orderQuery, countQuery] as const })
  const memoised = useQueries({
    queries: useMemo(() => ids.map(productQuery), []),
    subscribed: false,
  })
  const [skipped, declaredSkipped] = useQueries({
    queries: [{ queryKey: ['order'], queryFn: flag ? getOrder : skipToken }, skippableQuery],
  })
  const [noFunction, raw] = useQueries({
    queries: [{ queryKey: ['default'] }, { queryKey: ['raw'], queryFn: getUntyped }],
  })
  const [ownError] = useQueries({
    queries: [
      {
        queryKey: ['order'],
        queryFn: getOrder,
        throwOnError: (error: ShopError) => error.code > 499,
      },
    ],
  })
  const [payment] = useQueries({ queries: [{ queryKey: ['payment'], queryFn: getPayment }] })
  if (payment.data?.kind === 'card') console.log(payment.data.last4)
  const [overridden] = useQueries({
    queries: [{ ...productQuery(1), enabled: flag, select: (each: Product) => each.price }],
  })
  const [withSignal] = useQueries({
    queries: [{ queryKey: keys.detail(1), queryFn: ({ signal }) => getProduct(1, signal) }],
  })
  const [keyed] = useQueries({
    queries: [{ queryKey: ['order'], queryFn: ({ queryKey }) => getOrder() }],
  })
  const [kept] = useQueries({
    queries: [{ queryKey: ['order'], queryFn: getOrder, placeholderData: keepPreviousData }],
  })
  const [method] = useQueries({
    queries: [
      {
        queryKey: ['order'],
        queryFn: getOrder,
        select(given: Order) {
          return given.total
        },
      },
    ],
  })
  const retried = useQueries({
    queries: ids.map((id) => ({ ...productQuery(id), retry: (count: number) => count < 2 })),
  })
  // @ts-expect-error a select of other data
  useQueries({ queries: [{ queryKey: [], queryFn: getOrder, select: (one: Product) => one }] })
  // @ts-expect-error an entry with no key
  useQueries({ queries: [{ queryFn: getOrder }] })
  // @ts-expect-error a list in place of options
  useQueries([orderQuery])
}

export function useListsWithStartingData(
  defined: Q.DefinedInitialDataOptions<Order>,
  open: Q.UndefinedInitialDataOptions<Order>,
) {
  const [declared, maybeDeclared] = useQueries({ queries: [seededQuery, maybeSeededQuery] })
  const [value, lazy, maybe] = useQueries({
    queries: [
      { ...productQuery(1), initialData: product },
      { queryKey: ['product'], queryFn: () => getProduct(1), initialData: () => product },
      { queryKey: ['product'], queryFn: () => getProduct(1), initialData: maybeProduct },
    ],
  })
  const [alone] = useQueries({
    queries: [queryOptions({ queryKey: ['draft'], initialData: product })],
  })
  const [inlineAlone] = useQueries({ queries: [{ queryKey: ['draft'], initialData: product }] })
  const [emptyList] = useQueries({
    queries: [{ queryKey: keys.all, queryFn: getProducts, initialData: [] }],
  })
  const [selected] = useQueries({
    queries: [queryOptions({ ...seededQuery, select: (all) => all.length })],
  })
  const [annotated, annotatedOpen] = useQueries({ queries: [defined, open] })
  const mapped = useQueries({
    queries: ids.map((id) => queryOptions({ ...productQuery(id), initialData: product })),
  })
  const [lazyDeclared] = useQueries({
    queries: [
      queryOptions({
        queryKey: ['product'],
        queryFn: () => getProduct(1),
        initialData: () => product,
      }),
    ],
  })
  const [suspended] = useSuspenseQueries({ queries: [seededQuery] })
}

export function useCombinedLists(
  declared: Array<Q.UseQueryOptions<Product, ShopError, string>>,
  loose: Q.UseQueryOptions[],
) {
  const summary = useQueries({
    queries: ids.map(productQuery),
    combine: (results) => ({
      products: results.flatMap(({ data }) => data ?? []),
      isPending: results.some((each) => each.isPending),
    }),
  })
  const total = useQueries({
    queries: [orderQuery, countQuery],
    combine: ([order, count]) => order.data?.total ?? count.data,
  })
  const stable = useQueries({
    queries: ids.map(productQuery),
    combine: useCallback((results: Array<Q.UseQueryResult<Product>>) => results.length, []),
  })
  const annotated = useQueries({ queries: declared })
  const unknowns = useQueries({ queries: loose })
  const byTuple = useQueries<[[Order], [Product[], ShopError, number]]>({
    queries: [{ queryKey: ['order'] }, { queryKey: keys.all, select: (all) => all.length }],
  })
  const byObject = useQueries<[{ queryFnData: Order; error: ShopError }, { data: string }]>({
    queries: [{ queryKey: ['order'] }, { queryKey: ['name'] }],
  })
  const byOptions = useQueries<Array<Q.UseQueryOptions<Product>>>({
    queries: ids.map((id) => ({ queryKey: [id], queryFn: () => getProduct(id) })),
  })
  const useAll = <T,>(all: Array<Q.UseQueryOptions<T>>) => useQueries({ queries: all })
  const useEach = <T,>(load: (id: number) => Promise<T>): Array<T | undefined> =>
    useQueries({ queries: ids.map((id) => ({ queryKey: [id], queryFn: () => load(id) })) }).map(
      ({ data }) => data,
    )
  const useForwarded = <T extends any[]>(
    queries: readonly [...Q.QueriesOptions<T>],
  ): Q.QueriesResults<T> => useQueries<T>({ queries })
  const useBoth = <A, B>(a: Q.UseQueryOptions<A>, b: Q.UseQueryOptions<B>) =>
    useQueries({ queries: [a, b] })
  const wrapped = useAll([{ queryKey: ['order'], queryFn: getOrder }])
  const forwarded = useForwarded([orderQuery, countQuery])
  const both = useBoth(
    { queryKey: ['order'], queryFn: getOrder },
    { queryKey: keys.all, queryFn: getProducts },
  )
}

export function useSuspendedLists(declared: Array<Q.UseSuspenseQueryOptions<Product, ShopError>>) {
  const [one, count] = useSuspenseQueries({ queries: [productQuery(1), countQuery] })
  const [method] = useSuspenseQueries({
    queries: [
      {
        queryKey: ['order'],
        queryFn: getOrder,
        select(order: Order) {
          return order.total
        },
      },
    ],
  })
  const [spreadMethod] = useSuspenseQueries({
    queries: [
      {
        ...orderQuery,
        select(order: Order) {
          return order.total
        },
      },
    ],
  })
  const [arrow] = useSuspenseQueries({
    queries: [{ ...orderQuery, select: (order: Order) => order.total }],
  })
  const [methodFunction] = useSuspenseQueries({
    queries: [
      {
        queryKey: ['order'],
        queryFn() {
          return getOrder()
        },
      },
    ],
  })
  const mapped = useSuspenseQueries({
    queries: ids.map(productQuery),
    combine: (results) => results.map(({ data }) => data),
  })
  const mixed = useSuspenseQueries({ queries: [...ids.map(productQuery), orderQuery] })
  const annotated = useSuspenseQueries({ queries: declared })
  // @ts-expect-error an entry that is skipped
  useSuspenseQueries({ queries: [{ queryKey: ['order'], queryFn: skipToken }] })
  // @ts-expect-error an entry that may be skipped
  useSuspenseQueries({ queries: [{ queryKey: ['order'], queryFn: flag ? getOrder : skipToken }] })
  // @ts-expect-error an entry that is disabled
  useSuspenseQueries({ queries: [{ queryKey: ['order'], queryFn: getOrder, enabled: false }] })
}

export async function useMutations() {
  const client = useQueryClient()
  const save = useMutation({
    mutationFn: saveProduct,
    onMutate: async (next, context) => ({
      before: context.client.getQueryData(productQuery(next.id).queryKey),
    }),
    onError: (error, next, result) =>
      client.setQueryData(productQuery(next.id).queryKey, result?.before),
    onSuccess: (saved, next, result) => console.log(result.before),
    onSettled: (saved, error, next, result) => client.invalidateQueries({ queryKey: keys.all }),
    scope: { id: 'products' },
  })
  save.mutate(product, {
    onSuccess: (saved, next, result) => console.log(result),
    onError: (error) => console.log(error),
  })
  const saved = await save.mutateAsync(product)
  if (save.isSuccess) {
    const { data, variables } = save
  }
  if (save.isPending) {
    const { data, variables } = save
  }
  const leave = useMutation({ mutationFn: signOut })
  leave.mutate()
  leave.mutate(undefined, { onSuccess: () => {} })
  useMutation({ mutationFn: async (note?: string) => note }).mutate()
  const fromCallback = useMutation({ mutationKey: ['save'], onMutate: (next: Product) => next.id })
  const spelled = useMutation<Order, ShopError, number[]>({
    mutationFn: (productIds) => placeOrder(productIds),
  })
  const ownError = useMutation({
    mutationFn: placeOrder,
    onError: (error: ShopError) => error.code,
  }).error
  const withContext = useMutation({
    mutationFn: (id: number, { client, meta }) => getProduct(id),
  }).data
  const payment = useMutation({ mutationFn: async (given: Payment) => given })
  payment.mutate({ kind: 'card', last4: '' })
  if (payment.data?.kind === 'card') console.log(payment.data.last4)
  const onSave: (next: Product) => void = save.mutate
  const mutate: Q.UseMutateFunction<Order, ShopError, number[]> = spelled.mutate
  const mutateAsync: Q.UseMutateAsyncFunction<Order, ShopError, number[]> = spelled.mutateAsync
  // @ts-expect-error no variables
  save.mutate()
  // @ts-expect-error variables where none are taken
  leave.mutate(1)
  // @ts-expect-error a function of two variables
  useMutation({ mutationFn: async (id: number, name: string) => id + name })
  // @ts-expect-error a function that gives no promise
  useMutation({ mutationFn: (id: number) => id })
}

export function useDeclaredMutations() {
  const declared = useMutation(saveMutation)
  const extended = useMutation({
    ...saveMutation,
    onSuccess: (saved, next) => console.log(saved, next),
  }).data
  const withResult = mutationOptions({
    mutationFn: placeOrder,
    onMutate: () => ({ at: 1 }),
    onSettled: (order, error, productIds, result) => console.log(result),
  })
  const context = useMutation(withResult).context
  const key = saveMutation.mutationKey
  const saving = useIsMutating(saveMutation) + useQueryClient().isMutating(saveMutation)
  const states = useMutationState()
  const pending = useMutationState({
    filters: { mutationKey: ['save'], status: 'pending' },
    select: (mutation) => mutation.state.variables as Product,
  })
  const byOptions = useMutationState({ filters: saveMutation })
  const spelled = useMutationState<Q.MutationState<Product, ShopError, Product>>({
    filters: { mutationKey: ['save'] },
    select: (mutation) => mutation.state,
  })
  const variables = useMutationState<Product>({
    filters: { mutationKey: ['save'] },
    select: (mutation) => mutation.state.variables as Product,
  })
  const byKey = useMutationState({ filters: { mutationKey: ['save'] } })
  const useSave = (
    options?: Omit<Q.UseMutationOptions<Product, ShopError, Product>, 'mutationFn'>,
  ) =>
    useMutation({
      mutationFn: saveProduct,
      ...options,
      onSuccess: (...all) => options?.onSuccess?.(...all),
    })
  const useToasted = <D, E, V, C>(
    options: Q.UseMutationOptions<D, E, V, C>,
  ): Q.UseMutationResult<D, E, V, C> =>
    useMutation({
      ...options,
      onError: (error, given, result, context) => options.onError?.(error, given, result, context),
    })
  const useSend = <V,>(send: (given: V) => Promise<void>, given: V) =>
    useMutation({ mutationFn: send }).mutate(given)
  const toasted = useToasted(saveMutation)
  const asAny: Q.AnyUseMutationOptions = saveMutation
  const asResult: Q.UseMutationResult<Product, Error, Product> = declared
  saveMutation.onSettled?.(product, null, product, undefined, {} as Q.MutationFunctionContext)
  // @ts-expect-error a misspelt option
  mutationOptions({ mutationFn: saveProduct, onSucess() {} })
}

export function useUnusualData() {
  const client = useQueryClient()
  const nothing = useQuery({ queryKey: ['out'], queryFn: signOut }).data
  const failing = useQuery({ queryKey: ['never'], queryFn: () => Promise.reject(new Error()) }).data
  const literal = useQuery({
    queryKey: ['mode'],
    queryFn: async () => 'dark' as const,
    initialData: 'dark',
  }).data
  const bool = useQuery({
    queryKey: ['open'],
    queryFn: async () => flag,
    placeholderData: false,
  }).data
  const nullSeed = useQuery({ queryKey: ['product'], queryFn: findProduct, initialData: null }).data
  const callable = useQuery({
    queryKey: ['format'],
    queryFn: async () => (price: number) => `${price}`,
  }).data
  const frozen = useQuery({
    queryKey: ['ids'],
    queryFn: async () => [1, 2] as const,
    select: ([first]) => first,
  }).data
  const optional = useQuery({
    queryKey: ['product'],
    queryFn: async () => maybeProduct,
    initialData: product,
  }).data
  const narrowed = useQuery({
    queryKey: ['payment'],
    queryFn: getPayment,
    select: (given) => (given.kind === 'card' ? given : undefined),
  }).data
  const anyList = useQueries({
    queries: [queryOptions({ queryKey: ['raw'], queryFn: getUntyped, initialData: 1 })],
  })
  const textList = useQueries({
    queries: [queryOptions({ queryKey: ['name'], queryFn: async () => 'name', initialData: '' })],
  })
  const lazyMaybe = useQueries({
    queries: [{ ...productQuery(1), initialData: () => maybeProduct }],
  })
  const long = useQueries({
    queries: [
      orderQuery,
      orderQuery,
      orderQuery,
      orderQuery,
      orderQuery,
      orderQuery,
      orderQuery,
      countQuery,
    ],
  })[7].data
  const nullTag = client.getQueryData(
    queryOptions({ queryKey: ['product'], queryFn: findProduct }).queryKey,
  )
  client.setQueryData(
    queryOptions({ queryKey: ['raw'], queryFn: getUntyped }).queryKey,
    (old: unknown) => old,
  )
  client.setQueryData(queryOptions({ queryKey: ['default'] }).queryKey, 1)
  client.setQueryData(
    queryOptions({ queryKey: ['mode'], queryFn: async () => (flag ? 'on' : 'off') }).queryKey,
    'on',
  )
  client.setQueryData([...orderQuery.queryKey, 'more'], 1)
  const retagged = queryOptions({ queryKey: orderQuery.queryKey, queryFn: getOrder }).queryKey
  const selectedPages = client.getQueryData(
    infiniteQueryOptions({ ...pagesQuery, select: (all) => all.pages }).queryKey,
  )
}

export function useTypesOfOthers(
  data: Awaited<ReturnType<NonNullable<typeof orderQuery.queryFn>>>,
  result: ReturnType<typeof useQuery<Order, ShopError>>,
  options: Parameters<typeof useQuery<Order>>[0],
  declared: Parameters<typeof queryOptions<Order>>[0],
  made: ReturnType<typeof queryOptions<Order>>,
  save: Parameters<typeof useMutation<Order, Error, number>>[0],
  filters: Parameters<QueryClient['invalidateQueries']>[0],
  context: Parameters<NonNullable<Q.UseMutationOptions['onMutate']>>[1],
) {
  type DataOf<T> = T extends Q.UseQueryOptions<infer TData, any, any, any> ? TData : never
  type ShownBy<T> = T extends Q.UseQueryResult<infer TData, any> ? TData : never
  type SentBy<T> =
    T extends Q.UseMutationResult<any, any, infer TVariables, any> ? TVariables : never
  type OptionsOf<T extends (...all: any[]) => any> = Omit<ReturnType<T>, 'queryKey' | 'queryFn'>
  const mutation = useMutation(saveMutation)
  const extracted = [] as unknown as [
    DataOf<typeof orderQuery>,
    ShownBy<typeof result>,
    SentBy<typeof mutation>,
  ]
  const useTuned = (given: OptionsOf<typeof productQuery>) =>
    useQuery({ ...productQuery(1), ...given }).data
  const all = [
    data,
    result,
    options,
    declared,
    made,
    useMutation(save),
    filters?.queryKey,
    context.meta,
  ] as const
  const { client, ...rest } = context
  const picked: Pick<Q.MutationFunctionContext, 'client' | 'meta'> = context
  const extended: Q.MutationFunctionContext & { user: string } = { ...context, user: '' }
}
