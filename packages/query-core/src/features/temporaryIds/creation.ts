import type { QueryKey } from '../../keys/key'
import type { Course } from '../../mutation/course'
import type { Outcome } from '../../mutation/participant'
import { isCancelledError } from '../../runtime/cancelledError'
import { Deferred } from '../../runtime/deferred'

/** What has become of one temporary id. */
export class Creation {
  readonly temporaryId: string
  realId: unknown
  /** The write that creates the item, for as long as it is pending in this client. */
  course: Course | undefined
  /** Reads the real id from that write's result. */
  idIn: ((result: unknown) => unknown) | undefined
  /** The id that the app gave the new item, by which the server may come to know it. */
  chosenId: unknown
  /** The key of the list that the item was added to. */
  list: QueryKey | undefined
  /** Each is called when the real id comes. */
  readonly listeners: Set<() => void> = new Set()

  /** Missing until this client has heard of the write. */
  #ended: Deferred<void> | undefined
  #rememberedId: unknown

  constructor(temporaryId: string) {
    this.temporaryId = temporaryId
  }

  get isKnown(): boolean {
    return !!this.#ended
  }

  /** Also for a write that failed and is tried again. */
  begin(course: Course): void {
    this.course = course
    this.list = this.chosenId = undefined
    this.#ended = new Deferred()
  }

  end(outcome: Outcome): void {
    const { idIn, course } = this
    this.course = this.idIn = undefined
    if ('error' in outcome) {
      this.#ended!.reject(outcome.error)
      // The writes that were waiting are undone with it. A later one is a mistake, and must not vanish.
      if (!isCancelledError(outcome.error)) return
      this.#ended = new Deferred()
      return this.#ended.reject(
        new Error('The item with that temporary id was never created, as its write was cancelled.'),
      )
    }
    try {
      this.realId ??= this.#rememberedId ?? idIn?.(outcome.result ?? course?.unusableAnswer?.body)
    } finally {
      this.#ended!.resolve()
    }
    this.listeners.forEach((listener) => listener())
  }

  /** For an item that was created before a reload, or by another tab. */
  remember(realId: unknown): void {
    this.#rememberedId = realId
    // The row and whatever refers to it change together, when this client's copy of the write ends.
    if (this.course) return
    this.#ended = new Deferred()
    this.end({ result: undefined })
  }

  /** Rejects with the error of a creation that failed. */
  async whenCreated(): Promise<void> {
    await this.#ended?.promise
    if (this.realId !== undefined) return
    throw new Error(
      this.isKnown
        ? 'The item was created, but its id is unknown. Return the item from the mutationFn that creates it.'
        : 'This client created no item with that temporary id. Refetch the list, and use the real id.',
    )
  }
}
