import {
  shouldThrowError,
  skipToken,
  type DefaultedQueryObserverOptions,
  type Query,
  type QueryClient,
  type QueryObserver,
  type QueryObserverResult,
} from '@freshet/query-core'
import { SUSPENSE_GRACE, suspendedRendersOf } from '@freshet/query-core/internal'
import type { ErrorReset } from '../context/QueryErrorResetBoundary'
import type { AnyUseBaseQueryOptions } from './queryOptions'

type RenderOptions = DefaultedQueryObserverOptions<any, any, any, any, any> &
  Pick<AnyUseBaseQueryOptions, 'subscribed'>

/** Set by the suspense hooks, so that an app with none does not carry it. */
let rendersOf: typeof suspendedRendersOf | undefined

const hasNothingToShow = (_error: unknown, query: Query): boolean => query.state.data === undefined

/** The options of a suspense hook, as those of a plain one. */
export function suspending(options: object): object {
  rendersOf = suspendedRendersOf
  if (typeof options !== 'object' || Array.isArray(options)) return options
  try {
    if (process.env.NODE_ENV !== 'production' && (options as RenderOptions).queryFn === skipToken) {
      console.error(
        '[freshet] A suspense hook always has data, so it cannot take skipToken. Use useQuery, or render the component later.',
      )
    }
  } catch {
    // Without a bundler there is no `process`.
  }
  return {
    ...options,
    enabled: true,
    suspense: true,
    throwOnError: hasNothingToShow,
    placeholderData: undefined,
  }
}

/** A hook's options with their defaults, adjusted for the boundaries that it renders under. */
export function optionsForRender(
  client: QueryClient,
  given: object,
  errorReset: ErrorReset,
  isRestoring: boolean,
  subscribed?: boolean,
): RenderOptions {
  const options: RenderOptions = client.defaultQueryOptions(given as RenderOptions)
  const willSubscribe = subscribed ?? options.subscribed ?? true
  options._optimisticResults = isRestoring
    ? 'isRestoring'
    : willSubscribe
      ? 'optimistic'
      : undefined
  if (options.suspense) addSuspenseGrace(client, options)

  // A boundary remounts the component that threw. Fetching then would hide the error, and loop.
  if ((options.suspense || options.throwOnError) && !errorReset.isReset()) {
    const query = client.getQueryCache().get(options.queryHash)
    const error = query?.state.error
    const mayThrow =
      options.suspense || !error || shouldThrowError(options.throwOnError, [error, query])
    if (mayThrow) options.retryOnMount = false
  }
  return options
}

function addSuspenseGrace(client: QueryClient, options: RenderOptions): void {
  const { staleTime, gcTime, queryHash } = options
  const grace =
    rendersOf?.(client).noteRead(client.getQueryCache().get(queryHash)) ?? SUSPENSE_GRACE
  const atLeastGrace = (time: number | 'static' = 0): number | 'static' =>
    time === 'static' ? time : Math.max(time, grace)
  options.staleTime =
    typeof staleTime === 'function'
      ? (query) => atLeastGrace(staleTime(query))
      : atLeastGrace(staleTime)
  if (gcTime !== undefined) options.gcTime = Math.max(gcTime, SUSPENSE_GRACE)
}

export function mustSuspend(options: RenderOptions, result: QueryObserverResult): boolean {
  return !!options.suspense && result.isPending
}

/** What a suspended render waits for. A failure ends the reset, so that the next render throws it. */
export function loadForSuspense(
  client: QueryClient,
  observer: QueryObserver,
  options: RenderOptions,
  errorReset: ErrorReset,
): Promise<unknown> {
  const load = observer.fetchOptimistic(options)
  const query = client.getQueryCache().get(options.queryHash)
  if (query) rendersOf?.(client).noteLoad(query, load)
  return load.catch(errorReset.clearReset)
}

/** From its commit on, an observer keeps its own query. */
export function noteCommit(client: QueryClient, { suspense, queryHash }: RenderOptions): void {
  const query = suspense && client.getQueryCache().get(queryHash)
  if (query) rendersOf?.(client).noteMount(query)
}

export function mustThrow(
  client: QueryClient,
  options: RenderOptions,
  result: QueryObserverResult,
  errorReset: ErrorReset,
  observer?: QueryObserver,
): boolean {
  if (!result.isError || result.isFetching || errorReset.isReset()) return false
  // `select` may have failed on data that the query does have.
  if (options.suspense && result.data === undefined) return true
  // A page is cached under a longer key than its hook's.
  const query = client.getQueryCache().get(options.queryHash) ?? observer?.getCurrentQuery()
  return !!query && shouldThrowError(options.throwOnError, [result.error, query])
}
