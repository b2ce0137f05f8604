import type { MutationOptions } from '../mutation/options'
import type { MutationState, MutationStatus } from '../mutation/state'
import type { DefaultError } from '../runtime/register'

/** Callbacks for one call of `mutate`. They only run for the latest call, and while subscribed. */
export type MutateOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = Pick<
  MutationOptions<TData, TError, TVariables, TOnMutateResult | undefined>,
  'onSuccess' | 'onError' | 'onSettled'
>

/** The arguments of `mutate`. The variables may be left out where `undefined` would do. */
export type MutateFunctionRest<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = undefined extends TVariables
  ? [variables?: TVariables, options?: MutateOptions<TData, TError, TVariables, TOnMutateResult>]
  : [variables: TVariables, options?: MutateOptions<TData, TError, TVariables, TOnMutateResult>]

/** Starts a mutation, and gives a promise of its data. */
export type MutateFunction<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = (...args: MutateFunctionRest<TData, TError, TVariables, TOnMutateResult>) => Promise<TData>

/** The fields that a result has whatever its status. */
interface Fields<TData, TError, TVariables, TOnMutateResult> extends Omit<
  MutationState<TData, TError, TVariables, TOnMutateResult>,
  'status' | 'data' | 'error' | 'variables'
> {
  mutate: MutateFunction<TData, TError, TVariables, TOnMutateResult>
  /** Goes back to idle. A mutation that is running carries on, unobserved. */
  reset: () => void
  /** Cancels the latest mutation and goes back to idle, unless the server has answered already. */
  cancel: () => void
}

/** The fields that the status decides. */
interface Phase<TStatus extends MutationStatus, TData, TError, TVariables> {
  status: TStatus
  data: TData
  error: TError
  variables: TVariables
  isIdle: TStatus extends 'idle' ? true : false
  isPending: TStatus extends 'pending' ? true : false
  isSuccess: TStatus extends 'success' ? true : false
  isError: TStatus extends 'error' ? true : false
}

/** The fields of a mutation's result, in any state. */
export interface MutationObserverBaseResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>
  extends
    Fields<TData, TError, TVariables, TOnMutateResult>,
    Phase<MutationStatus, TData | undefined, TError | null, TVariables | undefined> {}

/** The result of a mutation that has not been called, or has been reset. */
export interface MutationObserverIdleResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>
  extends
    Fields<TData, TError, TVariables, TOnMutateResult>,
    Phase<'idle', undefined, null, undefined> {}

/** The result of a mutation that is pending. */
export interface MutationObserverLoadingResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>
  extends
    Fields<TData, TError, TVariables, TOnMutateResult>,
    Phase<'pending', undefined, null, TVariables> {}

/** The result of a mutation that has failed. */
export interface MutationObserverErrorResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>
  extends
    Fields<TData, TError, TVariables, TOnMutateResult>,
    Phase<'error', undefined, TError, TVariables> {}

/** The result of a mutation that has succeeded. */
export interface MutationObserverSuccessResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>
  extends
    Fields<TData, TError, TVariables, TOnMutateResult>,
    Phase<'success', TData, null, TVariables> {}

/** Testing `status`, or a flag such as `isSuccess`, narrows `data`, `error` and `variables`. */
export type MutationObserverResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> =
  | MutationObserverIdleResult<TData, TError, TVariables, TOnMutateResult>
  | MutationObserverLoadingResult<TData, TError, TVariables, TOnMutateResult>
  | MutationObserverErrorResult<TData, TError, TVariables, TOnMutateResult>
  | MutationObserverSuccessResult<TData, TError, TVariables, TOnMutateResult>
