import { hydratedClients } from '../features/hydration/sentStates'
import type { AnyObserverOptions } from '../observers/observerOptions'
import type { ListRender, QueriesObserver } from '../observers/queriesObserver'
import type { StandInFor } from '../observers/queryObserver'
import type { QueryObserverResult } from '../observers/queryResult'
import { wantsFetchOnMount } from '../observers/triggers'
import { Query, type AnyQuery, type AnyQueryObserver } from '../query/query'
import { afterFetchStart, initialState, type QueryState } from '../query/state'
import { hasSameFields } from '../sharing/shallowEqual'
import type { BoundaryStates } from './renderHydration'

/**
 * A render on a server, or the one that hydrates its markup. The two must agree, so they show what
 * passed between the two sides, and read neither the clock, nor the network, nor what is fetching.
 */
export interface ServerRendering {
  readonly isServer: boolean
  /** Whether the component waits for its data, and so cannot have been rendered without it. */
  readonly waits?: boolean
  /** What the hydration boundaries around the component were given. */
  readonly boundaries?: BoundaryStates
  /** Whether an app that never calls `hydrate` is taken to have loaded the same on both sides. */
  readonly trustsCache?: boolean
  /** Shows only a first load as fetching, for components that may render after a load of their own. */
  readonly hidesRefetch?: boolean
}

function stateToShow(
  query: AnyQuery,
  options: AnyObserverOptions,
  render: ServerRendering,
): QueryState {
  const inBoundary = render.boundaries?.(query)
  const sent = inBoundary ?? query.sent
  const hasSentData = sent?.state.data !== undefined
  // A server's own cache may still be dehydrated after this render.
  if (hasSentData && (inBoundary || !render.isServer)) return sent.state

  const hasSentError = sent?.state.status === 'error' && !hasSentData
  const waits = render.waits || options.suspense
  const showsCache = render.isServer || (render.trustsCache && !hydratedClients.has(query.client))
  let state: QueryState
  if (hasSentError && !(render.isServer && query.state.data !== undefined)) {
    state = sent.state
  } else if (waits || hasSentData || (showsCache && !sent)) {
    state = sent?.arrived ?? query.confirmedState
  } else {
    const initial = query.resetState.data === undefined ? initialState(options) : query.resetState
    state = initial.data === undefined && sent ? sent.state : initial
  }
  // The components that come after this one saw the same data on the server.
  if (state.data !== undefined && (!sent || hasSentData)) query.sent = { state }
  return state
}

/** A query that is in no cache, and whose data never ages. */
class StandIn extends Query<any, any, any, any> {
  override isStaleByTime(staleTime: number | 'static' = 0): boolean {
    const { data, isInvalidated } = this.state
    return data === undefined || (staleTime !== 'static' && (isInvalidated || !(staleTime > 0)))
  }
}

export const standInFor =
  (render: ServerRendering): StandInFor =>
  (query, options) => {
    const { client, queryKey, queryHash } = query
    const state: QueryState = { ...stateToShow(query, options, render), fetchStatus: 'idle' }
    const standIn = new StandIn({
      client,
      queryKey,
      queryHash,
      state,
      options: { ...query.options, initialData: undefined },
    })
    const mayFetch = render.hidesRefetch
      ? state.status === 'pending'
      : options._optimisticResults === 'optimistic'
    if (mayFetch && wantsFetchOnMount(standIn, options))
      standIn.state = afterFetchStart(state, 'always', null)
    return standIn
  }

/** For bindings: what `observer.getOptimisticResult(options)` is to a server's render, or a hydrating one. */
export function serverRenderedResult(
  observer: AnyQueryObserver,
  options: AnyObserverOptions,
  render: ServerRendering,
): QueryObserverResult<any, any> {
  return observer.resultWith(options, standInFor(render))
}

/** For bindings: whether the observer has anything for a component that has been shown `serverRendered`. */
export function isOutdated(
  serverRendered: QueryObserverResult<any, any>,
  observer: AnyQueryObserver,
): boolean {
  const current = observer.getCurrentResult()
  return !hasSameFields(current, serverRendered) && observer.isNews(serverRendered)
}

/** For bindings: `serverRenderedResult`, for a list. */
export function serverRenderedList<TCombinedResult>(
  observer: QueriesObserver<TCombinedResult>,
  queries: readonly AnyObserverOptions[],
  combine: ((results: QueryObserverResult[]) => TCombinedResult) | undefined,
  render: ServerRendering,
): ListRender<TCombinedResult> {
  return observer.resultsWith(queries, combine, standInFor(render))
}
