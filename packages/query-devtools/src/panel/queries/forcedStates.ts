import { noop, type Query, type QueryState } from '@freshet/query-core'
import type { ForcedState, Session } from '../../shell/session'

const fetch = (query: Query): void => void query.fetch().catch(noop)

/** Puts a query in `state`, without its data, and gives the function that undoes that. */
function disguise(
  { port, client }: Session,
  query: Query,
  state: Partial<QueryState>,
): (onDataBack?: () => unknown) => void {
  const { dataUpdateCount, dataUpdatedAt, error, errorUpdatedAt, status } = query.state
  const data = port.confirmedData(query)
  // Its observers would bring the initial data back at once.
  const keepsData = query.options.initialData !== undefined
  query.setState(keepsData ? state : { ...state, data: undefined, dataUpdatedAt: 0 })
  const disguised = query.state

  return (onDataBack) => {
    const now = query.state
    // What the app has written, reset or removed meanwhile stays so.
    const isUntouched =
      now.dataUpdateCount === dataUpdateCount && now.dataUpdatedAt === disguised.dataUpdatedAt
    if (!isUntouched || client.getQueryCache().get(query.queryHash) !== query) return
    // Not `setState`, which a cancel would undo.
    if (data !== undefined && !keepsData) query.setData(data, { updatedAt: dataUpdatedAt })
    onDataBack?.()
    query.setState({
      dataUpdateCount,
      error,
      errorUpdatedAt,
      status,
      isInvalidated: now.isInvalidated,
    })
  }
}

interface Forcing {
  /** False once the app has moved the query on by itself. */
  isInForce(): boolean
  undo(): void
}

/** As if a first load never ended. */
function forceLoading(session: Session, query: Query): Forcing {
  const { isInvalidated, fetchStatus } = query.state
  const release = session.port.holdFetches(query)
  // Silently, so that whoever awaits that fetch waits for the held one.
  void query.cancel({ silent: true })
  const undisguise = disguise(session, query, { error: null, status: 'pending' })
  fetch(query)
  return {
    isInForce: () => query.state.data === undefined && query.state.fetchStatus !== 'idle',
    undo() {
      const isFetchOwed = fetchStatus !== 'idle' || (query.state.isInvalidated && !isInvalidated)
      // Once the data is back, so that whoever awaits the held fetch gets that.
      undisguise(() => isFetchOwed || query.cancel({ revert: true }))
      release()
    },
  }
}

/** As if a first load had failed. */
function forceError(session: Session, query: Query): Forcing {
  const wasFetching = !!query.promise
  const error = new Error('Forced by the devtools')
  void query.cancel({ revert: true })
  const undisguise = disguise(session, query, {
    error,
    errorUpdatedAt: Date.now(),
    status: 'error',
  })
  return {
    isInForce: () => query.state.error === error,
    undo() {
      undisguise()
      if (wasFetching && query.isActive()) fetch(query)
    },
  }
}

export function restore({ forced }: Session, query: Query): void {
  forced.get(query)?.restore()
}

export function force(session: Session, query: Query, kind: ForcedState['kind']): void {
  restore(session, query)
  const { isInForce, undo } = (kind === 'loading' ? forceLoading : forceError)(session, query)
  const stopWatching = session.client.getQueryCache().subscribe((event) => {
    if (event.query === query && (event.type === 'removed' || !isInForce())) end()
  })

  function end(): void {
    session.forced.delete(query)
    stopWatching()
    undo()
  }
  session.forced.set(query, { kind, restore: end })
}
