import { draftKeepers, draftsOf, type DraftKeeper } from '../features/autosave/draftRegistry'
import type { InvalidateQueryFilters } from '../client/fetchOptions'
import type { QueryClient } from '../client/queryClient'
import { currentId, rememberRealId, temporaryIdOf } from '../features/temporaryIds/temporaryIds'
import type { AnyMutation } from '../mutation/mutation'
import type { Outbox } from '../mutation/outbox'
import { markOverlap, type Outcome } from '../mutation/write'
import { wantsFetchOnMount } from '../observers/triggers'
import type { FetchRun } from '../query/fetchRun'
import type { AnyQuery } from '../query/query'
import type { FilterVerb } from '../query/queryCache'
import { afterInvalidation, type QueryState } from '../query/state'
import { resolveOption } from '../runtime/callbacks'
import { onPageHidden } from '../runtime/focusManager'
import type { AnyObserverOptions } from '../observers/observerOptions'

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
    load,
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

  /** The gate's result is the attempt's. */
  gateFetches(gate: (fetch: GatedFetch) => unknown, goesFirst: boolean): Stop {
    const cache = this.#client.getQueryCache()
    const entry = (run: FetchRun, load: () => unknown): unknown => gate(toGatedFetch(run, load))
    cache.fetchGates = goesFirst ? [entry, ...cache.fetchGates] : [...cache.fetchGates, entry]
    return () => void (cache.fetchGates = cache.fetchGates.filter((other) => other !== entry))
  }

  /** Tells of the filters, which also stand for queries that the cache does not hold. */
  onFilters(verb: FilterVerb, listener: (filters: InvalidateQueryFilters) => void): Stop {
    const entry = (given: FilterVerb, filters: InvalidateQueryFilters): unknown =>
      given === verb && listener(filters)
    const listeners = this.#client.getQueryCache().filterListeners.add(entry)
    return () => void listeners.delete(entry)
  }

  onClear(listener: () => void): Stop {
    const listeners = this.#client.onClear.add(listener)
    return () => void listeners.delete(listener)
  }

  onPageHidden(listener: () => void): Stop {
    return onPageHidden(listener)
  }

  /** Whether the removal being announced is for want of use. */
  get isCollecting(): boolean {
    return this.#client.getQueryCache().isCollecting
  }

  /** Part of a stream counts as invalid. */
  confirmedState(query: AnyQuery): QueryState<unknown, unknown> {
    return this.isStreaming(query) ? afterInvalidation(query.confirmedState) : query.confirmedState
  }

  isStreaming(query: AnyQuery): boolean {
    const run = query.promise && query.fetcher.run
    return !!run?.isStreaming && !run.stopped
  }

  /** Whether data from elsewhere may hold a write that also has a layer here. If so, a refetch is owed. */
  deferToWrites(query: AnyQuery): boolean {
    if (!query.layers?.sent.length) return false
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

  setOutbox(outbox: Outbox | undefined): void {
    this.#client.getMutationCache().outbox = outbox
  }

  identityOf(mutation: AnyMutation): { idempotencyKey: string; rank: number } {
    return { idempotencyKey: mutation.idempotencyKey, rank: mutation.rank }
  }

  /** Gives a pending mutation its identity, and its layers if its options have any. */
  restore(mutation: AnyMutation, idempotencyKey: string, rank: number): void {
    mutation.restore(idempotencyKey, rank)
  }

  /** Cancels mutations without their callbacks. */
  abandon(mutations: AnyMutation[]): void {
    for (const mutation of mutations) mutation.abandon()
  }

  endWith(mutation: AnyMutation, outcome: Outcome): void {
    mutation.endWith(outcome)
  }

  /** The ids of the item that a mutation has created, if it has. */
  createdBy(mutation: AnyMutation): [temporaryId: string, realId: unknown] | undefined {
    const temporaryId = temporaryIdOf(mutation)
    const realId = currentId(this.#client, temporaryId)
    return realId === temporaryId ? undefined : [temporaryId, realId]
  }

  rememberRealId(temporaryId: string, realId: unknown): void {
    rememberRealId(this.#client, temporaryId, realId)
  }

  setDraftKeeper(keeper: DraftKeeper | undefined): void {
    if (keeper) draftKeepers.set(this.#client, keeper)
    else draftKeepers.delete(this.#client)
  }

  /** Has the editors that are open take what the keeper holds for them. */
  recoverDrafts(): void {
    for (const draft of [...draftsOf(this.#client).values()]) draft.recover()
  }
}
