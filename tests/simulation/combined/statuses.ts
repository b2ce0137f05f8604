import type { Mutation, OutboxResult, OutboxWrite } from '@freshet/query-core'
import type { App } from './app'

/**
 * - `ending`: it has left the outbox, and its mutation has yet to say how.
 * - `kept`: it is among the outbox's failed writes.
 * - `dropped`: it has failed or been discarded, and nothing is kept of it.
 */
export type Status = 'pending' | 'ending' | 'succeeded' | 'kept' | 'dropped'

/** A write's key is its route and its number. */
export const numberOf = ({ mutationKey }: Pick<OutboxWrite, 'mutationKey'>) =>
  mutationKey?.[1] as number

/** What one page says of each write, by its number. */
export class Statuses extends Map<number, Status> {
  #outbox: OutboxResult | undefined
  #hasNews = false

  constructor(
    readonly app: App,
    readonly onChange: (n: number, status: Status, error: unknown) => void,
  ) {
    super()
    app.client.getMutationCache().subscribe(() => (this.#hasNews = true))
  }

  update(): void {
    const outbox = this.app.outbox.getCurrentResult()
    if (!this.#hasNews && outbox === this.#outbox) return
    this.#hasNews = false
    this.#outbox = outbox
    const mutations = this.app.client.getMutationCache().getAll()
    const byNumber = new Map(mutations.map((each) => [numberOf(each.options as any), each]))
    for (const n of new Set([...this.keys(), ...byNumber.keys()])) {
      if (n === undefined) continue
      const mutation = byNumber.get(n)
      const failed = outbox.failed.find((write) => numberOf(write) === n)
      const status = failed ? 'kept' : this.#statusOf(n, mutation)
      if (status === this.get(n)) continue
      this.set(n, status)
      this.onChange(n, status, failed?.error ?? mutation?.state.error)
    }
  }

  #statusOf(n: number, mutation: Mutation | undefined): Status {
    if (!mutation) return this.get(n) === 'succeeded' ? 'succeeded' : 'dropped'
    const { state, options } = mutation
    if (state.status !== 'pending') return state.status === 'success' ? 'succeeded' : 'dropped'
    const isListed = this.#outbox!.pending.some((write) => numberOf(write) === n)
    return isListed || !options.durable ? 'pending' : 'ending'
  }
}
