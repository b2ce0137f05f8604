import type { Course } from '../mutation/course'
import type { FetchRun } from '../query/fetchRun'
import type { RefetchOptions } from '../query/options'
import type { Trigger } from '../query/probe'
import type { AnyQuery } from '../query/query'
import type { InvalidateQueryFilters } from './fetchOptions'
import type { QueryClient } from './queryClient'

/** The refetch that an invalidation, a reset or `refetchQueries` is about to start. */
export interface Refetch {
  matches: AnyQuery[]
  filters: InvalidateQueryFilters<any> | undefined
  trigger?: Trigger
  /** Refetches those of `queries` that are of the type that was asked for. */
  start(queries: AnyQuery[], overrides?: RefetchOptions): Promise<void>
}

/** How a feature takes part in all that a client does. A client has none until a feature is used. */
export interface Extension {
  /** May replace what the app hands over to be kept: a query's data, or a write's variables. */
  takeIn?<T>(value: T): T
  /** Called once for each write, before it is shown: the moment to join it. */
  onWrite?(course: Course): void
  /** May delay an attempt to fetch, or answer it from elsewhere. Its result is the attempt's. */
  gateFetch?(run: FetchRun, load: () => unknown): unknown
  /** The refetches on focus and reconnect wait for the writes that have resumed, or for what this gives. */
  holdReads?(resumed: Promise<unknown>): Promise<unknown> | undefined
  /** May take a refetch over, to start it later. Its promise is the caller's. */
  holdRefetch?(refetch: Refetch): Promise<void> | undefined
  /** Given the filters, which also stand for queries that the cache does not hold. */
  onInvalidate?(filters: InvalidateQueryFilters<any>): void
  onRemove?(filters: InvalidateQueryFilters<any>): void
  /** Whether an unused query is to stay for another `gcTime`. */
  keeps?(query: AnyQuery): boolean
  /** The query is about to be removed for want of use. */
  onCollect?(query: AnyQuery): void
  /** The app has set mutation defaults, which a stored write may be waiting for. */
  onDefaults?(): void
  /** The client is about to be emptied. */
  onClear?(): void
}

/** Gives the function that takes the extension away again. */
export function extend(client: QueryClient, extension: Extension, goesFirst = false): () => void {
  // Replaced and never changed, so that an extension may leave while the others are being told.
  const others = client.extensions
  client.extensions = goesFirst ? [extension, ...others] : [...others, extension]
  return () => void (client.extensions = client.extensions.filter((each) => each !== extension))
}
