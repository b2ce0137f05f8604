import type { QueryClient } from '@freshet/query-core/lite'
import { adviseOnMutation } from './advice'
import type { UseMutationOptions } from './mutationTypes'
import type { Store } from './store'

type Options = UseMutationOptions<any, any, any>

/** The client's declaration leaves this out. `write` is to resolve once its callbacks have run. */
type Sender = QueryClient & { whenOnline(write: () => Promise<void>): void }

/** Starts one hook's mutations, and follows the latest. */
export function observeMutations(client: QueryClient, options: Options): Store {
  /** Stands for the latest call, which takes the newest callbacks. Earlier ones keep what they had. */
  let latest = { options }
  let result: unknown
  let listener: (() => void) | undefined

  const show = (
    status: string,
    variables?: unknown,
    data?: unknown,
    error: unknown = null,
  ): void => {
    result = {
      status,
      data,
      error,
      isPending: status === 'pending',
      isSuccess: status === 'success',
      isError: status === 'error',
      variables,
      mutate,
      mutateAsync,
      reset,
    }
    listener?.()
  }

  const mutateAsync = (variables: unknown, callbacks?: object): Promise<unknown> =>
    new Promise((resolve, reject) => {
      adviseOnMutation(callbacks, true)
      const call = (latest = { ...latest })
      // A write goes where it was meant to, whatever is rendered next.
      const { mutationFn } = call.options
      show('pending', variables)
      ;(client as Sender).whenOnline(async () => {
        try {
          const data = await mutationFn(variables)
          // One that throws fails the mutation.
          await call.options.onSuccess?.(data, variables)
          await call.options.onSettled?.(data, null, variables)
          if (call === latest) show('success', variables, data)
          resolve(data)
        } catch (error) {
          // One that throws neither hides the first error nor skips the other.
          try {
            await call.options.onError?.(error, variables)
          } catch (error) {
            console.error(error)
          }
          try {
            await call.options.onSettled?.(undefined, error, variables)
          } catch (error) {
            console.error(error)
          }
          if (call === latest) show('error', variables, undefined, error)
          reject(error)
        }
      })
    })

  const mutate = (variables: unknown, callbacks?: object): void => {
    adviseOnMutation(callbacks, true)
    mutateAsync(variables).catch(() => {})
  }

  const reset = (): void => {
    latest = { ...latest }
    show('idle')
  }

  reset()
  return {
    getCurrentResult: () => result,
    resultWith: () => result,
    setOptions(next: Options) {
      adviseOnMutation(next)
      latest.options = next
    },
    subscribe(next) {
      listener = next
      return () => (listener = undefined)
    },
  }
}
