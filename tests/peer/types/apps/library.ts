// A package that publishes declarations, so every type that it leaves to inference must have a name.
import * as react from '@tanstack/react-query'
import * as solid from '@tanstack/solid-query'
import * as svelte from '@tanstack/svelte-query'
import * as vue from '@tanstack/vue-query'
import { getOrder, getPage, saveProduct, type Page } from './shop'

const order = { queryKey: ['order'], queryFn: getOrder }
const pages = {
  queryKey: ['pages'],
  queryFn: () => getPage(0),
  initialPageParam: 0,
  getNextPageParam: (last: Page) => last.next,
}
const save = { mutationKey: ['save'], mutationFn: saveProduct }

export const reactOptions = () => react.queryOptions(order)
export const reactKey = () => react.queryOptions(order).queryKey
export const useReactQuery = () => react.useQuery(order)
export const useReactRest = () => ({ ...react.useQuery(order), name: 'order' })
export const useReactSuspense = () => react.useSuspenseQuery(order)
export const useReactPages = () => ({ ...react.useInfiniteQuery(pages), name: 'pages' })
export const useReactList = () => react.useQueries({ queries: [order] })
export const useReactSave = () => react.useMutation(save)
export const useReactSaveRest = () => ({ ...react.useMutation(save), name: 'save' })
export const useReactStates = () => react.useMutationState()
export const useReactWriter = () => react.useQueryClient().setQueryData
export const reactSnapshot = () => react.dehydrate(new react.QueryClient())

export const vueOptions = () => vue.queryOptions(order)
export const vuePages = () => vue.infiniteQueryOptions(pages)
export const vueSave = () => vue.mutationOptions(save)
export const vueClient = () => new vue.QueryClient()
export const useVueQuery = () => vue.useQuery(order)
export const useVueRest = () => ({ ...vue.useQuery(order), name: 'order' })
export const useVuePages = () => vue.useInfiniteQuery(pages)
export const useVueList = () => vue.useQueries({ queries: [order] })
export const useVueSave = () => vue.useMutation(save)

export const createSvelteQuery = () => svelte.createQuery(() => order)
export const createSvelteList = () => svelte.createQueries(() => ({ queries: [order] }))
export const createSvelteSave = () => svelte.createMutation(() => save)
export const useSvelteCount = () => svelte.useIsFetching().current

export const solidOptions = () => solid.queryOptions(order)
export const solidClient = () => new solid.QueryClient()
export const useSolidQuery = () => solid.useQuery(() => order)
export const useSolidList = () => solid.useQueries(() => ({ queries: [order] }))
export const useSolidSave = () => solid.useMutation(() => save)
