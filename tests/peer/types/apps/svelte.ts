import {
  createInfiniteQuery,
  createMutation,
  createQueries,
  createQuery,
  infiniteQueryOptions,
  keepPreviousData,
  mutationOptions,
  QueryClient,
  queryOptions,
  skipToken,
  useHydrate,
  useIsFetching,
  useIsMutating,
  useIsRestoring,
  useMutationState,
  useQueryClient,
  dehydrate,
  type QueryClientProvider,
  type HydrationBoundary,
} from '@tanstack/svelte-query'
import type * as Q from '@tanstack/svelte-query'
import type { ComponentProps, Snippet } from 'svelte'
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

const client = useQueryClient()
const productQuery = (id: number) =>
  queryOptions({ queryKey: keys.detail(id), queryFn: ({ queryKey }) => getProduct(queryKey[2]) })
const orderQuery = queryOptions({ queryKey: ['order'], queryFn: getOrder })
const countQuery = queryOptions({
  queryKey: keys.all,
  queryFn: getProducts,
  select: (all) => all.length,
})
const seededQuery = queryOptions({ queryKey: keys.all, queryFn: getProducts, initialData: [] })
const pagesQuery = infiniteQueryOptions({
  queryKey: ['pages'],
  queryFn: ({ pageParam }) => getPage(pageParam),
  initialPageParam: 0,
  getNextPageParam: (last) => last.next,
})
const saveMutation = mutationOptions({ mutationKey: ['save'], mutationFn: saveProduct })

export function setUp(children: Snippet) {
  const provider: ComponentProps<typeof QueryClientProvider> = {
    client: new QueryClient(),
    children,
  }
  const boundary: ComponentProps<typeof HydrationBoundary> = {
    state: dehydrate(client),
    options: undefined,
    queryClient: undefined,
    children,
  }
  useHydrate(dehydrate(client), { defaultOptions: { queries: { gcTime: 1 } } }, client)
  const isRestoring = useIsRestoring().current
  const fetching = useIsFetching({ queryKey: keys.all }, client).current
  const mutating = useIsMutating(saveMutation).current
}

export function createSingleQueries() {
  const inline = createQuery(
    () => ({
      queryKey: keys.detail(1),
      queryFn: ({ queryKey }) => getProduct(queryKey[2]),
      select: (one) => one.name,
    }),
    () => client,
  )
  const declared = createQuery(() => countQuery).data
  const spread = createQuery(() => ({
    ...productQuery(1),
    enabled: flag,
    placeholderData: keepPreviousData,
  })).data
  const skipped = createQuery(() => ({
    queryKey: ['order'],
    queryFn: flag ? getOrder : skipToken,
  })).data
  const seeded = createQuery(() => seededQuery).data
  const lazy = createQuery(() => ({ ...productQuery(1), initialData: () => product })).data
  const maybe = createQuery(() => ({ ...productQuery(1), initialData: maybeProduct })).data
  const spelled = createQuery<Product, ShopError>(() => ({ queryKey: ['product'] })).error
  const cached = client.getQueryData(countQuery.queryKey)
  const declaredSkippable = createQuery(() =>
    queryOptions({
      queryKey: ['product'],
      queryFn: flag ? () => getProduct(1) : skipToken,
      initialData: product,
    }),
  ).data
  const payment = createQuery(() => ({ queryKey: ['payment'], queryFn: getPayment }))
  if (payment.data?.kind === 'card') console.log(payment.data.last4)
  if (payment.isSuccess) {
    const { data } = payment
  }
  // @ts-expect-error a key that is a string
  createQuery(() => ({ queryKey: 'order', queryFn: getOrder }))
  // @ts-expect-error a select of other data
  createQuery(() => ({ queryKey: ['order'], queryFn: getOrder, select: (one: Product) => one }))
}

