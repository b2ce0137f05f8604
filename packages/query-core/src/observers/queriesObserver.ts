import type { QueryClient } from '../client/queryClient'
import type { AnyQueryObserver, Query } from '../query/query'
import { advise } from '../runtime/advice'
import { notifyManager } from '../runtime/notifyManager'
import { replaceEqualDeep } from '../sharing/replaceEqualDeep'
import { hasSameItems } from '../sharing/shallowEqual'
import { FieldTracker, type ReadFields } from './fieldTracker'
import { Observer } from './observer'
import type { DefaultedQueryObserverOptions, QueryObserverOptions } from './observerOptions'
import { QueryObserver, type StandInFor } from './queryObserver'
import type { QueryObserverResult } from './queryResult'

type Results = QueryObserverResult[]
type Combine<TCombinedResult> = (results: Results) => TCombinedResult
type QueryList = ReadonlyArray<QueryObserverOptions<any, any, any, any, any>>

/** A render's results, a function that combines them, and one that gives them with their fields tracked. */
export type ListRender<TCombinedResult> = [
  raw: Results,
  combined: (results?: Results) => TCombinedResult,
  tracked: () => Results,
]

/** The options for a list of queries as a whole. */
export interface QueriesObserverOptions<TCombinedResult = Results> {
  /** Turns the list of results into one value, whose unchanged parts keep their identity. */
  combine?: Combine<TCombinedResult>
}

/** One place in the list. */
interface Slot {
  readonly observer: AnyQueryObserver
  readonly queryHash: string
  /** -1 while the slot is not in the list. */
  index: number
}

/**
 * Follows a list of queries, whose length may change.
 *
 * @example
 * const observer = new QueriesObserver(client, ids.map(taskQuery))
 * const unsubscribe = observer.subscribe((results) => render(results))
 */
export class QueriesObserver<TCombinedResult = Results> extends Observer<Results> {
  readonly #client: QueryClient
  /** Reading a field of one result watches it in all: `some` and `every` stop short of the rest. */
  readonly #read: ReadFields = { names: [] }
  #slots: Slot[] = []
  /** Made for a render, and waiting for its `setQueries`. */
  #drafts: Slot[] = []
  #results: Results = []
  #combine: Combine<TCombinedResult> | undefined
  /** The last run of `combine`. `from` is cleared when the list changes. */
  #combined: { from?: Results; by: Combine<TCombinedResult>; value: TCombinedResult } | undefined

  constructor(
    client: QueryClient,
    queries: QueryList,
    options?: QueriesObserverOptions<TCombinedResult>,
  ) {
    super()
    this.#client = client
    this.setQueries(queries, options)
  }

  getCurrentResult(): Results {
    return this.#results
  }

  /** The current results through `combine`, which only runs again when they or it have changed. */
  getCombinedResult(): TCombinedResult {
    return this.#combineOnce(this.#results, this.#combine, () => this.#track(this.#results))
  }

  /** For bindings: false if the combined result is still the one that was last given out. */
  needsRender(): boolean {
    const shown = this.#combined
    // A `combine` written for suspense expects data in every result.
    const isSuspended = this.#slots.some(
      ({ observer }, i) => observer.options.suspense && this.#results[i]!.data === undefined,
    )
    if (!this.#combine || !shown?.from || isSuspended) return true
    try {
      return this.getCombinedResult() !== shown.value
    } catch {
      // The render will meet the same error, where a boundary can catch it.
      return true
    }
  }

  getObservers(): QueryObserver[] {
    return this.#slots.map((slot) => slot.observer)
  }

  getQueries(): Query[] {
    return this.#slots.map((slot) => slot.observer.getCurrentQuery())
  }

