import type { QueryClient } from '../../client/queryClient'
import type { CacheMode } from '../../query/options'
import { Subscribable } from '../../runtime/subscribable'
import type { Draft } from './draft'

const draftsByClient = /* @__PURE__ */ new WeakMap<QueryClient, Map<string, Draft>>()

/** The drafts of a client that have an editor or something to save, by the hash of their query. */
export function draftsOf(client: QueryClient): Map<string, Draft> {
  if (!draftsByClient.has(client)) draftsByClient.set(client, new Map())
  return draftsByClient.get(client)!
}

/** The drafts that have edits or a save under way, with a query or without. It tells of each change. */
export class UnsavedDrafts extends Subscribable<void> {
  readonly all = new Set<Draft>()

  update(draft: Draft, isUnsaved: boolean): void {
    if (isUnsaved) this.all.add(draft)
    else if (!this.all.delete(draft)) return
    this.emit()
  }
}

const unsavedByClient = /* @__PURE__ */ new WeakMap<QueryClient, UnsavedDrafts>()

export function unsavedDraftsOf(client: QueryClient): UnsavedDrafts {
  if (!unsavedByClient.has(client)) unsavedByClient.set(client, new UnsavedDrafts())
  return unsavedByClient.get(client)!
}

/** An unsaved value, and the server's value that the edit started from. */
export interface KeptDraft {
  value: unknown
  base: unknown
  /** What was sent without an answer. The server may hold any of it. */
  possiblySaved: unknown[]
}

/** What keeps drafts across reloads. */
export interface DraftKeeper {
  /** Hands over, once, the drafts from before the reload, oldest first. */
  take(queryHash: string): KeptDraft[]
  keep(queryHash: string, draft: KeptDraft | undefined, cacheMode: CacheMode | undefined): void
}

export const draftKeepers: WeakMap<QueryClient, DraftKeeper> = /* @__PURE__ */ new WeakMap()
