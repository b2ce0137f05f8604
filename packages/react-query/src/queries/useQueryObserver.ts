import type { QueryClient, QueryObserver } from '@freshet/query-core'
import { isOutdated, serverRenderedResult } from '@freshet/query-core/internal'
import { useEffect } from '../react'
import { useIsRestoring } from '../context/IsRestoringProvider'
import { useClient } from '../context/QueryClientProvider'
import { useQueryErrorResetBoundary } from '../context/QueryErrorResetBoundary'
import { usePerClient } from '../usePerClient'
import { useStore } from '../useStore'
import { loadForSuspense, mustSuspend, mustThrow, noteCommit, optionsForRender } from './boundaries'

type ObserverClass = new (
  client: QueryClient,
  options: any,
) => QueryObserver<any, any, any, any, any>

/** The body of every hook for a single query. Their signatures give the result its type. */
export function useQueryObserver(
  Observer: ObserverClass,
  given: object,
  queryClient: QueryClient | undefined,
): any {
  const client = useClient(queryClient)
  const isRestoring = useIsRestoring()
  const errorReset = useQueryErrorResetBoundary()
  const options = optionsForRender(client, given, errorReset, isRestoring)
  let made: unknown
  const observer = usePerClient(client, () => (made = new Observer(client, options)))

  // Both come before `useStore`: React's snapshot is then the result that it rendered, and a
  // subscription that begins with this commit fetches with this render's options. An observer that
  // this render made has the result already.
  if (observer !== made) observer.getOptimisticResult(options)
  useEffect(() => {
    observer.setOptions(options)
    noteCommit(client, options)
  }, [client, observer, options])
  const isLive = options._optimisticResults === 'optimistic'
  const result = useStore(
    isLive ? observer : undefined,
    () => observer.getCurrentResult(),
    (render) => serverRenderedResult(observer, options, render),
    (serverRendered) => isOutdated(serverRendered, observer),
  )
  useEffect(() => errorReset.clearReset(), [errorReset])

  if (mustSuspend(options, result)) throw loadForSuspense(client, observer, options, errorReset)
  if (mustThrow(client, options, result, errorReset, observer)) throw result.error
  return options.notifyOnChangeProps ? result : observer.trackResult(result)
}
