import type {
  DataTag,
  DeclaredMutation,
  DefaultError,
  DistributiveOmit,
  InfiniteData,
  InfiniteQueryExecuteOptions,
  InfiniteQueryObserverOptions,
  MutationObserverOptions,
  MutationScope,
  QueryBooleanOption,
  QueryExecuteOptions,
  QueryKey,
  QueryKeyWithDataTag,
  PaginationOptions,
  QueryObserverOptions,
  WithInitialData,
  WithRequired,
} from '@freshet/query-core'
import type { MaybeRef, MaybeRefOrGetter } from 'vue'
import type { ShallowOption } from './bridge'
import type { MaybeRefDeep, UnwrappedKey } from './unwrap'

/** The key that the functions among the options are given. Theirs has no tag. */
type Key<TQueryKey> =
  TQueryKey extends DataTag<unknown, infer TData, infer TError>
    ? TQueryKey extends (infer TBare extends QueryKey) & DataTag<unknown, TData, TError>
      ? TBare
      : never
    : Extract<UnwrappedKey<TQueryKey>, QueryKey>

/** What `enabled` takes: also a ref or a getter. */
export type VueQueryEnabledOption<
  TQueryFnData = unknown,
  TError = DefaultError,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> =
  | MaybeRefOrGetter<boolean | undefined>
  | QueryBooleanOption<TQueryFnData, TError, TQueryData, Key<TQueryKey>>

/** The options that take a getter as well as a ref. */
interface Reactive<
  TQueryFnData,
  TError,
  TQueryData,
  TQueryKey extends QueryKey,
> extends ShallowOption {
  queryKey: MaybeRefOrGetter<TQueryKey>
  enabled?: VueQueryEnabledOption<TQueryFnData, TError, TQueryData, TQueryKey>
}

export type EachMaybeRef<TOptions> = { [K in keyof TOptions]: MaybeRef<TOptions[K]> }

type Rest<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Omit<
  QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, Key<TQueryKey>>,
  'queryKey' | 'enabled'
>

type InfiniteRest<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Omit<
  InfiniteQueryObserverOptions<TQueryFnData, TError, TData, Key<TQueryKey>, TPageParam>,
  'queryKey' | 'enabled'
>

/** What `usePagination` takes. */
export type UsePaginationOptions<
  TPage = unknown,
  TError = DefaultError,
  TData = TPage,
  TPageParam = number,
> = DistributiveOmit<PaginationOptions<TPage, TError, TData, TPageParam>, 'queryKey' | 'enabled'> &
  Reactive<TPage, TError, TPage, QueryKey>

type InfiniteOptions<
  TQueryFnData,
  TError,
  TData,
  TQueryKey extends QueryKey,
  TPageParam,
> = InfiniteRest<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  Reactive<TQueryFnData, TError, InfiniteData<TQueryFnData, TPageParam>, TQueryKey>

/** A query's options, with refs in none but `queryKey` and `enabled`. */
export type QueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Rest<TQueryFnData, TError, TData, TQueryData, TQueryKey> &
  Reactive<TQueryFnData, TError, TQueryData, TQueryKey>

/** What `useQuery` takes. */
export type UseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = MaybeRef<
  EachMaybeRef<Rest<TQueryFnData, TError, TData, TQueryData, TQueryKey>> &
    Reactive<TQueryFnData, TError, TQueryData, TQueryKey>
>

/** What `useInfiniteQuery` takes. */
export type UseInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = MaybeRef<
  UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
>

/** A query's options that may leave it without data at first. */
export type UndefinedInitialQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = EachMaybeRef<Rest<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>> &
  Reactive<TQueryFnData, TError, TQueryFnData, TQueryKey>

/** A query's options that give it data from the start. */
export type DefinedInitialQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey> &
  WithInitialData<TQueryFnData>

/** Declared options are typed as the client sees them, with their refs read. */
type Tagged<TOptions, TQueryKey, TData, TError> = Omit<TOptions, 'queryKey'> &
  QueryKeyWithDataTag<Key<TQueryKey>, TData, TError>

