import { later } from '../runtime/turns'
import type { Course } from './course'
import type { MutationFunctionContext } from './options'

type Callbacks = Array<() => unknown>

/** Each missing callback still takes a promise turn: these three, and that of the `await`. */
const NONE: Callbacks = [() => later(Promise.resolve(), 3)]

/** The closing callbacks, in their order. Each is looked up when its time comes. */
export function successCallbacks(
  { mutation, skipsCallbacks }: Course,
  data: unknown,
  context: MutationFunctionContext,
): Callbacks {
  if (skipsCallbacks) return []
  const { variables, context: prepared } = mutation.state
  const { cache, options } = mutation
  if (!(cache.config.onSuccess ?? cache.config.onSettled ?? options.onSuccess ?? options.onSettled))
    return NONE
  return [
    () => cache.config.onSuccess?.(data, variables, prepared, mutation, context),
    () => mutation.options.onSuccess?.(data, variables, prepared, context),
    () => cache.config.onSettled?.(data, null, variables, prepared, mutation, context),
    () => mutation.options.onSettled?.(data, null, variables, prepared, context),
  ]
}

export function failureCallbacks(
  { mutation, skipsCallbacks }: Course,
  error: any,
  context: MutationFunctionContext,
): Callbacks {
  if (skipsCallbacks) return []
  const { variables, context: prepared } = mutation.state
  const { cache } = mutation
  return [
    () => cache.config.onError?.(error, variables, prepared, mutation, context),
    () => mutation.options.onError?.(error, variables, prepared, context),
    () => cache.config.onSettled?.(undefined, error, variables, prepared, mutation, context),
    () => mutation.options.onSettled?.(undefined, error, variables, prepared, context),
  ]
}
