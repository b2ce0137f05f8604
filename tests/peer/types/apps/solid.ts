import {
  createQuery,
  infiniteQueryOptions,
  keepPreviousData,
  mutationOptions,
  QueryClient,
  QueryClientProvider,
  queryOptions,
  skipToken,
  useInfiniteQuery,
  useIsFetching,
  useIsMutating,
  useIsRestoring,
  useMutation,
  useMutationState,
  useQueries,
  useQuery,
  useQueryClient,
} from '@tanstack/solid-query'
import type * as Q from '@tanstack/solid-query'
import { createMemo, createSignal, type Accessor } from 'solid-js'
import { reconcile } from 'solid-js/store'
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
  signOut,
  type Order,
  type Page,
  type Product,
  type ShopError,
} from './shop'

const [id] = createSignal(1)
const client = useQueryClient()
const productQuery = (productId: number) =>
  queryOptions({
    queryKey: keys.detail(productId),
    queryFn: ({ queryKey }) => getProduct(queryKey[2]),
  })
const orderQuery = queryOptions({ queryKey: ['order'], queryFn: getOrder, deferStream: true })
const countQuery = queryOptions({
  queryKey: keys.all,
  queryFn: getProducts,
  select: (all) => all.length,
})
const seededQuery = queryOptions({
  queryKey: keys.all,
  queryFn: getProducts,
  initialData: [],
  reconcile: 'id',
})
const pagesQuery = infiniteQueryOptions({
  queryKey: ['pages'],
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (last) => last.next,
})
const saveMutation = mutationOptions({ mutationKey: ['save'], mutationFn: saveProduct })

export function setUp() {
  const config: Q.QueryClientConfig = {
    defaultOptions: { queries: { reconcile: 'id', staleTime: 1 } },
  }
  QueryClientProvider({ client: new QueryClient(config), children: 'app' })
  const isRestoring = useIsRestoring()
  const fetching = useIsFetching(
    () => ({ queryKey: keys.all }),
    () => client,
  )
  const mutating = useIsMutating(() => saveMutation)
  class ShopClient extends QueryClient {}
  useQuery(
    () => orderQuery,
    () => new ShopClient(),
  )
}

export async function useSingleQueries() {
  const inline = useQuery(() => ({
    queryKey: keys.detail(id()),
    queryFn: ({ queryKey }) => getProduct(queryKey[2]),
    select: (one) => one.name,
  }))
  const declared = createQuery(() => countQuery).data
  const memoised = useQuery(createMemo(() => productQuery(id()))).data
  const spread = useQuery(() => ({
    ...productQuery(id()),
    get enabled() {
      return flag
    },
    placeholderData: keepPreviousData,
  })).data
  const skipped = useQuery(() => ({
    queryKey: ['order'],
    queryFn: flag ? getOrder : skipToken,
  })).data
  const seeded = useQuery(() => seededQuery).data
  const lazy = useQuery(() => ({ ...productQuery(1), initialData: () => product })).data
  const maybe = useQuery(() => ({ ...productQuery(1), initialData: maybeProduct })).data
  const spelled = useQuery<Product, ShopError>(() => ({ queryKey: ['product'] })).error
  const reconciled = useQuery(() => ({
    queryKey: keys.all,
    queryFn: getProducts,
    reconcile: (old, next) => reconcile(next)(old),
  })).data
  const declaredReconciled = queryOptions({
    queryKey: keys.all,
    queryFn: getProducts,
    reconcile: (old, next) => old ?? next,
  })
  const cached = client.getQueryData(countQuery.queryKey)
  const fetched = await client.fetchQuery(productQuery(1))
  const payment = useQuery(() => ({ queryKey: ['payment'], queryFn: getPayment }))
  if (payment.data?.kind === 'card') console.log(payment.data.last4)
  if (payment.isSuccess) {
    const { data } = payment
  }
  // @ts-expect-error options that are no accessor
  useQuery({ queryKey: ['order'], queryFn: getOrder })
  // @ts-expect-error a select of other data
  useQuery(() => ({ queryKey: ['order'], queryFn: getOrder, select: (one: Product) => one }))
  // @ts-expect-error a reconcile of other data
  queryOptions<Order>({ queryKey: ['order'], queryFn: getOrder, reconcile: () => product })
}

