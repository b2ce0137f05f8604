import type { QueryClient } from '../client/queryClient'
import type { CacheMode } from '../query/options'
import type { Draft } from './draft'

const draftsByClient = /* @__PURE__ */ new WeakMap<QueryClient, Map<string, Draft>>()

/** The drafts of a client that have an editor or something to save, by the hash of their query. */
export function draftsOf(client: QueryClient): Map<string, Draft> {
  if (!draftsByClient.has(client)) draftsByClient.set(client, new Map())
  return draftsByClient.get(client)!
}

/** An unsaved value, and the server's value that it grew from. */
export interface KeptDraft {
  value: unknown
  base: unknown
  /** What was sent without an answer. The server may hold any of it. */
  doubtful: unknown[]
}

/** What keeps drafts across reloads. */
export interface DraftKeeper {
  /** Hands over, once, the drafts from before the reload, oldest first. */
  take(queryHash: string): KeptDraft[]
  keep(queryHash: string, draft: KeptDraft | undefined, cacheMode: CacheMode | undefined): void
}

export const draftKeepers: WeakMap<QueryClient, DraftKeeper> = /* @__PURE__ */ new WeakMap()
