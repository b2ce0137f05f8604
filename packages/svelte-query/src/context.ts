import {
  hydrate,
  type DehydratedState,
  type HydrateOptions,
  type QueryClient,
} from '@freshet/query-core'
import type { ServerRendering } from '@freshet/query-core/internal'
import { getContext, hasContext, setContext, type Snippet } from 'svelte'

/** A value whose `current` is reactive. */
export interface Box<T> {
  readonly current: T
}

/** The props of `QueryClientProvider`. */
export interface QueryClientProviderProps {
  client: QueryClient
  children: Snippet
}

/** The props of `HydrationBoundary`. */
export interface HydrationBoundaryProps {
  state: DehydratedState | null | undefined
  options?: HydrateOptions
  queryClient?: QueryClient
  children: Snippet
}

const CLIENT: unique symbol = /* @__PURE__ */ Symbol.for('freshet.queryClient')
const IS_RESTORING: unique symbol = /* @__PURE__ */ Symbol('isRestoring')
const SERVER_RENDERING: unique symbol = /* @__PURE__ */ Symbol.for('freshet.serverRendered')

/** Svelte has no way to ask this other than to try. */
export function isInComponent(): boolean {
  try {
    hasContext(CLIENT)
    return true
  } catch {
    return false
  }
}

export const findClient = (): Box<QueryClient> | undefined =>
  isInComponent() ? getContext(CLIENT) : undefined

export function requireClient(client: QueryClient | undefined): QueryClient {
  if (client) return client
  throw new Error(
    'No QueryClient was found. Wrap the component in <QueryClientProvider>, or pass a client as the last argument.',
  )
}

/** Gives a client to a component's descendants, as `QueryClientProvider` does. */
export function setQueryClientContext(client: QueryClient): void {
  setContext(CLIENT, { current: client })
}

/** The nearest provider's client. */
export function getQueryClientContext(): QueryClient {
  return requireClient(findClient()?.current)
}

/** The nearest provider's client, unless one is given. */
export function useQueryClient(queryClient?: QueryClient): QueryClient {
  return queryClient ?? getQueryClientContext()
}

/** While `isRestoring.current` is true, the queries below wait instead of fetching. */
export function setIsRestoringContext(isRestoring: Box<boolean>): void {
  setContext(IS_RESTORING, isRestoring)
}

/** Whether the cache is being restored from storage. */
export function useIsRestoring(): Box<boolean> {
  return (
    (isInComponent() && getContext<Box<boolean> | undefined>(IS_RESTORING)) || { current: false }
  )
}

/** Set by the provider on a server, and while it hydrates. */
export const findServerRendering = (): ServerRendering | undefined =>
  isInComponent()
    ? getContext<Box<ServerRendering> | undefined>(SERVER_RENDERING)?.current
    : undefined

/** Puts dehydrated state into the client, if there is any. */
export function useHydrate(
  state?: unknown,
  options?: HydrateOptions,
  queryClient?: QueryClient,
): void {
  if (state) hydrate(useQueryClient(queryClient), state, options)
}
