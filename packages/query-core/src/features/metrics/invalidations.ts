import type { AnyMutation } from '../../mutation/mutation'
import type { AnyQuery } from '../../query/query'
import { nameOf } from './mutationTracer'
import { appendBounded, type MutationName } from './trace'

/** Who has invalidated each query, until a fetch answers that. */
export class Invalidations {
  readonly #byQuery = new WeakMap<AnyQuery, MutationName[]>()
  #actor: AnyMutation | undefined

  act<T>(mutation: AnyMutation, callback: () => T): T {
    const outer = this.#actor
    this.#actor = mutation
    try {
      return callback()
    } finally {
      this.#actor = outer
    }
  }

  note(query: AnyQuery): void {
    const actor = this.#actor
    const names = this.#byQuery.get(query) ?? []
    this.#byQuery.set(query, names)
    if (actor && !names.some(({ mutationId }) => mutationId === actor.mutationId)) {
      appendBounded(names, nameOf(actor))
    }
  }

  /** Gives `undefined` if there was no invalidation, and an empty list if it was no mutation's. */
  take(query: AnyQuery): MutationName[] | undefined {
    const names = this.#byQuery.get(query)
    if (names) this.#byQuery.delete(query)
    return names
  }
}
