import type { QueryStatus } from '../query/state'

/** The fields of a query's result that its phase decides. */
export interface AnyPhase<TData, TError> {
  data: TData | undefined
  error: TError | null
  status: QueryStatus
  isError: boolean
  /** There is no data yet. */
  isPending: boolean
  /** There is no data yet, and a fetch is under way. */
  isLoading: boolean
  /** The first load failed. */
  isLoadingError: boolean
  /** A refetch failed, and the older data is still there. */
  isRefetchError: boolean
  isSuccess: boolean
  isPlaceholderData: boolean
}

type Flag = Exclude<keyof AnyPhase<never, never>, 'data' | 'error' | 'status'>

/** A phase in which the flags `TSet` are true, `TOpen` may be either, and the rest are false. */
type Phase<TStatus, TData, TError, TSet extends Flag, TOpen extends Flag = never> = {
  data: TData
  error: TError
  status: TStatus
} & { [F in Flag]: F extends TSet ? true : F extends TOpen ? boolean : false }

export type PendingPhase = Phase<'pending', undefined, null, 'isPending', 'isLoading'>
export type LoadingPhase = Phase<'pending', undefined, null, 'isPending' | 'isLoading'>
export type LoadingErrorPhase<TError> = Phase<
  'error',
  undefined,
  TError,
  'isError' | 'isLoadingError'
>
export type RefetchErrorPhase<TData, TError> = Phase<
  'error',
  TData,
  TError,
  'isError' | 'isRefetchError'
>
export type SuccessPhase<TData> = Phase<'success', TData, null, 'isSuccess'>
export type PlaceholderPhase<TData> = Phase<
  'success',
  TData,
  null,
  'isSuccess' | 'isPlaceholderData'
>
