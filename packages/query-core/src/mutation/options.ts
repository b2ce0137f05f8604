import type { QueryClient } from '../client/queryClient'
import type { InvalidateQueryFilters } from '../client/fetchOptions'
import type { InferDataFromTag, MutationKey, QueryKey } from '../keys/key'
import type { QueryFilters } from '../query/filters'
import type { DefaultError, Registered } from '../runtime/register'
import type { RetryOptions } from '../runtime/retryLoop'

/** Whatever an app attaches to a mutation, for its function and the cache's callbacks. */
export type MutationMeta = Registered<'mutationMeta', Record<string, unknown>>

/** Mutations with the same scope id run one at a time, in order. */
export interface MutationScope {
  id: string
}

/** What a mutation's function and callbacks are given last. */
export interface MutationFunctionContext {
  client: QueryClient
  meta: MutationMeta | undefined
  mutationKey?: MutationKey
  /** Aborts when the mutation is cancelled. */
  readonly signal: AbortSignal
  /** Names this call of `mutate`, and is the same for every retry, so a server can ignore repeats. */
  readonly idempotencyKey: string
}

/**
 * Gives a query's data with one write in it. It must be pure, as it runs again whenever what lies
 * below changes. `result` is what the mutation function gave, once it has succeeded.
 */
export type LayerUpdater<TQueryData, TResult> = (
  data: TQueryData,
  result: TResult | undefined,
) => TQueryData | undefined

/** Lays a write over the query with exactly this key, or over every query that meets the filters. */
export interface Patch<TResult = unknown> {
  <TQueryData = unknown, TTaggedQueryKey extends QueryKey = QueryKey>(
    target: TTaggedQueryKey | (Omit<QueryFilters, 'queryKey'> & { queryKey?: TTaggedQueryKey }),
    updater: LayerUpdater<InferDataFromTag<TQueryData, TTaggedQueryKey>, TResult>,
  ): void
}

/** Queries to invalidate: each is the start of a key, or filters. */
export type InvalidationTargets = ReadonlyArray<QueryKey | InvalidateQueryFilters>

/** Sends a write, and gives the server's answer. It throws on failure. */
export type MutationFunction<TData = unknown, TVariables = unknown> = (
  variables: TVariables,
  context: MutationFunctionContext,
) => Promise<TData>

/** A mutation stays pending until the promises that its callbacks return have settled. */
export interface MutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> extends RetryOptions<TError> {
  mutationFn?: MutationFunction<TData, TVariables>
  /** Names the mutation, for filters and `setMutationDefaults`. */
  mutationKey?: MutationKey
  /**
   * Shows the write at once, as layers over the queries that it patches. If the mutation fails, its
   * layers alone are taken away.
   *
   * @example
   * optimistic: ({ id }, patch) =>
   *   patch(postQuery(id).queryKey, (post) => ({ ...post, likes: post.likes + 1 }))
   */
  optimistic?: (
    variables: TVariables,
    patch: Patch<TData>,
    context: MutationFunctionContext,
  ) => void
  /** Invalidated on success and on failure. Overlapping mutations share one refetch. */
  invalidates?:
    | InvalidationTargets
    | ((variables: TVariables, result: TData | undefined) => InvalidationTargets)
  /** Milliseconds in which `cancel` can still keep the mutation from being sent. The default is 0. */
  undoTimeout?: number
  /**
   * Has `persistClient` store the mutation until the server accepts it or it is discarded, and send it
   * after a reload with the defaults for its key. They go one at a time, unless their scopes differ.
   */
  durable?: boolean
  /**
   * False keeps the layers of a failed mutation until it is retried or discarded, as a chat shows a
   * message that was not sent. The default is true.
   */
  rollbackOnError?: boolean
  /** Runs first. The other callbacks are given what it returns. */
  onMutate?: (
    variables: TVariables,
    context: MutationFunctionContext,
  ) => Promise<TOnMutateResult> | TOnMutateResult
  onSuccess?: (
    data: TData,
    variables: TVariables,
    onMutateResult: TOnMutateResult,
    context: MutationFunctionContext,
  ) => unknown
  onError?: (
    error: TError,
    variables: TVariables,
    onMutateResult: TOnMutateResult | undefined,
    context: MutationFunctionContext,
  ) => unknown
  onSettled?: (
    data: TData | undefined,
    error: TError | null,
    variables: TVariables,
    onMutateResult: TOnMutateResult | undefined,
    context: MutationFunctionContext,
  ) => unknown
  /** Milliseconds that an unobserved mutation is kept. The default is 5 minutes; on a server, for ever. */
  gcTime?: number
  /** Mutations with the same scope id run one at a time, in order. */
  scope?: MutationScope
  meta?: MutationMeta
  /** Set by the client on options that already include its defaults. */
  _defaulted?: boolean
  /** @internal Names the draft that it saves, whose next save replaces it if it fails. */
  _savesDraft?: string
}
