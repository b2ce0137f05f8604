import type { AnyDataTag, QueryKey, QueryKeyWithDataTag, SecondTag } from '../../keys/key'
import type { DeclaredMutation } from '../../observers/declaredMutation'
import type { MutationObserverOptions } from '../../observers/mutationObserver'
import type {
  InfiniteQueryObserverOptions,
  QueryObserverOptions,
} from '../../observers/observerOptions'
import type { InitialDataFunction } from '../../query/options'
import type { InfiniteData } from '../../query/pages'
import type { QueryFunction } from '../../query/queryFunction'
import type { DefaultError } from '../../runtime/register'
import type { NonUndefinedGuard, WithRequired } from '../../runtime/typeOperators'

/** Options that give a query data from the start. */
export interface WithInitialData<TData> {
  initialData: NonUndefinedGuard<TData> | (() => NonUndefinedGuard<TData>)
}

/** Options that may leave a query without data at first. */
export interface MaybeInitialData<TData> {
  initialData?: NonUndefinedGuard<TData> | InitialDataFunction<NonUndefinedGuard<TData>> | undefined
}

/** Options whose `queryFn` is not `skipToken`. */
export type WithoutSkipToken<
  TOptions,
  TQueryFnData,
  TQueryKey extends QueryKey,
  TPageParam = never,
> = Omit<TOptions, 'queryFn'> & {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>
}

// Exported so that an app's declaration files can name what the helpers return.
/** What `queryOptions` takes and gives. */
export type DeclaredQuery<TQueryFnData, TError, TData, TQueryKey extends QueryKey> = Omit<
  QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>,
  'suspense'
>

/** What `infiniteQueryOptions` takes and gives. */
export type DeclaredInfiniteQuery<
  TQueryFnData,
  TError,
  TData,
  TQueryKey extends QueryKey,
  TPageParam,
> = Omit<
  InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  'suspense'
>

export type DeclaredKey<TQueryKey extends QueryKey, TData, TError> = QueryKeyWithDataTag<
  TQueryKey,
  TData,
  TError
> &
  (TQueryKey extends AnyDataTag ? { queryKey: SecondTag<TQueryKey> } : unknown)

/** Types Solid's `reconcile` by the data of the query that is being declared. */
type ForData<TExtra, TData> = 'reconcile' extends keyof TExtra
  ? Omit<TExtra, 'reconcile'> & {
      reconcile?: string | false | NoInfer<(oldData: TData | undefined, newData: TData) => TData>
    }
  : TExtra

/** The type of `queryOptions`, in a binding that adds the options `TExtra`. */
export interface QueryOptionsHelper<TExtra = unknown> {
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: WithoutSkipToken<
      DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
      TQueryFnData,
      TQueryKey
    > &
      WithInitialData<TQueryFnData> &
      ForData<TExtra, TData>,
  ): WithoutSkipToken<
    DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
    TQueryFnData,
    TQueryKey
  > &
    WithInitialData<TQueryFnData> &
    TExtra &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: WithoutSkipToken<
      DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
      TQueryFnData,
      TQueryKey
    > &
      ForData<TExtra, TData>,
  ): WithoutSkipToken<
    DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
    TQueryFnData,
    TQueryKey
  > &
    TExtra &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
      WithInitialData<TQueryFnData> &
      ForData<TExtra, TData>,
  ): DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
    WithInitialData<TQueryFnData> &
    TExtra &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> & ForData<TExtra, TData>,
  ): DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
    TExtra &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
}

/** The type of `infiniteQueryOptions`, in a binding that adds the options `TExtra`. */
export interface InfiniteQueryOptionsHelper<TExtra = unknown> {
  <
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
      WithInitialData<InfiniteData<TQueryFnData, TPageParam>> &
      ForData<TExtra, TData>,
  ): DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    WithInitialData<InfiniteData<TQueryFnData, TPageParam>> &
    TExtra &
    DeclaredKey<TQueryKey, InfiniteData<TQueryFnData>, TError>
  <
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: WithoutSkipToken<
      DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryFnData,
      TQueryKey,
      TPageParam
    > &
      ForData<TExtra, TData>,
  ): WithoutSkipToken<
    DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    TQueryFnData,
    TQueryKey,
    TPageParam
  > &
    TExtra &
    DeclaredKey<TQueryKey, InfiniteData<TQueryFnData>, TError>
  <
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
      ForData<TExtra, TData>,
  ): DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    TExtra &
    DeclaredKey<TQueryKey, InfiniteData<TQueryFnData>, TError>
}

/**
 * Declares a query once, for hooks, observers and the client alike. It returns its argument, with a
 * key whose type knows the data.
 *
 * @example
 * const taskQuery = (id: number) => queryOptions({ queryKey: ['task', id], queryFn: () => fetchTask(id) })
 * client.getQueryData(taskQuery(7).queryKey) // Task | undefined
 */
export const queryOptions: QueryOptionsHelper = (options: any) => options

/** `queryOptions`, for an infinite query. */
export const infiniteQueryOptions: InfiniteQueryOptionsHelper = (options: any) => options

/**
 * Declares a mutation once, for hooks and for filters. It returns its argument.
 *
 * @example
 * const saveTask = mutationOptions({ mutationKey: ['saveTask'], mutationFn: putTask })
 */
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: WithRequired<
    MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>,
    'mutationKey'
  >,
): WithRequired<DeclaredMutation<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: Omit<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>,
): Omit<DeclaredMutation<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions(options: unknown): unknown {
  return options
}
