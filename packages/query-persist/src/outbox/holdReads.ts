import type { QueryClient } from '@freshet/query-core'
import type { AnyMutation, PersistencePort } from '@freshet/query-core/internal'

/** How long reads wait for durable writes that neither end nor fail. */
const LONGEST_WAIT = 10_000

/** A durable write may be retried for days, and must not hold back the reads that it has no part in. */
export function untilDoneOrStuck(
  client: QueryClient,
  port: PersistencePort,
  resumed: Promise<unknown>,
): Promise<unknown> {
  const cache = client.getMutationCache()
  const durable = cache.findAll({
    status: 'pending',
    predicate: ({ options }) => !!options.durable,
  })
  function isStuck(mutation: AnyMutation | undefined): boolean {
    if (!mutation?.options.durable || mutation.state.status !== 'pending') return false
    return mutation.state.failureCount > 0 || port.courseOf(mutation).awaitsDefaults
  }
  if (!durable.length) return resumed
  if (durable.some(isStuck)) return Promise.resolve()
  return new Promise<void>((resolve) => {
    const timer = setTimeout(end, LONGEST_WAIT)
    const stop = cache.subscribe(({ mutation }) => isStuck(mutation) && end())
    resumed.then(end, end)
    function end(): void {
      clearTimeout(timer)
      resolve(stop())
    }
  })
}
