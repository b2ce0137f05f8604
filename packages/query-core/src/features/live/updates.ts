// How an update reaches a query's data, and the response that is on its way:
//
//     request ──────────────▶ response, with a and b applied again
//          update a   update b
import type { FetchRun } from '../../query/fetchRun'
import type { DataUpdater } from '../../query/options'
import type { AnyQuery } from '../../query/query'
import { afterInvalidation } from '../../query/state'
import { report, resolveOption } from '../../runtime/callbacks'
import { notifyManager } from '../../runtime/notifyManager'
import { hasQueryFn, updatingQueries } from './liveLink'

interface Missed {
  readonly updaters: Array<DataUpdater<unknown>>
  /** The query's data, for as long as nothing but these has changed it since the request left. */
  expected: unknown
}

const missedBy = /* @__PURE__ */ new WeakMap<FetchRun, Missed>()

export function applyUpdate(query: AnyQuery, updater: DataUpdater<unknown>): void {
  const { data: before, isInvalidated, fetchStatus } = query.confirmedState
  const given = resolveOption<unknown, unknown>(updater, before)
  const run = query.run?.stopped ? undefined : query.run
  const missed = run && (missedBy.get(run) ?? (fetchStatus === 'paused' ? undefined : track(run)))
  missed?.updaters.push(updater)
  if (given === undefined) return

  // One event does not make up for others that were missed, or for a first load.
  const staysStale = hasQueryFn(query) && (isInvalidated || before === undefined)
  notifyManager.batch(() => {
    updatingQueries.add(query)
    try {
      query.setData(given)
    } finally {
      updatingQueries.delete(query)
    }
    if (missed && missed.expected === before) missed.expected = query.confirmedState.data
    if (!staysStale) return
    if (!run) return query.invalidate()
    // `invalidate` would also outdate the request.
    run.revertTo = afterInvalidation(run.revertTo)
    query.setState({ isInvalidated: true })
  })
}

/** A request is leaving, and its response will hold the updates so far. */
export function noteRequest(run: FetchRun): void {
  const { queryType, state, confirmedState } = run.query
  // The retry of an infinite query builds on the pages that it had.
  if (queryType && state.fetchFailureCount) return
  track(run).expected = confirmedState.data
}

function track(run: FetchRun): Missed {
  const missed: Missed = { updaters: [], expected: undefined }
  missedBy.set(run, missed)
  run.amend = (loaded) => replay(run, missed, loaded)
  return missed
}

function replay(run: FetchRun, { updaters, expected }: Missed, loaded: unknown): unknown {
  // A stream's result is the query's own data.
  if (!updaters.length || loaded === undefined || run.isStreaming) return undefined
  // A further page comes joined to the old ones, which would lack what else has been written since.
  if (run.direction && expected !== run.query.confirmedState.data) {
    run.outdated = true
    return undefined
  }
  return updaters.reduce<unknown>((data, updater) => {
    try {
      const next = resolveOption<unknown, unknown>(updater, data)
      return next === undefined ? data : next
    } catch (error) {
      report(error)
      run.outdated = true
      return data
    }
  }, loaded)
}
