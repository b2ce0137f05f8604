import type { QueryOptions } from './options'
import type { AnyQuery } from './query'
import type { QueryAction, QueryState } from './state'

/**
 * Says what a query's data holds: what `Task.one()`, `Task.list()` and `Task.count()` give.
 * `TData` is what the data, or each of its pages, must be like for that.
 */
export interface EntityDescription<TData = unknown> {
  /** For the types alone. It is never called. */
  fits?(data: TData): void
  /** @internal Called each time that the query is asked for with these options. */
  describe(query: AnyQuery, options: QueryOptions<any, any, any, any>): void
}

/** Has a say in the data of a query that has been described. */
export interface DataKeeper {
  /** Takes the place of `Query.withLayers`. */
  receive(state: QueryState<any, any>, action: QueryAction<any, any>): QueryState<any, any>
}
