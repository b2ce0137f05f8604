import { noop } from '../runtime/callbacks'
import { withEarlyDelivery } from '../runtime/earlyDelivery'
import type { MutationObserver } from './mutationObserver'
import type { MutateFunction, MutateFunctionRest } from './mutationResult'

/** For bindings: the two ways in which a mutation hook starts a mutation. */
export function mutationTriggers<TData, TError, TVariables, TOnMutateResult>(
  observer: MutationObserver<TData, TError, TVariables, TOnMutateResult>,
): {
  /** A failure shows in the result alone. */
  mutate: (...args: MutateFunctionRest<TData, TError, TVariables, TOnMutateResult>) => void
  mutateAsync: MutateFunction<TData, TError, TVariables, TOnMutateResult>
} {
  const start: MutateFunction<TData, TError, TVariables, TOnMutateResult> = (
    ...[variables, options]
  ) => observer.mutate(variables as TVariables, options)
  return {
    mutate: (...args) => void start(...args).catch(noop),
    mutateAsync: (...args) => withEarlyDelivery(start(...args)),
  }
}
