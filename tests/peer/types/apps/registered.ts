import {
  QueryCache,
  queryOptions,
  useIsFetching,
  useMutation,
  useMutationState,
  useQueries,
  useQuery,
  useQueryClient,
  useSuspenseQueries,
} from '@tanstack/react-query'
import * as vue from '@tanstack/vue-query'
import { ref } from 'vue'
import { getOrder, saveProduct, type ShopError } from './shop'

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: ShopError
    queryKey: readonly ['products' | 'order', ...unknown[]]
    mutationKey: readonly ['save', ...unknown[]]
    queryMeta: { label: string }
    mutationMeta: { toast?: string }
  }
}

export function useRegisteredTypes() {
  const client = useQueryClient()
  const orderQuery = queryOptions({
    queryKey: ['order', 1],
    queryFn: getOrder,
    meta: { label: '' },
  })
  const { error } = useQuery(orderQuery)
  const list = useQueries({ queries: [orderQuery, { queryKey: ['order'], queryFn: getOrder }] })
  const suspended = useSuspenseQueries({ queries: [orderQuery] })
  const state = client.getQueryState(orderQuery.queryKey)
  const many = client.getQueriesData({ queryKey: ['products'] })
  const fromContext = useQuery({
    queryKey: ['order'],
    queryFn: ({ meta, queryKey }) => meta?.label,
  }).data
  const save = useMutation({
    mutationKey: ['save'],
    mutationFn: saveProduct,
    onError: (failure, next, result, { meta, mutationKey }) => meta?.toast,
  })
  const states = useMutationState({ filters: { mutationKey: ['save'] } })
  new QueryCache({ onError: (failure, query) => console.log(failure.code, query.meta?.label) })
  useIsFetching({ queryKey: ['products'] })
  void client.invalidateQueries({ queryKey: ['order', 1] })
  // @ts-expect-error a key that is not registered
  useQuery({ queryKey: ['users'], queryFn: getOrder })
  // @ts-expect-error a filter that is not registered
  void client.invalidateQueries({ queryKey: ['users'] })
  // @ts-expect-error a key in a list that is not registered
  useQueries({ queries: [{ queryKey: ['users'], queryFn: getOrder }] })
  // @ts-expect-error meta that is not registered
  useQuery({ queryKey: ['order'], queryFn: getOrder, meta: { title: '' } })
  // @ts-expect-error a mutation key that is not registered
  useMutation({ mutationKey: ['remove'], mutationFn: saveProduct })
}

export function useRegisteredTypesInVue() {
  const { data, error } = vue.useQuery({ queryKey: ['order', ref(1)], queryFn: getOrder })
  const failure = vue.useMutation({ mutationKey: ['save'], mutationFn: saveProduct }).error
}