export function usePages() {
  const declared = useInfiniteQuery(() => pagesQuery)
  const inline = useInfiniteQuery(() => ({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
    select: (all) => all.pages.length,
  })).data
  const seeded = useInfiniteQuery(() => ({
    ...pagesQuery,
    initialData: { pages: [page], pageParams: [0] },
  })).data
  const usePaged = (options: Q.UseInfiniteQueryOptions<Page>) => useInfiniteQuery(options).data
  const cached = client.getQueryData(pagesQuery.queryKey)
}

export function useLists(annotated: Array<Q.QueryOptions<Order, ShopError>>) {
  const [one, count, seeded] = useQueries(() => ({
    queries: [productQuery(1), countQuery, seededQuery],
  }))
  const mapped = useQueries(() => ({ queries: ids.map(productQuery) }))
  const inline = useQueries(() => ({
    queries: [
      {
        queryKey: ['order'],
        queryFn: flag ? getOrder : skipToken,
        select: (order: Order) => order.total,
      },
    ],
  }))
  const reconciled = useQueries(() => ({
    queries: [
      { queryKey: keys.all, queryFn: getProducts, reconcile: 'id', deferStream: true },
      orderQuery,
    ],
  }))
  const fromAnnotated = useQueries(() => ({ queries: annotated }))
  const combined = useQueries(() => ({
    queries: ids.map(productQuery),
    combine: (results) => results.filter((each) => each.isSuccess),
  }))
  const item: Q.UseQueryResult<Product> = one
}

export function useWrappers() {
  const useLogged = <T, E, D, K extends Q.QueryKey>(
    options: Q.UseQueryOptions<T, E, D, K>,
  ): Q.UseQueryResult<D, E> => useQuery(() => ({ ...options(), initialData: undefined }))
  const useLoaded = <T>(load: () => Promise<T>) =>
    useQuery(() => ({ queryKey: ['any'], queryFn: load }))
  const useTuned = (options: Accessor<Omit<Q.QueryOptions<Order>, 'queryKey' | 'initialData'>>) =>
    useQuery(() => ({ queryKey: ['order'], queryFn: getOrder, ...options() }))
  const useDefined = <T>(options: Q.DefinedInitialDataOptions<T>): Q.DefinedUseQueryResult<T> =>
    useQuery(options)
  const useUndefined = <T>(options: Q.UndefinedInitialDataOptions<T>) => useQuery(options)
  const useToasted = <D, E, V, C>(
    options: Q.UseMutationOptions<D, E, V, C>,
  ): Q.UseMutationResult<D, E, V, C> => useMutation(options)
  const a = useLogged(() => countQuery).data
  const b = useLoaded(getOrder).data
  const c = useToasted(() => saveMutation).data
}

export async function useMutations() {
  const save = useMutation(() => ({
    mutationFn: saveProduct,
    onMutate: (next) => ({ price: next.price }),
    onError: (error, next, result) => console.log(result),
  }))
  const saved = await save.mutateAsync(product, { onSuccess: (data) => console.log(data) })
  if (save.isSuccess) {
    const { data } = save
  }
  useMutation(() => ({ mutationFn: signOut })).mutate()
  const spelled = useMutation<Order, ShopError, number[]>(() => ({ mutationFn: placeOrder })).error
  const states = useMutationState()
  const times = useMutationState(() => ({
    filters: { status: 'pending' },
    select: (mutation) => mutation.state.submittedAt,
  }))
  // @ts-expect-error no variables
  save.mutate()
}
