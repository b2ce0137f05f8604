import type { RefetchOptions } from '../query/options'
import type { Trigger } from '../query/probe'
import type { AnyQuery } from '../query/query'
import { noop } from '../runtime/callbacks'
import { withEarlyDelivery } from '../runtime/earlyDelivery'
import { notifyManager } from '../runtime/notifyManager'
import { later } from '../runtime/turns'

/** Refetches the queries that can be. It does not wait for those that are paused. */
export function refetchAll(
  queries: AnyQuery[],
  { cancelRefetch = true, throwOnError }: RefetchOptions = {},
  trigger?: Trigger,
): Promise<void> {
  const fetches: Promise<unknown>[] = []
  let hasPaused = false
  notifyManager.batch(() => {
    for (const query of queries) {
      if (query.isDisabled() || query.isStatic()) continue
      const fetched = query.fetch(undefined, { cancelRefetch, trigger })
      if (query.state.fetchStatus === 'paused') hasPaused = true
      else fetches.push(throwOnError ? fetched : fetched.catch(noop))
    }
  })
  if (fetches.length) return withEarlyDelivery(Promise.all(fetches), noop)
  return later(Promise.resolve(), hasPaused ? 2 : 1)
}
