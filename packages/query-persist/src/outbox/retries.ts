import type { MutationOptions } from '@freshet/query-core'
import { allowsRetry, delayOf } from '@freshet/query-core/internal'

const LONGEST_DELAY = 15_000

const backoff = (failureCount: number): number =>
  Math.min(1000 * 2 ** failureCount, LONGEST_DELAY) * (0.5 + Math.random() / 2)

/** Gives the wait after each failure: a transient one is retried for ever, any other as the options say. */
export function retryDelays(
  options: MutationOptions<any, any, any, any>,
  isTransient: (error: unknown) => boolean,
): (error: unknown) => number | undefined {
  const given = { ...options, retryDelay: options.retryDelay ?? backoff }
  const { retry = 0, retryDelay = 0 } = options._retryRules?.(given) ?? given
  let failures = 0
  // A night without a network must not use up the retries for other failures.
  let otherFailures = 0
  return (error) => {
    const delay = delayOf(retryDelay, failures++, error)
    return isTransient(error) || allowsRetry(retry, otherFailures++, error) ? delay : undefined
  }
}
