import { callGuarded } from '@freshet/query-core/internal'
import { flushSync, tick } from 'svelte'
import { run as runInEffect } from 'svelte/legacy'
import { createSubscriber } from 'svelte/reactivity'

/**
 * Makes an effect, if there is one to own it, such as an `$effect.root`. Without the compiler,
 * Svelte has no other way to make one, and none to ask but to try.
 */
export function runIfOwned(effect: () => void): void {
  let hasRun = false
  try {
    runInEffect(() => ((hasRun = true), effect()))
  } catch (error) {
    if (hasRun) throw error
  }
}

/** Gives the function that throws the error of the moment, if any, to the component's boundary. */
export function throwToBoundary(getFailure: () => { error: unknown } | undefined): () => void {
  let wake: (() => void) | undefined
  let last: { error: unknown } | undefined
  let isDue = false
  const track = createSubscriber((update) => void (wake = update))
  runIfOwned(() => {
    track()
    if (!isDue) return
    isDue = false
    throw last!.error
  })
  function throwNow(): void {
    const failure = getFailure()
    if (!failure || (last && last.error === failure.error)) return
    last = failure
    isDue = true
    callGuarded(() => flushSync(() => wake?.()))
    // A flush that has thrown leaves tasks in Svelte's queue, and no later update would start.
    flushSync()
  }
  // In an update of its own: with no boundary it is only reported, and the page goes on.
  return () => void (getFailure() && tick().then(throwNow))
}
