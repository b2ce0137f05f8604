import type { QueryClient } from '../client/queryClient'
import { MutationObserver, type MutationObserverOptions } from '../observers/mutationObserver'
import type {
  MutateFunction,
  MutateFunctionRest,
  MutateOptions,
  MutationObserverResult,
} from '../observers/mutationResult'
import { withCancel } from '../observers/resultOfMutation'
import { noop, shouldThrowError } from '../runtime/callbacks'
import { deliverEarly } from '../runtime/earlyDelivery'
import type { DefaultError } from '../runtime/register'
import type { Override, WithRequired } from '../runtime/typeOperators'
import type { Source } from './source'

/** A hook's `mutate`. A failure shows in the result alone. */
export type StartMutation<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = (...args: MutateFunctionRest<TData, TError, TVariables, TOnMutateResult>) => void

/** What every binding's mutation hook gives. */
export type MutationHookResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
  TOnMutateResult = unknown,
> = Override<
  MutationObserverResult<TData, TError, TVariables, TOnMutateResult>,
  { mutate: StartMutation<TData, TError, TVariables, TOnMutateResult> }
> & {
  /** `mutate`, with a promise that rejects if the mutation fails. */
  mutateAsync: MutateFunction<TData, TError, TVariables, TOnMutateResult>
}

type AnyOptions = MutationObserverOptions<any, any, any, any>

/** For bindings: the latest mutation that a hook started. */
export function mutationSource(
  client: QueryClient,
  options: AnyOptions,
): WithRequired<Source<AnyOptions, any>, 'errorToThrow'> {
  const observer = new MutationObserver(client, options)
  let wasSubscribed = false
  let observed: unknown
  let result: unknown

  function start(variables: unknown, callbacks?: MutateOptions<any, any, any>): Promise<unknown> {
    // A call's callbacks are dropped once its component has gone, but this one never had any.
    const unsubscribe = !wasSubscribed && observer.subscribe(() => {})
    const outcome = observer.mutate(variables, callbacks)
    if (unsubscribe) observer.whenFinished(unsubscribe)
    return outcome
  }
  const triggers: Record<string, (...args: Parameters<typeof start>) => unknown> = {
    mutate: (...args) => void start(...args).catch(noop),
    mutateAsync(...args) {
      const outcome = start(...args)
      observer.whenFinished(() => deliverEarly(0))
      return outcome
    },
  }

  return {
    setOptions: (next) => observer.setOptions(next),
    subscribe(listener) {
      wasSubscribed = true
      return observer.subscribe(listener)
    },
    getCurrentResult() {
      const current = observer.getCurrentResult()
      if (current !== observed)
        result = withCancel(Object.assign({}, (observed = current), triggers), observer.cancel)
      return result
    },
    errorToThrow() {
      const { isError, error } = observer.getCurrentResult()
      return isError && shouldThrowError(observer.options.throwOnError, [error])
        ? { error }
        : undefined
    },
  }
}
