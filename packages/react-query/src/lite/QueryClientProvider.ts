import type { QueryClient } from '@freshet/query-core/lite'
import {
  createContext,
  createElement,
  useContext,
  useEffect,
  type JSX,
  type ReactNode,
} from './react'

const ClientContext = /* @__PURE__ */ createContext<QueryClient | null>(null)

/** The props of `QueryClientProvider`. */
export interface QueryClientProviderProps {
  client: QueryClient
  children?: ReactNode
}

/**
 * Gives a client to the lite hooks below it, and has it react to focus and to the network.
 *
 * @example
 * <QueryClientProvider client={client}><App /></QueryClientProvider>
 */
export function QueryClientProvider({ client, children }: QueryClientProviderProps): JSX.Element {
  useEffect(() => {
    client.mount()
    return () => client.unmount()
  }, [client])
  return createElement(ClientContext.Provider, { value: client }, children)
}

/** The nearest provider's client. */
export function useQueryClient(): QueryClient {
  const client = useContext(ClientContext)
  if (!client) throw new Error('No QueryClient set, use QueryClientProvider to set one')
  return client
}