export function createPages() {
  const declared = createInfiniteQuery(() => pagesQuery)
  const inline = createInfiniteQuery(() => ({
    queryKey: ['pages'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (last) => last.next,
    select: (all) => all.pages.length,
  })).data
  const seeded = createInfiniteQuery(() => ({
    ...pagesQuery,
    initialData: { pages: [page], pageParams: [0] },
  })).data
  const createPaged = (options: Q.Accessor<Q.CreateInfiniteQueryOptions<Page>>) =>
    createInfiniteQuery(options).data
  const asResult: Q.CreateInfiniteQueryResult<Q.InfiniteData<Page>> = declared
  const cached = client.getQueryData(pagesQuery.queryKey)
}

export function createLists(annotated: Array<Q.CreateQueryOptions<Order, ShopError>>) {
  const [one, count, seeded] = createQueries(() => ({
    queries: [productQuery(1), countQuery, seededQuery],
  }))
  const mapped = createQueries(() => ({ queries: ids.map(productQuery) }))
  const inline = createQueries(() => ({
    queries: [
      {
        queryKey: ['order'],
        queryFn: flag ? getOrder : skipToken,
        select: (order: Order) => order.total,
      },
    ],
  }))
  const fromAnnotated = createQueries(() => ({ queries: annotated }))
  const combined = createQueries(() => ({
    queries: ids.map(productQuery),
    combine: (results) => ({ products: results.map(({ data }) => data) }),
  }))
  const { products } = combined
  const item: Q.CreateQueryResult<Product> = one
  const definedItem: Q.DefinedCreateQueryResult<Product[]> = seeded
  const items: Array<Q.CreateQueryResult<Product>> = mapped
  const counted = createQueries(() => ({
    queries: ids.map(productQuery),
    combine: (results: Array<Q.CreateQueryResult<Product>>) => ({ count: results.length }),
  })).count
  const passedOn = createQueries(() => ({
    queries: [orderQuery],
    combine: ([order]) => ({ order }),
  }))
  const combinedItem: Q.CreateQueryResult<Order> = passedOn.order
  const isPending = createQueries(() => ({
    queries: [orderQuery],
    combine: ([order]) => order.isPending,
  }))
}

export async function passResultsAround() {
  const show = (query: Q.CreateQueryResult<Order>) => query.data
  const query = createQuery(() => orderQuery)
  show(query)
  show(await query.refetch())
  const save = createMutation(() => saveMutation)
  const asResult: Q.CreateMutationResult<Product, Error, Product> = save
}

export function createWrappers() {
  const createLogged = <T, E, D, K extends Q.QueryKey>(
    options: Q.Accessor<Q.CreateQueryOptions<T, E, D, K>>,
  ): Q.CreateQueryResult<D, E> => createQuery(options)
  const createLoaded = <T>(load: () => Promise<T>) =>
    createQuery(() => ({ queryKey: ['any'], queryFn: load }))
  const createTuned = (options: Q.Accessor<Partial<Q.CreateQueryOptions<Order>>>) =>
    createQuery(() => ({ queryKey: ['order'], queryFn: getOrder, ...options() }))
  const createToasted = <D, E, V, C>(
    options: Q.Accessor<Q.CreateMutationOptions<D, E, V, C>>,
  ): Q.CreateMutationResult<D, E, V, C> => createMutation(options)
  const a = createLogged(() => countQuery).data
  const b = createLoaded(getOrder).data
  const c = createToasted(() => saveMutation).data
}

export async function createMutations() {
  const save = createMutation(() => ({
    mutationFn: saveProduct,
    onMutate: (next) => ({ price: next.price }),
    onError: (error, next, result) => console.log(result),
  }))
  const saved = await save.mutateAsync(product, { onSuccess: (data) => console.log(data) })
  if (save.isSuccess) {
    const { data } = save
  }
  createMutation(() => ({ mutationFn: signOut })).mutate()
  const spelled = createMutation<Order, ShopError, number[]>(() => ({
    mutationFn: placeOrder,
  })).error
  const states = useMutationState()
  const times = useMutationState({
    filters: { status: 'pending' },
    select: (mutation) => mutation.state.submittedAt,
  })
  // @ts-expect-error no variables
  save.mutate()
}
