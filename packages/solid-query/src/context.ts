import type { QueryClient } from '@freshet/query-core'
import {
  createComponent,
  createContext,
  createMemo,
  getOwner,
  onCleanup,
  untrack,
  useContext,
  type Accessor,
  type Context,
  type FlowComponent,
  type ParentProps,
} from 'solid-js'
import { isServerRender, providerOf, watch } from './versions'

// Solid 2 throws on a context with no default, before we could say what is missing.
/** The context through which `QueryClientProvider` passes its client. */
export const QueryClientContext: Context<Accessor<QueryClient> | undefined> =
  /* @__PURE__ */ createContext<Accessor<QueryClient> | undefined>(null as never)

const IsRestoringContext = /* @__PURE__ */ createContext<Accessor<boolean>>(() => false)

/** The props of `QueryClientProvider`. */
export type QueryClientProviderProps = ParentProps<{ client: QueryClient }>

/**
 * Gives a client to the primitives below it, and has it react to focus and to the network.
 *
 * @example
 * <QueryClientProvider client={client}><App /></QueryClientProvider>
 */
export function QueryClientProvider(
  props: QueryClientProviderProps,
): QueryClientProviderProps['children'] {
  // The prop is a getter, so `client={new QueryClient()}` would make one for each read.
  const getClient = createMemo(() => props.client)
  watch(() => {
    // A server has neither focus nor a network to lose.
    if (isServerRender()) return
    const client = getClient()
    client.mount()
    onCleanup(() => client.unmount())
  })
  return createComponent(providerOf(QueryClientContext), {
    value: getClient,
    get children() {
      return props.children
    },
  })
}

/** While its value gives true, the queries below it wait instead of fetching. */
export const IsRestoringProvider: FlowComponent<{ value: Accessor<boolean> }> =
  /* @__PURE__ */ providerOf(IsRestoringContext)

/** Whether the cache is being restored from storage. */
export function useIsRestoring(): Accessor<boolean> {
  return getOwner() ? useContext(IsRestoringContext) : () => false
}

/** Looks the provider up now, and gives its client whenever `getGiven` gives none. */
export function useClientAccessor(
  getGiven?: Accessor<QueryClient | undefined>,
): Accessor<QueryClient> {
  const getProvided = getOwner() && useContext(QueryClientContext)
  return () => {
    const client = getGiven?.() ?? getProvided?.()
    if (!client) throw new Error('No QueryClient set, use QueryClientProvider to set one')
    return client
  }
}

/** The nearest provider's client, unless one is given. */
export function useQueryClient(queryClient?: QueryClient): QueryClient {
  return untrack(useClientAccessor(() => queryClient))
}
