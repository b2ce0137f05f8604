import type { MutationObserverOptions } from './mutationObserver'

// `Required`, as an option's type would otherwise hold the `undefined` that
// `exactOptionalPropertyTypes` refuses.
type Reading<TData, TError, TVariables, TOnMutateResult> = Required<
  MutationObserverOptions<NoInfer<TData>, NoInfer<TError>, TVariables, NoInfer<TOnMutateResult>>
>

/**
 * Mutation options as a helper gives them. TypeScript also infers from the place that a result goes
 * to, and would take the `null` of `error: TError | null` there for the error's whole type, and
 * `undefined` for the data's. So the callbacks that have such a parameter take no part in inference.
 */
export interface DeclaredMutation<
  TData,
  TError,
  TVariables,
  TOnMutateResult,
> extends MutationObserverOptions<TData, TError, TVariables, TOnMutateResult> {
  optimistic?: Reading<TData, TError, TVariables, TOnMutateResult>['optimistic']
  invalidates?: Reading<TData, TError, TVariables, TOnMutateResult>['invalidates']
  // The last form of the error that is met wins. With this first, an app never sees `NoInfer<Error>`.
  throwOnError?: Reading<TData, TError, TVariables, TOnMutateResult>['throwOnError']
  onError?: Required<
    MutationObserverOptions<TData, TError, TVariables, NoInfer<TOnMutateResult>>
  >['onError']
  onSettled?: Reading<TData, TError, TVariables, TOnMutateResult>['onSettled']
}
