import type {
  DefinedInfiniteQueryObserverResult,
  DefinedQueryObserverResult,
  DistributiveOmit,
  InfiniteQueryObserverResult,
  MutationHookResult,
  MutationObserverResult,
  OutboxResult,
  PaginationResult,
  QueryObserverResult,
} from '@freshet/query-core'
import type { Ref } from 'vue'

type Action =
  | 'refetch'
  | 'fetchNextPage'
  | 'fetchPreviousPage'
  | 'mutate'
  | 'mutateAsync'
  | 'reset'
  | 'cancel'
  | 'fetchPage'
  | 'hasPage'
  | 'setDraft'
  | 'save'
  | 'discard'
  | 'resume'

/** Member by member, so that `reactive(result)` narrows on `status`. */
export type FieldRefs<TResult> = {
  [K in keyof TResult]: K extends Action ? TResult[K] : Readonly<Ref<TResult[K]>>
}

type QueryRefs<TResult> = FieldRefs<TResult> & {
  /** Resolves once the query has fresh data or has failed: for `<Suspense>` and server rendering. */
  suspense: () => Promise<TResult>
  /** The same fields as one reactive object, which narrows on `status`. */
  state: Readonly<TResult>
}

/** What `useQuery` gives. */
export type UseQueryReturnType<TData, TError> = QueryRefs<QueryObserverResult<TData, TError>>

/** What `useQuery` gives for a query with `initialData`. */
export type UseQueryDefinedReturnType<TData, TError> = QueryRefs<
  DefinedQueryObserverResult<TData, TError>
>

/** What `useInfiniteQuery` gives. */
export type UseInfiniteQueryReturnType<TData, TError> = QueryRefs<
  InfiniteQueryObserverResult<TData, TError>
>

/** What `useInfiniteQuery` gives for a query with `initialData`. */
export type UseInfiniteQueryDefinedReturnType<TData, TError> = QueryRefs<
  DefinedInfiniteQueryObserverResult<TData, TError>
>

/** What `usePagination` gives. */
export type UsePaginationReturnType<TData, TError> = QueryRefs<PaginationResult<TData, TError>>

/** A mutation's result, before its fields are made refs. */
export type MutationResult<TData, TError, TVariables, TOnMutateResult> = DistributiveOmit<
  MutationObserverResult<TData, TError, TVariables, TOnMutateResult>,
  'mutate' | 'reset'
>

/** What `useMutation` gives. */
export type UseMutationReturnType<
  TData,
  TError,
  TVariables,
  TOnMutateResult,
  TResult = MutationResult<TData, TError, TVariables, TOnMutateResult>,
> = FieldRefs<TResult> &
  Pick<
    MutationHookResult<TData, TError, TVariables, TOnMutateResult>,
    'mutate' | 'mutateAsync' | 'reset'
  >

/** What `useOutbox` gives. */
export type UseOutboxReturnType = FieldRefs<OutboxResult>
