import type { QueryClient } from '../../client/queryClient'
import type { QueryKey } from '../../keys/key'
import { createIdempotencyKey } from '../../mutation/context'
import type { Course } from '../../mutation/course'
import type { MutationOptions } from '../../mutation/options'
import { MutationObserver } from '../../observers/mutationObserver'
import { Deferred } from '../../runtime/deferred'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import { currentHashOf } from './draftIdentity'
import type { DraftSettings } from './draftSettings'
import type { Edits } from './edits'
import { mergeThreeWay } from './mergeThreeWay'
import { Save, type SaveListener } from './save'

/** What a saver needs of its draft. */
interface SavedDraft extends SaveListener {
  getSettings(): DraftSettings
  /** The save is over. `failure` is missing if it worked, or was cancelled. */
  onEnd(failure: { error: unknown } | undefined): void
}

/** The saves of one draft: one at a time, with at most one more that is due. */
export class Saver {
  /** Follows the latest save. */
  readonly mutations: MutationObserver<any, any, any>
  current: Save | undefined
  /** The user has asked for the save that is due. */
  isNextByHand = false

  readonly #client: QueryClient
  readonly #draft: SavedDraft
  /** Settles to whether the save that is due has worked. */
  #next: Deferred<boolean> | undefined
  /** For a draft with no query. */
  #ownName: string | undefined

  constructor(client: QueryClient, draft: SavedDraft) {
    this.#client = client
    this.#draft = draft
    this.mutations = new MutationObserver(
      client,
      draft.getSettings().mutationOptions as MutationOptions,
    )
  }

  /** A save is due, and the one under way does not hold it back. */
  get maySend(): boolean {
    return !!this.#next && (!this.current || this.current.isReplaceable)
  }

  /** The outcome of the save under way, if that is of `value` and no other is due. */
  outcomeFor(value: unknown): Promise<boolean> | undefined {
    const { current } = this
    return current && !this.#next && isDeepEqual(current.sent, value)
      ? current.done.promise
      : undefined
  }

  /** Makes a save due, and gives its outcome. */
  request(isByHand: boolean): Promise<boolean> {
    this.isNextByHand = isByHand || (!!this.#next && this.isNextByHand)
    return (this.#next ??= new Deferred()).promise
  }

  /** The save that is due will not be made. */
  endNext(hasWorked: boolean): void {
    this.#next?.resolve(hasWorked)
    this.#next = undefined
  }

  /** `settled` is given if the draft shows other writes: it is the data without them, and they are not sent. */
  send(edits: Edits, queryKey: QueryKey | undefined, settled: unknown): void {
    const { possiblySaved } = edits
    const [value, base] =
      settled === undefined
        ? [edits.value, edits.base]
        : [mergeThreeWay(settled, edits.value, edits.base), settled]
    const { mutationOptions, toVariables } = this.#draft.getSettings()
    const replaced = this.current
    const save = (this.current = new Save(value, this.#next!, this.#draft, settled))
    this.#next = undefined
    const end = (hasWorked: boolean, error?: unknown): void => {
      if (this.current !== save) return
      this.current = undefined
      this.#draft.onEnd(hasWorked || save.course?.cancellation ? undefined : { error })
      save.done.resolve(hasWorked)
    }
    const options = this.#client.defaultMutationOptions(
      mutationOptions as MutationOptions<any, any, any>,
    )
    this.mutations.setOptions({
      ...save.optionsFrom(options, queryKey),
      _savesDraft: this.#draftName,
    })
    this.mutations.mutate(toVariables ? toVariables(value, [base, ...possiblySaved]) : value).then(
      () => end(true),
      (error) => end(false, error),
    )
    replaced?.giveWayTo(save)
    this.discardFailed()
  }

  /** Takes the draft's failed saves out of the outbox, once it has been saved afresh or discarded. */
  discardFailed(): void {
    for (const { course } of this.#client.getMutationCache().getAll())
      if (course?.isKept && this.isOwn(course)) void course.cancel()
  }

  /** Whether a write is a save of this draft, from this page or an earlier one. */
  isOwn({ mutation }: Course): boolean {
    const name = mutation.options._savesDraft
    const client = this.#client
    return !!name && currentHashOf(client, name) === currentHashOf(client, this.#draftName)
  }

  get #draftName(): string {
    return (
      this.#draft.getSettings().queryOptions?.queryHash ??
      (this.#ownName ??= createIdempotencyKey())
    )
  }
}