/** What `queryOptions` gives for options with no `initialData`. */
export type UndefinedInitialQueryOptionsWithDataTag<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Tagged<
  QueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>,
  TQueryKey,
  TQueryFnData,
  TError
>

/** What `queryOptions` gives for options with `initialData`. */
export type DefinedInitialQueryOptionsWithDataTag<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Tagged<
  QueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey> &
    WithInitialData<TQueryFnData>,
  TQueryKey,
  TQueryFnData,
  TError
>

/** An infinite query's options that may leave it without data at first. */
export type UndefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = EachMaybeRef<InfiniteRest<TQueryFnData, TError, TData, TQueryKey, TPageParam>> &
  Reactive<TQueryFnData, TError, InfiniteData<TQueryFnData, TPageParam>, TQueryKey>

/** An infinite query's options that give it data from the start. */
export type DefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  WithInitialData<InfiniteData<TQueryFnData, TPageParam>>

/** What `infiniteQueryOptions` gives for options with no `initialData`. */
export type UndefinedInitialDataInfiniteOptionsWithDataTag<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Tagged<
  InfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  TQueryKey,
  InfiniteData<TQueryFnData>,
  TError
>

/** What `infiniteQueryOptions` gives for options with `initialData`. */
export type DefinedInitialDataInfiniteOptionsWithDataTag<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Tagged<
  InfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    WithInitialData<InfiniteData<TQueryFnData, TPageParam>>,
  TQueryKey,
  InfiniteData<TQueryFnData>,
  TError
>

/** What `usePrefetchQuery` takes. */
export type UsePrefetchQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = EachMaybeRef<
  Omit<QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, Key<TQueryKey>>, 'queryKey'>
> & { queryKey: MaybeRefOrGetter<TQueryKey> }

/** What `usePrefetchInfiniteQuery` takes. */
export type UsePrefetchInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = EachMaybeRef<
  DistributiveOmit<
    InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, Key<TQueryKey>, TPageParam>,
    'queryKey'
  >
> & { queryKey: MaybeRefOrGetter<TQueryKey> }

/** The options of a mutation. */
export type MutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = MutationObserverOptions<TData, TError, TVariables, TOnMutateResult> & ShallowOption

type DeclaredMutationOptions<TData, TError, TVariables, TOnMutateResult> = DeclaredMutation<
  TData,
  TError,
  TVariables,
  TOnMutateResult
> & { shallow?: boolean }

/** What `useMutation` takes. */
export type UseMutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = MaybeRefOrGetter<
  EachMaybeRef<Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, 'scope'>> & {
    scope?: MaybeRefDeep<MutationScope | undefined>
  }
>

/**
 * Declares a query once, for composables and the client alike, with a key whose type knows the data.
 *
 * @example
 * const taskQuery = (id: Ref<number>) => queryOptions({ queryKey: ['task', id], queryFn: () => fetchTask(id.value) })
 */
export function queryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): DefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>
export function queryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): UndefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>
export function queryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: () => DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): () => DefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>
export function queryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: () => UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): () => UndefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>
export function queryOptions(options: unknown): unknown {
  return options
}

/** `queryOptions`, for an infinite query. */
export function infiniteQueryOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
): DefinedInitialDataInfiniteOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey, TPageParam>
export function infiniteQueryOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
): UndefinedInitialDataInfiniteOptionsWithDataTag<
  TQueryFnData,
  TError,
  TData,
  TQueryKey,
  TPageParam
>
export function infiniteQueryOptions(options: unknown): unknown {
  return options
}

/** Declares a mutation once, for `useMutation` and for filters. It returns its argument. */
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: () => WithRequired<
    MutationOptions<TData, TError, TVariables, TOnMutateResult>,
    'mutationKey'
  >,
): () => WithRequired<
  DeclaredMutationOptions<TData, TError, TVariables, TOnMutateResult>,
  'mutationKey'
>
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: () => Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>,
): () => Omit<DeclaredMutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: WithRequired<MutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>,
): WithRequired<DeclaredMutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>,
): Omit<DeclaredMutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions(options: unknown): unknown {
  return options
}
