import type { DraftConflict, SaveStatus } from '../features/autosave/autoSyncTypes'
import { unsavedDraftsOf } from '../features/autosave/draftRegistry'
import { extend } from '../client/extension'
import type { QueryClient } from '../client/queryClient'
import { progressChangesOf, progressOf } from '../features/outbox/writeKeeper'
import { temporaryIdsIn } from '../features/temporaryIds/idsInValues'
import type { AnyMutation } from '../mutation/mutation'
import { retryKept, retryNow } from '../mutation/interventions'
import type { FetchRun } from '../query/fetchRun'
import { applyLayer } from '../query/layer'
import type { AnyQuery } from '../query/query'
import { onlineManager } from '../runtime/onlineManager'
import { traceMutations, undoEndOf } from '../features/metrics/mutationTracer'
import { traceQueries } from '../features/metrics/queryTracer'
import type { Trace } from '../features/metrics/trace'

interface InspectedLayer {
  /** Missing if it has left the cache. */
  readonly mutation: AnyMutation | undefined
  /** The server has taken the write, and the layer only waits for those below it. */
  readonly hasSucceeded: boolean
  /** The write has failed, and `rollbackOnError: false` keeps the layer. */
  readonly hasFailed: boolean
  /** The data with this layer and those below it. */
  readonly data: unknown
}

export interface InspectedDraft {
  /** The same for as long as the draft lives. */
  readonly identity: object
  readonly queryHash: string | undefined
  readonly status: SaveStatus
  readonly conflict: DraftConflict<unknown> | undefined
  readonly value: unknown
  readonly base: unknown
  readonly error: unknown
  save(): void
  discard(): void
}

/** What a mutation that is pending, or has failed and is kept, is waiting for. */
export type WriteStage =
  | 'defaults'
  | 'preparation'
  | 'undo'
  | 'item'
  | 'network'
  | 'turn'
  | 'focus'
  | 'server'
  | 'backoff'
  | 'blocked'
  | 'callbacks'
  | 'failed'
  | 'failedItem'

/** `unwritten`: storage has refused the write, or has yet to take it. `none`: nothing tries to store it. */
export type WriteStorage = 'stored' | 'unwritten' | 'none'

type Stop = () => void

/** For `@freshet/query-devtools`: what the panel needs of a client's insides. */
export class InspectionPort {
  readonly #client: QueryClient

  constructor(client: QueryClient) {
    this.#client = client
  }

  /** Hands over each fetch and mutation as it begins, and first those that are under way. */
  trace(onStart: (trace: Trace) => void): Stop {
    const stops = [
      traceQueries(this.#client.getQueryCache(), { onFetchStart: onStart }),
      traceMutations(this.#client.getMutationCache(), onStart),
    ]
    return () => stops.forEach((stop) => stop())
  }

  confirmedData(query: AnyQuery): unknown {
    return query.confirmedState.data
  }

  layerCount(query: AnyQuery): number {
    return query.layers?.all.length ?? 0
  }

  /** From the bottom up. It runs each updater again. */
  layersOf(query: AnyQuery): InspectedLayer[] {
    if (!query.layers) return []
    let data = query.layers.confirmed
    return query.layers.all.map((layer) => ({
      mutation: layer.owner.course.mutation.isCached ? layer.owner.course.mutation : undefined,
      hasSucceeded: layer.owner.phase === 'succeeded',
      hasFailed: layer.owner.phase === 'failed',
      data: (data = applyLayer(layer, data)),
    }))
  }

  /** Whether the mutation is pending, or has failed and is kept. */
  isUnfinished(mutation: AnyMutation): boolean {
    const { state, course } = mutation
    return state.status === 'pending' || !!course?.isKept
  }

  stageOf(mutation: AnyMutation): WriteStage {
    const { options, state, course } = mutation
    // A temporary id is replaced as soon as the real one is known.
    const needsItem = (): boolean => !course?.isSent && temporaryIdsIn(state.variables).size > 0
    if (state.status === 'error') return needsItem() ? 'failedItem' : 'failed'
    if (course?.awaitsDefaults) return 'defaults'
    if (!course?.awaitsOutcome) return 'callbacks'
    if (progressOf(course).isBlocked) return 'blocked'
    if (!course.isSent && Date.now() < undoEndOf(mutation)) return 'undo'
    if (needsItem()) return 'item'
    if (!state.isPaused && !course.isSent) return 'preparation'
    if (!state.isPaused) return course.sending!.isBackingOff ? 'backoff' : 'server'
    if (!onlineManager.isOnline() && options.networkMode !== 'always') return 'network'
    return mutation.cache.canRun(mutation) && state.failureCount ? 'focus' : 'turn'
  }

  /** Whether the mutation outlives the page, for which `durable` alone is not enough. */
  storageOf(mutation: AnyMutation): WriteStorage {
    const { course } = mutation
    if (!course?.isStored) return 'none'
    return progressOf(course).isInStorage ? 'stored' : 'unwritten'
  }

  /** How many attempts have failed, in any tab, and why the last did or why none can be made. */
  failuresOf(mutation: AnyMutation): { attempts: number; error: unknown } {
    const { course, state } = mutation
    const progress = course && progressOf(course)
    return { attempts: progress?.attempts ?? 0, error: state.error ?? progress?.error ?? null }
  }

  /** Sends a failed write again, or ends the wait of one that is blocked or between attempts. */
  retry(mutation: AnyMutation): void {
    const { course } = mutation
    if (course?.isKept) retryKept(course)
    else if (course) retryNow(course)
  }

  /** For the changes to a write that the mutation cache does not report. */
  onWriteProgress(listener: () => void): Stop {
    return progressChangesOf(this.#client).subscribe(listener)
  }

  unsavedDrafts(): InspectedDraft[] {
    return [...unsavedDraftsOf(this.#client).all].map((draft) => ({
      identity: draft,
      queryHash: draft.settings.queryOptions?.queryHash,
      status: draft.status,
      value: draft.value,
      base: draft.base,
      conflict: draft.conflict,
      error: draft.error,
      save: () => void draft.save(),
      discard: () => draft.discard(),
    }))
  }

  onDraftChange(listener: () => void): Stop {
    return unsavedDraftsOf(this.#client).subscribe(listener)
  }

  /** Keeps the query's requests from leaving, until the function that it returns is called. */
  holdFetches(query: AnyQuery): Stop {
    let release!: Stop
    const released = new Promise<void>((resolve) => (release = resolve))
    const gateFetch = (run: FetchRun, load: () => unknown): unknown =>
      run.query === query ? released.then(() => run.stopped || load()) : load()
    // First, so that a held fetch takes no lock that other tabs would wait for.
    const stopHolding = extend(this.#client, { gateFetch }, true)
    return () => {
      stopHolding()
      release()
    }
  }
}
