import { extend, type Extension } from '../client/extension'
import type { QueryClient } from '../client/queryClient'
import { currentHashOf } from '../features/autosave/draftIdentity'
import {
  draftKeepers,
  draftsOf,
  type DraftKeeper,
  type KeptDraft,
} from '../features/autosave/draftRegistry'
import { endDurableSave, findDurableSave } from '../features/autosave/durableSave'
import { Edits } from '../features/autosave/edits'
import { hasQueryFn, subscriberOf, updatingQueries } from '../features/live/liveLink'
import { describeWrite, type OutboxWrite } from '../features/outbox/outboxWrite'
import { progressChangesOf } from '../features/outbox/writeKeeper'
import { Creations } from '../features/temporaryIds/creations'
import type { Course } from '../mutation/course'
import type { AnyMutation } from '../mutation/mutation'
import { nextRank, noteRank } from '../mutation/rank'
import type { AnyObserverOptions } from '../observers/observerOptions'
import { wantsFetchOnMount } from '../observers/triggers'
import type { FetchRun } from '../query/fetchRun'
import { markOverlap, mayBeSent } from '../query/overlap'
import type { AnyQuery } from '../query/query'
import { afterInvalidation, type QueryState } from '../query/state'
import { resolveOption } from '../runtime/callbacks'
import { onPageHidden } from '../runtime/focusManager'
import { acceptedData } from './acceptedData'

/** An attempt to fetch that has not left yet. */
export interface GatedFetch {
  readonly query: AnyQuery
  readonly isForPage: boolean
  /** It was asked for by hand or by an invalidation. */
  readonly isForced: boolean
  /** Aborts when the fetch is cancelled or replaced. */
  readonly signal: AbortSignal
  /** Whether the fetch would be started with the query's data as it is now. */
  isStillWanted(): boolean
  load(): unknown
  /** Ends the fetch with the data that the query has. */
  skip(): void
}

type Stop = () => void

function toGatedFetch(run: FetchRun, load: () => unknown): GatedFetch {
  const { query } = run
  const { staleTime } = run.options as AnyObserverOptions
  return {
    query,
    load() {
      // A write that ended while the first load was held back is in its response.
      const isSending = query.layers?.all.some(
        (layer) => mayBeSent(layer) && layer.owner.phase !== 'succeeded',
      )
      if (query.state.data === undefined && !isSending) run.overlapped = false
      return load()
    },
    isForPage: !!run.direction,
    isForced: run.isForced,
    signal: run.cancellation,
    isStillWanted: () =>
      query.observers.some(({ options }) => wantsFetchOnMount(query, options)) ||
      ((run.awaited || !query.isActive()) && query.isStaleByTime(resolveOption(staleTime, query))),
    skip: () => void (run.stopped || query.cancel({ revert: true })),
  }
}

/** For `@freshet/query-persist`: what storage and tabs need of a client's insides. */
export class PersistencePort {
  readonly #client: QueryClient

  constructor(client: QueryClient) {
    this.#client = client
  }

