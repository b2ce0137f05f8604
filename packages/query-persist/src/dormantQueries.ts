import type { QueryClient } from '@freshet/query-core'
import {
  entityLinkOf,
  tagOfItem,
  tagsOf,
  type AnyQuery,
  type EntityNews,
} from '@freshet/query-core/internal'

const byClient = new WeakMap<QueryClient, DormantQueries>()
const storedTags = new WeakMap<AnyQuery, string[]>()

/** What to store with a query: the entities that it holds, as far as anyone has said. */
export const knownTagsOf = (query: AnyQuery): string[] | undefined =>
  tagsOf(query) ?? storedTags.get(query)

/**
 * The queries that hold entities and came from storage or another tab. One only follows its entities once
 * the app has used it, so until then a change to them makes it stale.
 */
export class DormantQueries {
  readonly #byTag = new Map<string, Set<AnyQuery>>()
  /** What has changed while stored queries were still to come. */
  #missed: Set<string> | undefined

  private constructor(client: QueryClient) {
    entityLinkOf(client).listeners.add((news) => this.hear(news))
    client.getQueryCache().subscribe(({ type, query }) => type === 'removed' && this.#forget(query))
  }

  static of(client: QueryClient): DormantQueries {
    if (!byClient.has(client)) byClient.set(client, new DormantQueries(client))
    return byClient.get(client)!
  }

  /** Whether an entity has changed while stored queries were still to come. */
  get hasMissed(): boolean {
    return !!this.#missed?.size
  }

  add(query: AnyQuery, tags: string[] | undefined): void {
    if (!Array.isArray(tags) || tagsOf(query)) return
    this.#forget(query)
    storedTags.set(query, tags)
    for (const tag of tags) this.#byTag.set(tag, (this.#byTag.get(tag) ?? new Set()).add(query))
  }

  /** Gives the function to call once the stored queries are in the cache. */
  awaitRestore(): () => void {
    const missed = (this.#missed = new Set())
    return () => {
      this.#missed = undefined
      for (const tag of missed) this.#outdate(tag)
    }
  }

  hear({ entity, id }: EntityNews): void {
    for (const tag of [entity, tagOfItem(entity, id)]) {
      this.#missed?.add(tag)
      this.#outdate(tag)
    }
  }

  #outdate(tag: string): void {
    for (const query of this.#byTag.get(tag) ?? []) {
      this.#forget(query)
      if (!tagsOf(query)) query.invalidate()
    }
  }

  #forget(query: AnyQuery): void {
    for (const tag of storedTags.get(query) ?? []) {
      const queries = this.#byTag.get(tag)
      if (queries?.delete(query) && !queries.size) this.#byTag.delete(tag)
    }
  }
}