  /** Replaces the list. A key that stays keeps its observer, wherever it moves. */
  setQueries(queries: QueryList, options?: QueriesObserverOptions<TCombinedResult>): void {
    this.#combine = options?.combine
    const defaulted = this.#withDefaults(queries)
    const previous = this.#slots
    notifyManager.batch(() => {
      const slots = this.#slotsFor(defaulted)
      this.#drafts = []
      slots.forEach(({ observer }, i) => observer.setOptions(defaulted[i]!))
      const results = slots.map(({ observer }) => observer.getCurrentResult())
      if (hasSameItems(slots, previous) && hasSameItems(results, this.#results)) return

      if (this.#combined && !hasSameItems(slots, previous)) this.#combined.from = undefined
      const added = slots.filter((slot) => slot.index < 0)
      if (added.length) adviseOnDuplicates(slots)
      for (const slot of previous) slot.index = -1
      slots.forEach((slot, i) => (slot.index = i))
      this.#slots = slots
      this.#results = results
      if (!this.hasListeners()) return

      for (const slot of previous) if (slot.index < 0) slot.observer.destroy()
      for (const slot of added) this.#follow(slot)
      this.emitResult()
    })
  }

  /** What `queries` would give, for a render that comes before `setQueries`. */
  getOptimisticResult(
    queries: QueryList,
    combine: Combine<TCombinedResult> | undefined,
  ): ListRender<TCombinedResult> {
    const defaulted = this.#withDefaults(queries)
    const slots = this.#slotsFor(defaulted)
    this.#drafts = slots.filter((slot) => slot.index < 0)
    const raw = slots.map(({ observer }, i) => observer.getOptimisticResult(defaulted[i]!))
    // As for a single query: what has been rendered is no news.
    if (slots === this.#slots && !hasSameItems(raw, this.#results)) this.#results = raw
    return this.#renderOf(raw, slots, defaulted, combine)
  }

  /** @internal What `queries` would give if their queries were others. */
  resultsWith(
    queries: QueryList,
    combine: Combine<TCombinedResult> | undefined,
    standInFor: StandInFor,
  ): ListRender<TCombinedResult> {
    const defaulted = this.#withDefaults(queries)
    const slots = this.#slotsFor(defaulted)
    const raw = slots.map(({ observer }, i) => observer.resultWith(defaulted[i]!, standInFor))
    return this.#renderOf(
      hasSameItems(raw, this.#results) ? this.#results : raw,
      slots,
      defaulted,
      combine,
    )
  }

  /** Removes every listener. */
  destroy(): void {
    this.clearListeners()
    for (const { observer } of this.#slots) observer.destroy()
  }

  protected createObserver(client: QueryClient, options: QueryList[number]): AnyQueryObserver {
    return new QueryObserver(client, options)
  }

  protected override onSubscribe(): void {
    notifyManager.batch(() => this.#slots.forEach((slot) => this.#follow(slot)))
  }

  protected override onUnsubscribe(): void {
    this.destroy()
  }

  #renderOf(
    raw: Results,
    slots: Slot[],
    queries: QueryList,
    combine: Combine<TCombinedResult> | undefined,
  ): ListRender<TCombinedResult> {
    let tracked: Results | undefined
    return [
      raw,
      // A binding may keep this function, and give it the lists that come later.
      (results = raw) =>
        this.#combineOnce(results === tracked ? raw : results, combine, () => results),
      () => (tracked ??= this.#track(raw, slots, queries)),
    ]
  }

  #withDefaults(queries: QueryList): DefaultedQueryObserverOptions[] {
    return queries.map((options) => this.#client.defaultQueryOptions(options))
  }

  #slotsFor(queries: DefaultedQueryObserverOptions[]): Slot[] {
    const current = this.#slots
    const isUnchanged =
      queries.length === current.length &&
      queries.every(({ queryHash }, i) => queryHash === current[i]!.queryHash)
    if (isUnchanged) return current

    const unused = new Map<string, Slot[]>()
    for (const slot of [...current, ...this.#drafts]) {
      unused.set(slot.queryHash, [...(unused.get(slot.queryHash) ?? []), slot])
    }
    return queries.map(
      (options) => unused.get(options.queryHash)?.shift() ?? this.#newSlot(options),
    )
  }

  #newSlot(options: DefaultedQueryObserverOptions): Slot {
    const observer = this.createObserver(this.#client, options)
    observer.tracker = new FieldTracker(observer, this.#read)
    return { observer, queryHash: options.queryHash, index: -1 }
  }

  #follow(slot: Slot): void {
    // A listener may have changed the list, or left, while the slots before were being followed.
    if (slot.index < 0 || !this.hasListeners()) return
    slot.observer.subscribe((result) => {
      // A copy, as listeners keep the lists that they are given.
      this.#results = this.#results.slice()
      this.#results[slot.index] = result
      this.emitResult()
    })
  }

  #track(
    results: Results,
    slots = this.#slots,
    queries: QueryList = slots.map(({ observer }) => observer.options),
  ): Results {
    return results.map((result, i) =>
      queries[i]!.notifyOnChangeProps ? result : slots[i]!.observer.trackResult(result),
    )
  }

  #combineOnce(
    from: Results,
    by: Combine<TCombinedResult> | undefined,
    getInput: () => Results,
  ): TCombinedResult {
    if (!by) return getInput() as TCombinedResult
    const last = this.#combined
    if (last?.from && last.by === by && hasSameItems(last.from, from)) return last.value
    const value = replaceEqualDeep(last?.value, by(getInput()))
    this.#combined = { from, by, value }
    return value
  }
}

function adviseOnDuplicates(slots: Slot[]): void {
  const seen = new Set<string>()
  const repeat = slots.find(({ queryHash }) => seen.size === seen.add(queryHash).size)
  if (repeat) advise('duplicate-queries', repeat)
}
