import type { QueryClient } from '../../client/queryClient'
import { callGuarded } from '../../runtime/callbacks'
import { hasSameItems } from '../../sharing/shallowEqual'
import { draftKeepers, type KeptDraft } from './draftRegistry'
import type { DraftSettings } from './draftSettings'

const partsOf = (draft: KeptDraft | undefined): unknown[] =>
  draft
    ? [
        draft.value,
        draft.base,
        draft.conflictsWith,
        draft.mayBeOvertaken,
        draft.durableSave?.idempotencyKey,
        ...draft.possiblySaved,
      ]
    : []

/** Tells those who keep a copy of a draft, which are storage and the app's own stores, of each change. */
export class DraftAnnouncer {
  readonly #client: QueryClient
  #last: KeptDraft | undefined
  #lastHash: string | undefined

  constructor(client: QueryClient) {
    this.#client = client
  }

  /** The first of `allSettings` is that of whoever edited last. */
  announce(draft: KeptDraft | undefined, allSettings: DraftSettings[]): void {
    const last = this.#last
    const { queryHash, cacheMode } = allSettings[0]!.queryOptions ?? {}
    const movedFrom = last && this.#lastHash !== queryHash ? this.#lastHash : undefined
    if (!movedFrom && hasSameItems(partsOf(draft), partsOf(last))) return
    this.#last = draft
    this.#lastHash = queryHash
    const keeper = draftKeepers.get(this.#client)
    if (queryHash !== undefined) keeper?.keep(queryHash, draft, cacheMode)
    if (movedFrom) keeper?.keep(movedFrom, undefined, cacheMode)
    if (Object.is(draft?.value, last?.value)) return
    for (const { onValue } of allSettings) if (onValue) callGuarded(onValue, draft?.value)
  }
}
