import type { QueryClient } from '../../client/queryClient'
import type { AnyQuery } from '../../query/query'

/** A confirmed change to an item, by a write or by `put` or `remove`. */
export interface EntityNews {
  entity: string
  id: unknown
  /** Nothing if it has been deleted, or if the client has no copy of it. */
  item: object | undefined
  isDeleted: boolean
  /** It came from a write that no other tab has heard of. */
  isLocal: boolean
}

/** All that storage and tabs need of entities, apart so that it does not bring them into a bundle. */
export interface EntityLink {
  readonly listeners: Set<(news: EntityNews) => void>
  /** Takes in what another tab heard. Only a client that uses entities has it. */
  receive?(news: EntityNews): void
}

const byClient = /* @__PURE__ */ new WeakMap<QueryClient, EntityLink>()

export function entityLinkOf(client: QueryClient): EntityLink {
  if (!byClient.has(client)) byClient.set(client, { listeners: new Set() })
  return byClient.get(client)!
}

/** A tag is an entity's name, for data that any of its items may bear on, or the name and one id. Tags are stored. */
export const tagOfItem = (entity: string, id: unknown): string => `${entity}:${String(id)}`

/** Nothing for a query that has not been described. */
export function tagsOf(query: AnyQuery): string[] | undefined {
  const { keeper } = query
  return (keeper as { tags?: string[] } | undefined)?.tags
}
