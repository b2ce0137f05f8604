// A query keeps the function of the hook that set its options last. Once that hook has left, the
// function may read state that has moved on, and fetch another key's data.
import type { AnyObserverOptions } from '../observers/observerOptions'
import type { InfiniteData } from '../query/pages'
import type { AnyQuery, AnyQueryObserver } from '../query/query'

/**
 * Call it before a hook's observers may leave their queries, and call what it gives afterwards,
 * saying whether the hook went on to other keys.
 */
export function noteQueries(observers: AnyQueryObserver[]): (hasMoved: boolean) => void {
  const before = observers.map((each) => [each, each.getCurrentQuery(), each.options] as const)
  return (hasMoved) => {
    for (const [observer, query, { queryFn }] of before) {
      const hasLeft = observer.getCurrentQuery() !== query || !observer.hasListeners()
      if (hasLeft && typeof queryFn === 'function') retire(query, queryFn, hasMoved)
    }
  }
}

function retire(query: AnyQuery, queryFn: object, hasMoved: boolean): void {
  const { run } = query
  const heir = query.observers.find(({ options }) => typeof options.queryFn === 'function')
  if (heir) {
    for (const user of [query, run])
      if (user?.options.queryFn === queryFn)
        user.options = { ...user.options, queryFn: heir.options.queryFn }
  } else if (hasMoved && run?.options.queryFn === queryFn) {
    // A disabled hook's follow-up counts as awaited, or it would not be made. So does a refetch
    // that replaces it. Nobody needs their data.
    if (
      run.awaited &&
      !((run.trigger || run.isForced) && (run.options as AnyObserverOptions).enabled === false)
    )
      return
    const pages = query.queryType && (query.state.data as InfiniteData<unknown> | undefined)?.pages
    const hasPagesLeft = pages && pages.length > 1 && !run.direction
    if (hasPagesLeft || run.followUp?.awaited || query.state.fetchStatus === 'paused')
      query.fetcher.cancel({ revert: true })
  }
}
