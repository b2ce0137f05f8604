import { insertInOrder, removeFrom } from '../runtime/sortedArray'
import type { AnyMutation } from './mutation'

const rankOf = ({ course }: AnyMutation): number => course?.rank ?? Infinity

/** The pending mutations of each scope, in order of submission. The first of a scope has the turn. */
export class Scopes {
  readonly #queues = new Map<string | undefined, AnyMutation[]>()

  join(mutation: AnyMutation): void {
    const { scopeId } = mutation
    if (scopeId === undefined) return
    if (!this.#queues.has(scopeId)) this.#queues.set(scopeId, [])
    insertInOrder(this.#queues.get(scopeId)!, mutation, rankOf)
  }

  /** Says whether the mutation was in its queue. */
  leave(mutation: AnyMutation): boolean {
    const queue = this.#queues.get(mutation.scopeId)
    if (!queue || !removeFrom(queue, mutation)) return false
    if (!queue.length) this.#queues.delete(mutation.scopeId)
    return true
  }

  /** Who has the turn in the scope of `mutation`, if anyone. */
  firstBeside({ scopeId }: AnyMutation): AnyMutation | undefined {
    return this.#queues.get(scopeId)?.[0]
  }

  hasQueueBehind(mutation: AnyMutation): boolean {
    const queue = this.#queues.get(mutation.scopeId)
    return queue?.[0] === mutation && queue.length > 1
  }
}
