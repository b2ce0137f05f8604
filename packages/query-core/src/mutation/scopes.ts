import type { AnyMutation } from './mutation'

/** The pending mutations of each scope, in order. The first of a scope has the turn. */
export class Scopes {
  readonly #queues = new Map<string, Set<AnyMutation>>()

  join(mutation: AnyMutation): void {
    const { scopeId } = mutation
    if (scopeId === undefined) return
    this.#queues.set(scopeId, (this.#queues.get(scopeId) ?? new Set()).add(mutation))
  }

  reorder(mutation: AnyMutation): void {
    const queue = this.#queueOf(mutation)
    if (queue)
      this.#queues.set(mutation.scopeId!, new Set([...queue].sort((a, b) => a.rank - b.rank)))
  }

  leave(mutation: AnyMutation): void {
    const queue = this.#queueOf(mutation)
    if (queue?.delete(mutation) && !queue.size) this.#queues.delete(mutation.scopeId!)
  }

  /** Who has the turn in the scope of `mutation`, if anyone. */
  firstBeside(mutation: AnyMutation): AnyMutation | undefined {
    return this.#queueOf(mutation)?.values().next().value
  }

  hasQueueBehind(mutation: AnyMutation): boolean {
    return this.firstBeside(mutation) === mutation && this.#queueOf(mutation)!.size > 1
  }

  #queueOf({ scopeId }: AnyMutation): Set<AnyMutation> | undefined {
    return scopeId === undefined ? undefined : this.#queues.get(scopeId)
  }
}
