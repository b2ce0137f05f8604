// A write may be sent, shown again or retried long after `mutate`, when reactive state has moved on.
import type { OutboxResult } from '../features/outbox/outboxObserver'
import type { OutboxWrite } from '../features/outbox/outboxWrite'
import type { MutationOptions } from '../mutation/options'
import { mutationSource } from './mutationSource'
import { outboxSource } from './outboxSource'
import type { SourceFactory } from './source'

type AnyOptions = MutationOptions<any, any, any, any>

/** Gives a value as it is now, without tracking it: the value itself, if nothing in it is reactive. */
type Keep = (value: any, options?: AnyOptions) => any

/** Layers are made again for a real id or a retry. Each reactive target is then what it was at first. */
function withFirstTargets(
  optimistic: NonNullable<AnyOptions['optimistic']>,
  keepTarget: Keep,
): AnyOptions['optimistic'] {
  const firstTargets: unknown[] = []
  return (variables, patch, context) => {
    let count = 0
    const patchFirst = (target: any, updater: any): void => {
      const kept = keepTarget(target)
      patch(kept === target ? target : (firstTargets[count++] ??= kept), updater)
    }
    // Entities find their write through a field of `patch`.
    optimistic(variables, Object.assign(patchFirst, patch), context)
  }
}

/** For bindings with reactive state: `mutationSource`, whose writes keep the variables and keys that they began with. */
export const keepingMutationSource =
  (keepVariables: Keep, keepTarget: Keep = keepVariables): SourceFactory<AnyOptions, any> =>
  (client, options) => {
    const source = mutationSource(client, options)
    const { mutate, mutateAsync } = source.getCurrentResult()

    const keeping = (start: typeof mutate) => (variables: unknown, callbacks: unknown) => {
      // First, as reading them may bring the options up to date.
      const kept = keepVariables(variables, client.defaultMutationOptions(options))
      const { optimistic, invalidates } = client.defaultMutationOptions(options)
      if (optimistic || invalidates) {
        // Anything else is left for the core to refuse.
        const keepAll = (targets: any): any =>
          Array.isArray(targets) ? targets.map((each) => keepTarget(each)) : targets
        source.setOptions(
          {
            ...options,
            optimistic: optimistic && withFirstTargets(optimistic, keepTarget),
            invalidates:
              typeof invalidates === 'function'
                ? (...args) => keepAll(invalidates(...args))
                : keepAll(invalidates),
          },
          undefined,
        )
      }
      return start(kept, callbacks)
    }
    const triggers = { mutate: keeping(mutate), mutateAsync: keeping(mutateAsync) }

    return {
      ...source,
      actions: ['mutate', 'mutateAsync', 'reset', 'cancel'],
      setOptions: (next, mode) => source.setOptions((options = next), mode),
      // The source makes each result for this hook alone.
      getCurrentResult: () => Object.assign(source.getCurrentResult(), triggers),
    }
  }

/** Gives the same answer for the same object, so that what has not changed keeps its identity. */
function memoized<T extends object>(change: (value: T) => T): (value: T) => T {
  const known = new WeakMap<T, T>()
  return (value) => known.get(value) ?? known.set(value, change(value)).get(value)!
}

/** For bindings with reactive state: `outboxSource`, whose `retry` keeps the variables that it is given. */
export const keepingOutboxSource =
  (keepVariables: Keep): SourceFactory<unknown, OutboxResult> =>
  (client) => {
    const source = outboxSource(client)
    const ofWrite = memoized<OutboxWrite>((write) => ({
      ...write,
      retry: (variables) => write.retry(keepVariables(variables, { durable: true })),
    }))
    const ofList = memoized<OutboxResult['failed']>((writes) => writes.map(ofWrite))
    const ofResult = memoized<OutboxResult>((result) => ({
      ...result,
      failed: ofList(result.failed),
    }))
    return { ...source, getCurrentResult: () => ofResult(source.getCurrentResult()) }
  }
