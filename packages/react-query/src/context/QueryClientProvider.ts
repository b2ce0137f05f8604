import type { QueryClient } from '@freshet/query-core'
import { misuse, noteRenderWrites } from '@freshet/query-core/internal'
import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useInsertionEffect,
  type Context,
  type JSX,
  type ReactNode,
} from '../react'
import { ServerRenderingContext, useRootRender, useWhenServerRendered } from './serverRendering'

/** The context through which `QueryClientProvider` passes its client. */
export const QueryClientContext: Context<QueryClient | undefined> = /* @__PURE__ */ createContext<
  QueryClient | undefined
>(undefined)

/** The props of `QueryClientProvider`. */
export interface QueryClientProviderProps {
  client: QueryClient
  children?: ReactNode
}

/**
 * Gives a client to the hooks below it, and has it react to focus and to the network.
 *
 * @example
 * <QueryClientProvider client={client}><App /></QueryClientProvider>
 */
export function QueryClientProvider({ client, children }: QueryClientProviderProps): JSX.Element {
  useEffect(() => {
    client.mount()
    return () => client.unmount()
  }, [client])
  const serverRendered = useRootRender()
  return createElement(
    QueryClientContext.Provider,
    { value: client },
    createElement(ServerRenderingContext.Provider, { value: serverRendered }, children),
  )
}

/** The nearest provider's client, unless one is given. */
export function useQueryClient(queryClient?: QueryClient): QueryClient {
  const client = useClient(queryClient)
  // A component that asks for the client may seed it as it renders.
  let endRender: (() => void) | undefined
  useWhenServerRendered(() => (endRender ??= noteRenderWrites(client)))
  useInsertionEffect(() => endRender?.(), [endRender])
  return client
}

export function useClient(queryClient: QueryClient | undefined): QueryClient {
  const provided = useContext(QueryClientContext)
  const client = queryClient ?? provided
  if (!client) throw new Error('No QueryClient set, use QueryClientProvider to set one')
  if (!client.getQueryCache) throw misuse('bad-hook-arguments')
  return client
}
