import type { QueryClient } from '../client/queryClient'
import { InfiniteQueryObserver } from '../observers/infiniteQueryObserver'
import type { AnyObserverOptions } from '../observers/observerOptions'
import type { QueriesObserverOptions } from '../observers/queriesObserver'
import { QueryObserver } from '../observers/queryObserver'
import type { QueryObserverResult } from '../observers/queryResult'
import { isTooSoon } from '../observers/triggers'
import { PaginationObserver } from '../features/pagination/paginationObserver'
import type { AnyQueryObserver } from '../query/query'
import { shouldThrowError } from '../runtime/callbacks'
import { HookList } from './hookList'
import { serverRenderedList, serverRenderedResult } from './serverRendering'
import type { Source, SourceFactory, SourceMode } from './source'

type ObserverClass = new (client: QueryClient, options: any) => AnyQueryObserver

function inMode(client: QueryClient, options: object, mode: SourceMode): AnyObserverOptions {
  const defaulted = client.defaultQueryOptions(options as AnyObserverOptions)
  defaulted._optimisticResults = mode
  return defaulted
}

function errorToThrow(observer: AnyQueryObserver): { error: unknown } | undefined {
  const { isError, isFetching, error } = observer.getCurrentResult()
  const query = observer.getCurrentQuery()
  const throws =
    isError && !isFetching && shouldThrowError(observer.options.throwOnError, [error, query])
  return throws ? { error } : undefined
}

const sourceOver =
  (Observer: ObserverClass, actions: string[]): SourceFactory<object, QueryObserverResult> =>
  (client, options, mode) => {
    const observer = new Observer(client, inMode(client, options, mode))
    const getCurrentResult = (): QueryObserverResult => {
      if (!observer.hasListeners()) observer.updateResult()
      return observer.getCurrentResult()
    }
    return {
      actions,
      getCurrentResult,
      getServerRenderedResult: (render) => serverRenderedResult(observer, observer.options, render),
      subscribe: observer.subscribe,
      setOptions(next, nextMode) {
        const wasEnabled = observer.getCurrentResult().isEnabled
        observer.setOptions(inMode(client, next, nextMode))
        // An `enabled` function over reactive state changes its answer in the old options too.
        const { isEnabled, isStale } = observer.getCurrentResult()
        const wantsFetch = !wasEnabled && isEnabled && isStale && observer.hasListeners()
        if (wantsFetch && !isTooSoon(observer.getCurrentQuery(), observer.options))
          observer.fetchInBackground()
      },
      errorToThrow: () => errorToThrow(observer),
      getQuery: () => observer.getCurrentQuery(),
      getObservers: () => [observer],
      load() {
        const { isEnabled, isStale } = getCurrentResult()
        if (!isEnabled) return undefined
        if (!isStale) return Promise.resolve()
        const { fetcher } = observer.getCurrentQuery()
        const wasAwaited = !!fetcher.run?.awaited
        const loading = observer.fetchOptimistic(observer.options)
        // A hook that is subscribed keeps its own fetch going, and lets go of it when it leaves.
        if (fetcher.run && observer.hasListeners()) fetcher.run.awaited = wasAwaited
        return loading
      },
    }
  }

/** For bindings: one query. */
export const querySource: SourceFactory<object, QueryObserverResult> = /* @__PURE__ */ sourceOver(
  QueryObserver,
  ['refetch'],
)

/** For bindings: one infinite query. */
export const infiniteQuerySource: SourceFactory<object, QueryObserverResult> =
  /* @__PURE__ */ sourceOver(InfiniteQueryObserver, [
    'refetch',
    'fetchNextPage',
    'fetchPreviousPage',
  ])

/** For bindings: one page at a time. */
export const paginationSource: SourceFactory<object, QueryObserverResult> =
  /* @__PURE__ */ sourceOver(PaginationObserver, ['refetch', 'fetchPage'])

type ListOptions = QueriesObserverOptions<unknown> & { queries: readonly object[] }

/**
 * For bindings: a list of queries, through `combine` if there is one. Its listener is called in a
 * microtask, and `onChange` at once.
 */
export function queriesSource(
  client: QueryClient,
  options: ListOptions,
  mode: SourceMode,
  onChange?: () => void,
): Source<ListOptions, unknown> {
  const observer = new HookList(client, [])
  let combine: ListOptions['combine']
  const setOptions = (next: ListOptions, nextMode: SourceMode): void => {
    combine = next.combine
    // Components watch fields through their own reactivity, which `combine` alone cannot know of.
    const watchingAll = (query: object): object => ({ notifyOnChangeProps: 'all', ...query })
    observer.setQueries(
      next.queries.map((query) => inMode(client, watchingAll(query), nextMode)),
      { combine },
    )
  }
  setOptions(options, mode)

  return {
    setOptions,
    getCurrentResult: () => (combine ? observer.getCombinedResult() : observer.getCurrentResult()),
    getServerRenderedResult(render) {
      const queries = observer.getObservers().map(({ options }) => options)
      const [, getCombined] = serverRenderedList(observer, queries, combine, render)
      return getCombined()
    },
    getObservers: () => observer.getObservers(),
    errorToThrow: () => observer.getObservers().map(errorToThrow).find(Boolean),
    subscribe(listener) {
      // Results that arrive together are combined once.
      let pending: Promise<void> | undefined
      return observer.subscribe(() => {
        pending ??= Promise.resolve().then(() => {
          pending = undefined
          if (observer.hasListeners()) listener()
        })
        onChange?.()
      })
    },
  }
}