  extend(extension: Extension): Stop {
    return extend(this.#client, extension)
  }

  /** The gate's result is the attempt's. */
  gateFetches(gate: (fetch: GatedFetch) => unknown, goesFirst: boolean): Stop {
    const gateFetch: Extension['gateFetch'] = (run, load) => gate(toGatedFetch(run, load))
    return extend(this.#client, { gateFetch }, goesFirst)
  }

  /** The fetches that wait for the network. */
  pausedFetches(): GatedFetch[] {
    const paused: AnyQuery[] = this.#client.getQueryCache().findAll({ fetchStatus: 'paused' })
    return paused.flatMap(({ fetcher: { run } }) => (run ? toGatedFetch(run, () => {}) : []))
  }

  /** For a mutation that is pending, or has been. */
  courseOf(mutation: AnyMutation): Course {
    return mutation.course!
  }

  /** A place in the order of submission, behind every one so far. */
  nextRank(): number {
    return nextRank()
  }

  /** Keeps later submissions behind a write that has this rank. */
  noteRank(rank: number): void {
    noteRank(rank)
  }

  describe(course: Course): OutboxWrite {
    return describeWrite(course)
  }

  /** Has observers of the outbox look at its writes again. */
  noteProgress(): void {
    progressChangesOf(this.#client).note()
  }

  /** Shows in a write's state an attempt that another tab made. */
  noteFailedAttempt(course: Course, failureCount: number, error: unknown): void {
    course.noteSent()
    course.mutation.dispatch({ type: 'failed', failureCount, error })
  }

  get creations(): Creations {
    return Creations.of(this.#client)
  }

  /** Runs `changes`, and works out once the data of each query whose layers they changed. */
  batch(changes: () => void): void {
    this.#client.getQueryCache().writes.batch(changes)
  }

  onPageHidden(listener: () => void): Stop {
    return onPageHidden(listener)
  }

  /** The state without the writes that are pending. Part of a stream counts as invalid. */
  confirmedState(query: AnyQuery): QueryState<unknown, unknown> {
    const state = query.layers ? { ...query.state, data: acceptedData(query.layers) } : query.state
    return this.isStreaming(query) ? afterInvalidation(state) : state
  }

  /** The writes that have succeeded, and are still to be laid on the query's first data. */
  writesAwaitingData(query: AnyQuery): Course[] {
    const { state, layers } = query
    if (state.data !== undefined || !layers) return []
    return [...layers.succeeded].map(({ owner }) => owner.course)
  }

  /** How many layers on the query have yet to succeed. */
  pendingLayers(query: AnyQuery): number {
    const { layers } = query
    return layers ? layers.all.length - layers.succeeded.size : 0
  }

  isStreaming(query: AnyQuery): boolean {
    const { run } = query
    return !!run?.isStreaming && !run.stopped
  }

  isSubscribed(query: AnyQuery): boolean {
    return !!subscriberOf(query)
  }

  /** Whether the change that is being announced is a subscription's update. */
  isUpdating(query: AnyQuery): boolean {
    return updatingQueries.has(query)
  }

  canFetch(query: AnyQuery): boolean {
    return hasQueryFn(query)
  }

  /** Whether data from elsewhere may hold a write that also has a layer here. If so, a refetch is owed. */
  deferToWrites(query: AnyQuery): boolean {
    if (!query.layers?.all.some(mayBeSent)) return false
    this.invalidate(query, true)
    return true
  }

  /** A write has ended elsewhere, so the response that is on its way may lack it. */
  distrustFetch(query: AnyQuery): void {
    markOverlap(query)
  }

  /** Invalidates, with a refetch that waits for this client's writes. */
  invalidate(query: AnyQuery, refetches: boolean): void {
    query.invalidate()
    if (!refetches || !query.isActive() || query.isStatic()) return
    query.cache.writes.oweRefetch(query, false)
    query.cache.writes.release()
  }

  setDraftKeeper(keeper: DraftKeeper | undefined): void {
    if (keeper) draftKeepers.set(this.#client, keeper)
    else draftKeepers.delete(this.#client)
  }

  /** The hash under which a draft's query is now, if its key held a temporary id. */
  currentHashOf(queryHash: string): string {
    return currentHashOf(this.#client, queryHash)
  }

  /** Has the editors that are open take what the keeper holds for them. */
  recoverDrafts(): void {
    for (const draft of [...draftsOf(this.#client).values()]) draft.resume()
  }

  /** A waiting draft as it is once its durable save has ended here, or nothing if that saved all of it. */
  afterDurableSave(queryHash: string, draft: KeptDraft): KeptDraft | undefined {
    const edits = Edits.recover(draft)
    const course = findDurableSave(this.#client, edits)
    if (!course?.outcome) return draft
    endDurableSave(edits, course)
    const query = this.#client.getQueryCache().get(this.currentHashOf(queryHash))
    if (query) this.invalidate(query, true)
    return edits.areSaved ? undefined : edits.toKeep()
  }
}
