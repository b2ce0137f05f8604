import type { QueryClient } from '../../client/queryClient'
import type { CacheMode } from '../../query/options'
import { Subscribable } from '../../runtime/subscribable'
import type { Draft } from './draft'
import { currentHashOf } from './draftIdentity'

const draftsByClient = /* @__PURE__ */ new WeakMap<QueryClient, Map<string, Draft>>()

/** The drafts of a client that have an editor or something to save, by the hash of their query. */
export function draftsOf(client: QueryClient): Map<string, Draft> {
  if (!draftsByClient.has(client)) draftsByClient.set(client, new Map())
  return draftsByClient.get(client)!
}

const hashes = /* @__PURE__ */ new WeakMap<Draft, string | undefined>()

/** Lists a draft under a hash in place of its last, or with `undefined` under none. */
export function register(client: QueryClient, draft: Draft, queryHash: string | undefined): void {
  const drafts = draftsOf(client)
  const last = hashes.get(draft)
  if (last !== undefined && drafts.get(last) === draft) drafts.delete(last)
  if (queryHash !== undefined) drafts.set(queryHash, draft)
  hashes.set(draft, queryHash)
}

/** Also under the other id of a new item. */
export function findDraft(client: QueryClient, queryHash: string): Draft | undefined {
  const drafts = draftsOf(client)
  if (drafts.has(queryHash)) return drafts.get(queryHash)
  const current = currentHashOf(client, queryHash)
  return [...drafts].find(([hash]) => currentHashOf(client, hash) === current)?.[1]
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

/** A save that is stored as a write too, and so is sent after a reload whether or not an editor opens. */
export interface DurableSave {
  idempotencyKey: string
  sent: unknown
}

/** An unsaved value, and the server's value that the edit started from. */
export interface KeptDraft {
  value: unknown
  base: unknown
  /** What was sent without an answer. The server may hold any of it. */
  possiblySaved: unknown[]
  /** The server's value, while the user has yet to choose between the two. */
  conflictsWith?: unknown
  /** The server may hold something that the user wrote later. */
  mayBeOvertaken?: boolean
  durableSave?: DurableSave
}

/** What keeps drafts across reloads. */
export interface DraftKeeper {
  /** The drafts of pages that have gone, newest first. */
  waiting(queryHash: string): KeptDraft[]
  /** Changes a draft that is waiting, or with `undefined` ends its wait. */
  replace(waiting: KeptDraft, next: KeptDraft | undefined): void
  keep(queryHash: string, draft: KeptDraft | undefined, cacheMode: CacheMode | undefined): void
}

export const draftKeepers: WeakMap<QueryClient, DraftKeeper> = /* @__PURE__ */ new WeakMap()
