import {
  QueriesObserver,
  QueryObserver,
  type QueriesOptions,
  type QueriesResults,
  type QueryClient,
} from '@freshet/query-core'
import { isOutdated, serverRenderedList } from '@freshet/query-core/internal'
import { useEffect } from '../react'
import { useIsRestoring } from '../context/IsRestoringProvider'
import { useClient } from '../context/QueryClientProvider'
import { useQueryErrorResetBoundary } from '../context/QueryErrorResetBoundary'
import { usePerClient } from '../usePerClient'
import { useStore } from '../useStore'
import {
  loadForSuspense,
  mustSuspend,
  mustThrow,
  noteCommit,
  optionsForRender,
  suspending,
} from './boundaries'
import type { SuspenseQueriesOptions, SuspenseQueriesResults } from './suspenseList'

/**
 * Runs a list of queries, whose length may change between renders.
 *
 * @example
 * const titles = useQueries({
 *   queries: ids.map(taskQuery),
 *   combine: (results) => results.map(({ data }) => data?.title),
 * })
 */
export function useQueries<T extends any[], TCombinedResult = QueriesResults<T>>(
  options: {
    queries: readonly [...QueriesOptions<T>]
    /** Turns the results into one value. The component re-renders when that changes. */
    combine?: (results: QueriesResults<T>) => TCombinedResult
    /** With false, the hook reads the cache as it renders, but neither fetches nor updates. */
    subscribed?: boolean
  },
  queryClient?: QueryClient,
): TCombinedResult {
  if (Array.isArray(options)) {
    throw new TypeError('useQueries takes one object. Write { queries: [{ queryKey, queryFn }] }.')
  }
  return useQueryList(options.queries, options, queryClient)
}

/** `useQueries` that loads all its queries at once, and suspends until each has data. */
export function useSuspenseQueries<T extends any[], TCombinedResult = SuspenseQueriesResults<T>>(
  options: {
    queries: readonly [...SuspenseQueriesOptions<T>]
    combine?: (results: SuspenseQueriesResults<T>) => TCombinedResult
  },
  queryClient?: QueryClient,
): TCombinedResult {
  return useQueryList(options.queries.map(suspending), options, queryClient)
}

export function useQueryList<TCombinedResult>(
  given: readonly object[],
  {
    combine,
    subscribed = true,
  }: { combine?: (results: any) => TCombinedResult; subscribed?: boolean },
  queryClient: QueryClient | undefined,
  Observer = QueriesObserver<TCombinedResult>,
): TCombinedResult {
  const client = useClient(queryClient)
  const isRestoring = useIsRestoring()
  const errorReset = useQueryErrorResetBoundary()
  const queries = given.map((options) =>
    optionsForRender(client, options, errorReset, isRestoring, subscribed),
  )
  const observer = usePerClient(client, () => new Observer(client, queries, { combine }))

  let list = observer.getOptimisticResult(queries, combine)
  useEffect(() => {
    observer.setQueries(queries, { combine })
    for (const options of queries) noteCommit(client, options)
  })
  useStore(
    subscribed && !isRestoring ? observer : undefined,
    () => observer.getCurrentResult(),
    (render) => (list = serverRenderedList(observer, queries, combine, render))[0],
    (serverRendered) =>
      observer
        .getObservers()
        .some((each, i) => !serverRendered[i] || isOutdated(serverRendered[i], each)),
  )
  useEffect(() => errorReset.clearReset(), [errorReset])

  const [results, getCombined, getTracked] = list
  const loading = queries.filter((options, i) => mustSuspend(options, results[i]!))
  if (loading.length) {
    throw Promise.all(
      loading.map((options) =>
        loadForSuspense(client, new QueryObserver(client, options), options, errorReset),
      ),
    )
  }
  const failed = results.find((result, i) => mustThrow(client, queries[i]!, result, errorReset))
  if (failed) throw failed.error
  return getCombined(getTracked())
}
