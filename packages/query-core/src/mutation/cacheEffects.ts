import type { InvalidateQueryFilters } from '../client/fetchOptions'
import type { QueryKey } from '../keys/key'
import { snapshotKey } from '../keys/snapshot'
import { isOfType, matchQuery } from '../query/filters'
import type { Layer, LayerOwner } from '../query/layer'
import { LayerStack } from '../query/layerStack'
import { markOverlap } from '../query/overlap'
import type { PendingWrite } from '../query/pendingWrites'
import type { AnyQuery } from '../query/query'
import type { QueryCache } from '../query/queryCache'
import { callGuarded } from '../runtime/callbacks'
import { misuse } from '../runtime/misuse'
import { flushNotifications, notifyManager } from '../runtime/notifyManager'
import { afterTurns } from '../runtime/turns'
import { contextFor } from './context'
import type { Course } from './course'
import type { InvalidationTargets } from './options'
import type { Outcome, Participant, Revision } from './participant'

interface TargetedLayer extends Layer {
  readonly targets: InvalidateQueryFilters[]
  readonly queries: Set<AnyQuery>
}

/** What one write does to the query cache: the layers of `optimistic`, and then `invalidates`. */
export class CacheEffects implements Participant, LayerOwner, PendingWrite {
  readonly course: Course
  order = 0
  phase: LayerOwner['phase'] = 'unsent'
  result: unknown
  /** What `optimistic` was last given. Each showing has its own, which outdates the one before. */
  declare patch: unknown

  readonly #cache: QueryCache
  #layers: TargetedLayer[] = []
  #revision?: Revision

  constructor(course: Course) {
    this.course = course
    this.#cache = course.mutation.client.getQueryCache()
    // Checked now, so that a mistake shows before anything is sent.
    const { invalidates = [] } = course.mutation.options
    if (typeof invalidates !== 'function') this.#filtersOf(invalidates)
  }

  show(): void {
    const { options, state } = this.course.mutation
    this.order = this.course.layerRank ?? this.course.rank
    this.course.writes.all.add(this)
    if (!options.optimistic) return
    const variables = this.#revision ? this.#revision(state.variables) : state.variables
    const patch = (this.patch = Object.assign(this.#patch.bind(this), { effects: this }))
    notifyManager.batch(() =>
      options.optimistic!(variables, patch, contextFor(this.course, options)),
    )
    // Before the next paint, or a controlled checkbox would jump back for a frame.
    afterTurns(1, flushNotifications)
  }

  revise(revision: Revision): void {
    this.#revision = revision
    if (!this.course.writes.all.has(this)) return
    this.#forEachQuery((query, layer) => query.layers?.remove(layer))
    this.#layers = []
    this.show()
  }

  onSent(): void {
    if (this.phase !== 'unsent') return
    this.phase = 'sending'
    this.#forEachQuery(markOverlap)
  }

  settle(outcome: Outcome): void {
    if ('error' in outcome) {
      this.phase = 'failed'
      const { isKept, mutation } = this.course
      if (!isKept || mutation.options.rollbackOnError !== false) this.#drop()
      return
    }
    this.result = outcome.result
    if (!this.course.writes.all.delete(this)) return
    this.phase = 'succeeded'
    this.#forEachQuery((query, layer) => query.layers?.confirm(layer))
  }

  tell(): void {
    const { cancellation, isSent, mutation } = this.course
    if (isSent || !cancellation) this.#invalidateTargets()
    // The next in its scope leaves in a moment, and would spoil a refetch that left now.
    if (!mutation.cache.scopes.hasQueueBehind(mutation)) this.course.writes.release()
  }

  withdraw(): void {
    const { writes } = this.#cache
    writes.batch(
      () => this.#drop(),
      () => writes.release(),
    )
  }

  landUnseen(result: unknown): void {
    this.result = result
    notifyManager.batch(() => {
      this.#forEachQuery((query) => this.#invalidate(query, 'active'))
      this.#invalidateTargets()
      this.course.writes.release()
    })
  }

  cover(query: AnyQuery): void {
    for (const layer of this.#layers) {
      if (layer.queries.has(query)) continue
      for (const target of layer.targets) {
        callGuarded(() => matchQuery(target, query) && this.#lay(layer, query))
      }
    }
  }

  willInvalidate(query: AnyQuery): boolean {
    const { invalidates } = this.course.mutation.options
    // What a function or a predicate will say is not known until the end.
    return (
      this.phase === 'sending' &&
      Array.isArray(invalidates) &&
      this.#filtersOf(invalidates).some((each) => !each.predicate && matchQuery(each, query))
    )
  }

  #patch(target: unknown, updater: Layer['updater']): void {
    if (typeof target !== 'object' || !target || typeof updater !== 'function') {
      throw misuse('bad-patch')
    }
    if (!this.course.writes.all.has(this)) return
    const given: InvalidateQueryFilters = Array.isArray(target)
      ? { queryKey: target, exact: true }
      : target
    const queryKey = snapshotKey(given.queryKey) as QueryKey | undefined
    const targets = this.#withRevised({ ...given, queryKey })
    const layer = { owner: this, updater, targets, queries: new Set<AnyQuery>() }
    const queries = targets.flatMap((filters) => this.#cache.findAll(filters))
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

  /** Once for each layer on the query. */
  #forEachQuery(action: (query: AnyQuery, layer: Layer) => void): void {
    for (const layer of this.#layers) for (const query of layer.queries) action(query, layer)
  }

  #drop(): void {
    if (!this.course.writes.all.delete(this)) return
    this.#forEachQuery((query, layer) => query.layers?.remove(layer))
  }

  #invalidateTargets(): void {
    const { mutation, endedElsewhere } = this.course
    // A fault in `invalidates` must not make a write that succeeded look failed.
    callGuarded((invalidates = []) => {
      const targets =
        typeof invalidates === 'function'
          ? invalidates(mutation.state.variables, this.result)
          : invalidates
      for (const filters of this.#filtersOf(targets)) {
        if (!endedElsewhere)
          for (const each of mutation.client.extensions) each.onInvalidate?.(filters)
        const type = filters.refetchType ?? filters.type ?? 'active'
        for (const query of this.#cache.findAll(filters)) this.#invalidate(query, type)
      }
    }, mutation.options.invalidates)
  }

  #invalidate(query: AnyQuery, refetchType: InvalidateQueryFilters['refetchType']): void {
    this.course.mutation.act(() => query.invalidate())
    if (isOfType(query, refetchType) && !query.isDisabled() && !query.isStatic()) {
      this.course.writes.oweRefetch(query, !query.isActive())
    }
  }

  #filtersOf(targets: InvalidationTargets): InvalidateQueryFilters[] {
    if (!Array.isArray(targets) || targets.some((each) => typeof each !== 'object' || !each)) {
      throw misuse('bad-invalidates')
    }
    return targets.flatMap((each) =>
      this.#withRevised(Array.isArray(each) ? { queryKey: each } : each),
    )
  }

  /** A key that is not made from the variables needs the same revision, and the app may show either. */
  #withRevised(filters: InvalidateQueryFilters): InvalidateQueryFilters[] {
    return [...new Set([filters, this.#revision?.(filters) ?? filters])]
  }
}
