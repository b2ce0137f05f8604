import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { DraftProvider } from './autoSyncTypes'

/** Tells an outside store's own changes from the echoes of what it was given, which may come late. */
export class ProviderLink {
  #lastSeen: unknown
  #unechoed: unknown[] = []

  give(provider: DraftProvider<unknown>, value: unknown): void {
    if (!this.#unechoed.length && isDeepEqual(provider.draft, value)) return
    this.#unechoed.push(value)
    provider.setDraft(value)
  }

  /** The draft that the store has been given by somebody else since the last look, if any. */
  takeChange({ draft }: DraftProvider<unknown>): unknown {
    const echoed = this.#unechoed.findIndex((value) => isDeepEqual(value, draft))
    const isChange = echoed < 0 && !isDeepEqual(this.#lastSeen, draft)
    this.#unechoed.splice(0, echoed + 1)
    this.#lastSeen = draft
    return isChange ? draft : undefined
  }
}
