import type { QueryClient } from '../client/queryClient'
import type { AnyQuery, AnyQueryObserver } from '../query/query'
import type { ServerRendering } from './serverRendering'

/** What a hook follows, in the one shape that every binding's bridge takes. */
export interface Source<TOptions, TResult> {
  /** The listener is called when the result may have changed. */
  subscribe(listener: () => void): () => void
  setOptions(options: TOptions, mode: SourceMode): void
  getCurrentResult(): TResult
  /** The result for a server's render, or one that hydrates it. The default is the current one. */
  getServerRenderedResult?(render: ServerRendering): TResult
  /** The error that belongs to an error boundary, if there is one now. */
  errorToThrow?(): { error: unknown } | undefined
  /** Fetches stale data, and resolves once there is something to show. Nothing, if disabled. */
  load?(): Promise<unknown> | undefined
  /** The one query that it follows. */
  getQuery?(): AnyQuery
  /** The observers of all the queries that it follows. */
  getObservers?(): AnyQueryObserver[]
  /** The result's functions, which must see the newest options when they are called. */
  readonly actions?: readonly string[]
}

/** Whether a result shows the fetch that subscribing will start, or none until a restore ends. */
export type SourceMode = 'optimistic' | 'isRestoring' | undefined

export type SourceFactory<TOptions, TResult> = (
  client: QueryClient,
  options: TOptions,
  mode: SourceMode,
) => Source<TOptions, TResult>
