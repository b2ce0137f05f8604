import type { Course } from './course'
import type { MutationFunctionContext } from './options'

/** Runs the closing callbacks. One that throws here fails the mutation. */
export async function announceSuccess(
  { mutation, skipsCallbacks }: Course,
  data: unknown,
  context: MutationFunctionContext,
): Promise<void> {
  if (skipsCallbacks) return
  const { variables, context: prepared } = mutation.state
  const { cache } = mutation
  for (const callback of [
    () => cache.config.onSuccess?.(data, variables, prepared, mutation, context),
    () => mutation.options.onSuccess?.(data, variables, prepared, context),
    () => cache.config.onSettled?.(data, null, variables, prepared, mutation, context),
    () => mutation.options.onSettled?.(data, null, variables, prepared, context),
  ]) {
    await mutation.act(callback)
  }
}

/** A callback that throws here neither hides the first error nor skips the other callbacks. */
export async function announceFailure(
  { mutation, skipsCallbacks }: Course,
  error: any,
  context: MutationFunctionContext,
): Promise<void> {
  if (skipsCallbacks) return
  const { variables, context: prepared } = mutation.state
  const { cache } = mutation
  for (const callback of [
    () => cache.config.onError?.(error, variables, prepared, mutation, context),
    () => mutation.options.onError?.(error, variables, prepared, context),
    () => cache.config.onSettled?.(undefined, error, variables, prepared, mutation, context),
    () => mutation.options.onSettled?.(undefined, error, variables, prepared, context),
  ]) {
    try {
      await mutation.act(callback)
    } catch (callbackError) {
      void Promise.reject(callbackError)
    }
  }
}
