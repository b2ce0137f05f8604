import type {
  DefaultError,
  MutationObserverOptions,
  OmitKeyof,
  WithRequired,
} from '@freshet/query-core'

export interface UseMutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> extends OmitKeyof<
  MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>,
  '_defaulted'
> {}

export type AnyUseMutationOptions = UseMutationOptions<any, any, any, any>

/**
 * Declares a mutation once, for `useMutation` and for filters. It returns its argument.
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
    UseMutationOptions<TData, TError, TVariables, TOnMutateResult>,
    'mutationKey'
  >,
): WithRequired<UseMutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: Omit<UseMutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>,
): Omit<UseMutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
export function mutationOptions(options: unknown): unknown {
  return options
}
