import type { QueryClient } from '../../client/queryClient'
import type { AnyQuery } from '../../query/query'
import type { QueryAction } from '../../query/state'
import { resolveOption } from '../../runtime/callbacks'
import type { Draft } from './draft'
import { endDurableSave, findDurableSave } from './durableSave'
import type { Edits } from './edits'

/**
 * Gets the server's value for recovered edits to be compared with. The cache's will not do, however
 * fresh it counts as: it may have been stored before the edits, or before somebody else's.
 */
export class ServerCheck {
  hasPassed = false

  readonly #client: QueryClient
  readonly #draft: Draft
  readonly #edits: Edits
  readonly #startedAt = Date.now()
  #hasFailed = false

  constructor(client: QueryClient, draft: Draft, edits: Edits) {
    this.#client = client
    this.#draft = draft
    this.#edits = edits
  }

  /** Whether no answer is to be expected for now. */
  get isStuck(): boolean {
    return !this.#awaitsDurableSave && (this.#hasFailed || !this.#canFetch)
  }

  /** Asks the server, unless that is being done or has just failed. */
  advance(): void {
    const course = findDurableSave(this.#client, this.#edits)
    // It has no function to be sent with, and would hold up the draft's own save.
    if (course?.awaitsDefaults) void course.cancel()
    if (course?.outcome) {
      endDurableSave(this.#edits, course)
      // A response that is on its way may lack it.
      this.#draft.query?.invalidate()
    }
    // Later, as this may be inside the query's own change.
    void Promise.resolve().then(() => this.#fetchIfDue())
  }

  retry(): void {
    this.#hasFailed = false
    this.advance()
  }

  onQueryUpdate({ state }: AnyQuery, action: QueryAction<unknown, unknown>): void {
    if (action.type === 'fetch' || action.type === 'error')
      this.#hasFailed = action.type === 'error'
    if (action.type !== 'success' || state.isInvalidated || this.#awaitsDurableSave) return
    // What the app writes is the only word from the server that a query which never fetches gets.
    if (action.manual && (this.#canFetch || state.dataUpdatedAt < this.#startedAt)) return
    if (this.#edits.durableSave)
      endDurableSave(this.#edits, findDurableSave(this.#client, this.#edits))
    this.hasPassed = true
  }

  get #awaitsDurableSave(): boolean {
    const course = findDurableSave(this.#client, this.#edits)
    return !!course && !course.outcome
  }

  get #canFetch(): boolean {
    const { query, settings } = this.#draft
    const { queryFn = query?.options.queryFn, enabled } = settings.queryOptions!
    return !!query && typeof queryFn === 'function' && resolveOption(enabled, query) !== false
  }

  #fetchIfDue(): void {
    const { query, check } = this.#draft
    if (check !== this || query?.state.fetchStatus !== 'idle') return
    if (this.isStuck || this.#awaitsDurableSave) return
    query.cache.writes.oweRefetch(query, true)
    query.cache.writes.release()
  }
}
