import type { DefaultError, MutationObserverOptions } from '@freshet/query-core'

/** What `useMutation` takes. */
export type UseMutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>
/** `UseMutationOptions` for any data, error and key. */
export type AnyUseMutationOptions = UseMutationOptions<any, any, any, any>

export type {
  MutateFunction as UseMutateAsyncFunction,
  MutationHookResult as UseBaseMutationResult,
  MutationHookResult as UseMutationResult,
  StartMutation as UseMutateFunction,
} from '@freshet/query-core'
