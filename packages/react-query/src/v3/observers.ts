import {
  MutationObserver as CurrentMutationObserver,
  type Query,
  type QueryClient,
} from '@freshet/query-core'
import type {
  InfiniteQueryObserverOptions,
  MutationObserverOptions,
  QueryKey,
  QueryObserverOptions,
} from './options'
import {
  TranslatingInfiniteObserver,
  TranslatingObserver,
  TranslatingQueriesObserver,
} from './queryObservers'
import type {
  InfiniteQueryObserverResult,
  MutationObserverResult,
  QueryObserverResult,
} from './results'
import { toOptions, withNetworkMode } from './translateArguments'
import { toMutationResult } from './translateResults'

interface Observer<TResult> {
  subscribe(listener: (result: TResult) => void): () => void
  hasListeners(): boolean
  getCurrentResult(): TResult
}

interface ObserverOfQuery<TOptions, TResult> extends Observer<TResult> {
  options: TOptions
  setOptions(options: TOptions): void
  getCurrentQuery(): Query
  destroy(): void
}

/** Follows a query, with version 3's options and results. */
export type QueryObserver<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = ObserverOfQuery<
  QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  QueryObserverResult<TData, TError>
> &
  Pick<QueryObserverResult<TData, TError>, 'refetch' | 'remove'>

export const QueryObserver = TranslatingObserver as unknown as new <
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  client: QueryClient,
  options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
) => QueryObserver<TQueryFnData, TError, TData, TQueryData, TQueryKey>

/** Follows an infinite query, with version 3's options and results. */
export type InfiniteQueryObserver<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
> = ObserverOfQuery<
  InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryData>,
  InfiniteQueryObserverResult<TData, TError>
> &
  Pick<
    InfiniteQueryObserverResult<TData, TError>,
    'refetch' | 'remove' | 'fetchNextPage' | 'fetchPreviousPage'
  >

export const InfiniteQueryObserver = TranslatingInfiniteObserver as unknown as new <
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
>(
  client: QueryClient,
  options: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryData>,
) => InfiniteQueryObserver<TQueryFnData, TError, TData, TQueryData>

type QueryList = Array<QueryObserverOptions<any, any, any, any, any>>

/** Follows a list of queries, with version 3's options and results. */
export interface QueriesObserver extends Observer<QueryObserverResult[]> {
  setQueries(queries: QueryList): void
  destroy(): void
}

export const QueriesObserver = TranslatingQueriesObserver as unknown as new (
  client: QueryClient,
  queries: QueryList,
) => QueriesObserver

/** Defaults go in first, so that a `networkMode` among them counts. */
export const toMutationOptions = (client: QueryClient, options: object): any =>
  withNetworkMode(client.defaultMutationOptions(toOptions(options)))

const translatedResults = new WeakMap<object, unknown>()

class TranslatingMutationObserver extends CurrentMutationObserver {
  readonly #client: QueryClient

  constructor(client: QueryClient, options: object) {
    super(client, toMutationOptions(client, options))
    this.#client = client
  }

  override setOptions(options: object): void {
    super.setOptions(toMutationOptions(this.#client, options))
  }

  override getCurrentResult(): any {
    const result = super.getCurrentResult()
    if (!translatedResults.has(result)) translatedResults.set(result, toMutationResult(result))
    return translatedResults.get(result)
  }
}

/** Runs and follows a mutation, with version 3's options and results. */
export type MutationObserver<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
> = Observer<MutationObserverResult<TData, TError, TVariables, TContext>> &
  Pick<MutationObserverResult<TData, TError, TVariables, TContext>, 'mutate' | 'reset'> & {
    setOptions(options: MutationObserverOptions<TData, TError, TVariables, TContext>): void
  }

export const MutationObserver = TranslatingMutationObserver as unknown as new <
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
>(
  client: QueryClient,
  options: MutationObserverOptions<TData, TError, TVariables, TContext>,
) => MutationObserver<TData, TError, TVariables, TContext>
