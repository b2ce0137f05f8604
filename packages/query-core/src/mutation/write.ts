import type { InvalidateQueryFilters } from '../client/fetchOptions'
import type { QueryKey } from '../keys/key'
import { snapshotKey } from '../keys/snapshot'
import { isOfType, matchQuery } from '../query/filters'
import { LayerStack, type Layer, type LayerOwner } from '../query/layerStack'
import type { PendingWrite } from '../query/pendingWrites'
import type { AnyQuery } from '../query/query'
import type { QueryCache } from '../query/queryCache'
import { callGuarded } from '../runtime/callbacks'
import { deliverAfter } from '../runtime/earlyDelivery'
import { notifyManager } from '../runtime/notifyManager'
import { contextFor } from './context'
import type { AnyMutation } from './mutation'
import type { InvalidationTargets } from './options'

interface TargetedLayer extends Layer {
  readonly filters: InvalidateQueryFilters
  readonly queries: Set<AnyQuery>
}

export type Outcome = { result: unknown } | { error: unknown }

/** What one mutation does to the query cache: its layers, and then its invalidations. */
export class Write implements LayerOwner, PendingWrite {
  readonly order: number
  phase: LayerOwner['phase'] = 'unsent'
  result: unknown
  /** For list helpers: gives the variables to send, once they are known. */
  resolveVariables: (() => Promise<unknown>) | undefined
  /** For list helpers: hears of the outcome before the layers do. */
  onEnd: ((outcome: Outcome) => void) | undefined

  readonly #mutation: AnyMutation
  readonly #cache: QueryCache
  readonly #layers: TargetedLayer[] = []
  #hasEnded = false

  constructor(mutation: AnyMutation) {
    this.order = mutation.rank
    this.#mutation = mutation
    this.#cache = mutation.client.getQueryCache()
    // Checked now, so that a mistake shows before anything is sent.
    const { invalidates = [] } = mutation.options
    if (typeof invalidates !== 'function') filtersOf(invalidates)
  }

  get isDurable(): boolean {
    return !!this.#mutation.outbox
  }

  begin(): void {
    const mutation = this.#mutation
    const { options, state } = mutation
    this.#cache.writes.all.add(this)
    if (!options.optimistic) return
    notifyManager.batch(() =>
      options.optimistic!(state.variables, this.#patch, contextFor(mutation, options)),
    )
    // Before the next paint, or a controlled checkbox would jump back for a frame.
    deliverAfter(1)
  }

  sending(): void {
    if (this.phase !== 'unsent') return
    this.phase = 'sending'
    for (const query of this.#queries()) markOverlap(query)
  }

  /** Folds or drops the layers, and invalidates.  */
  end(outcome: Outcome): void {
    if (this.#hasEnded) return
    this.#hasEnded = true
    const nothingChanged = this.phase === 'unsent' && this.#mutation.cancellation
    if (this.onEnd) callGuarded(this.onEnd, outcome)
    notifyManager.batch(() => {
      if ('result' in outcome) this.result = outcome.result
      this.#settleLayers('result' in outcome ? 'succeeded' : 'dropped')
      if (!nothingChanged) this.#invalidateTargets()
      // The next in its scope leaves in a moment, and would spoil a refetch that left now.
      if (!this.#mutation.cache.hasQueueBehind(this.#mutation)) this.#cache.writes.release()
    })
  }

  /** Takes the layers away from a mutation that may still be sent. */
  withdraw(): void {
    this.#settleLayers('dropped')
    this.#cache.writes.release()
  }

  /** The server may have taken the write after all, since the mutation function ignored its signal. */
  landedAfterCancel(result: unknown): void {
    this.result = result
    notifyManager.batch(() => {
      for (const query of this.#queries()) this.#invalidate(query, 'active')
      this.#invalidateTargets()
      this.#cache.writes.release()
    })
  }

  cover(query: AnyQuery): void {
    for (const layer of this.#layers) {
      callGuarded(() => matchQuery(layer.filters, query) && this.#lay(layer, query), undefined)
    }
  }

  willInvalidate(query: AnyQuery): boolean {
    const { invalidates } = this.#mutation.options
    // What a function or a predicate will say is not known until the end.
    return (
      this.phase === 'sending' &&
      Array.isArray(invalidates) &&
      filtersOf(invalidates).some((filters) => !filters.predicate && matchQuery(filters, query))
    )
  }

  readonly #patch = (target: unknown, updater: Layer['updater']): void => {
    if (typeof target !== 'object' || !target || typeof updater !== 'function') {
      throw new TypeError(
        'patch takes a key or filters, and a function. Write patch(["tasks"], (tasks) => [...tasks, task]).',
      )
    }
    if (!this.#cache.writes.all.has(this)) return
    const given: InvalidateQueryFilters = Array.isArray(target)
      ? { queryKey: target, exact: true }
      : target
    const filters = { ...given, queryKey: snapshotKey(given.queryKey) as QueryKey | undefined }
    const layer = { owner: this, updater, filters, queries: new Set<AnyQuery>() }
    const queries = this.#cache.findAll(filters)
    this.#layers.push(layer)
    for (const query of queries) this.#lay(layer, query)
  }

  #lay(layer: TargetedLayer, query: AnyQuery): void {
    if (layer.queries.has(query)) return
    layer.queries.add(query)
    if (this.phase === 'sending') markOverlap(query)
    query.layers ??= new LayerStack(query)
    query.layers.add(layer)
  }

  #queries(): Set<AnyQuery> {
    return new Set(this.#layers.flatMap(({ queries }) => [...queries]))
  }

  #settleLayers(phase: 'succeeded' | 'dropped'): void {
    if (!this.#cache.writes.all.delete(this)) return
    this.phase = phase
    for (const query of this.#queries()) query.layers?.update()
  }

  #invalidateTargets(): void {
    const { options, state } = this.#mutation
    // A fault in `invalidates` must not make a write that succeeded look failed.
    callGuarded((invalidates = []) => {
      const targets =
        typeof invalidates === 'function' ? invalidates(state.variables, this.result) : invalidates
      for (const filters of filtersOf(targets)) {
        if (!this.#mutation.endedElsewhere) this.#cache.announce('invalidate', filters)
        const type = filters.refetchType ?? filters.type ?? 'active'
        for (const query of this.#cache.findAll(filters)) this.#invalidate(query, type)
      }
    }, options.invalidates)
  }

  #invalidate(query: AnyQuery, refetchType: InvalidateQueryFilters['refetchType']): void {
    this.#mutation.act(() => query.invalidate())
    if (isOfType(query, refetchType) && !query.isDisabled() && !query.isStatic()) {
      this.#cache.writes.oweRefetch(query, !query.isActive())
    }
  }
}

export function markOverlap({ fetcher: { run } }: AnyQuery): void {
  if (run) run.overlapped = true
}

function filtersOf(targets: InvalidationTargets): InvalidateQueryFilters[] {
  if (!Array.isArray(targets) || targets.some((target) => typeof target !== 'object' || !target)) {
    throw new TypeError('invalidates must be a list of keys or filters. Write [["tasks"]].')
  }
  return targets.map((target) => (Array.isArray(target) ? { queryKey: target } : target))
}
