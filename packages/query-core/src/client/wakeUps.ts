import type { AnyMutation } from '../mutation/mutation'
import { focusManager } from '../runtime/focusManager'
import { onlineManager } from '../runtime/onlineManager'
import { timeoutManager } from '../runtime/timeoutManager'
import type { QueryClient } from './queryClient'

/** How long reads wait for durable writes that neither end nor fail. */
const LONGEST_WAIT = 10_000

const isDurable = ({ options }: AnyMutation): boolean => !!options.durable

const isStuck = (mutation: AnyMutation): boolean =>
  isDurable(mutation) && (mutation.state.failureCount > 0 || !!mutation.course?.awaitsDefaults)

/** A durable write may be retried for days, and must not hold back the reads that it has no part in. */
function resumeWrites(client: QueryClient): Promise<unknown> {
  const resumed = client.resumePausedMutations()
  const cache = client.getMutationCache()
  const pending = cache.findAll({ status: 'pending' })
  if (!pending.some(isDurable)) return resumed
  return new Promise<void>((resolve) => {
    if (pending.some(isStuck)) return resolve()
    const timer = timeoutManager.setTimeout(end, LONGEST_WAIT)
    const stop = cache.subscribe(
      ({ mutation }) => mutation?.course?.awaitsOutcome && isStuck(mutation) && end(),
    )
    resumed.then(end, end)
    function end(): void {
      timeoutManager.clearTimeout(timer)
      resolve(stop())
    }
  })
}

/** Resumes and refetches on focus and when the network returns, until the result is called. */
export function wakeOnReturn(client: QueryClient): () => void {
  // Writes go first, so that the refetches see them.
  const wake = (event: 'onFocus' | 'onOnline') => async (isBack: boolean) => {
    if (!isBack) return
    await resumeWrites(client)
    client.getQueryCache()[event]()
  }
  const stops = [focusManager.subscribe(wake('onFocus')), onlineManager.subscribe(wake('onOnline'))]
  return () => stops.forEach((stop) => stop())
}
