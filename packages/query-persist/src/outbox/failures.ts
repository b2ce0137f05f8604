import { onlineManager, type MutationOptions } from '@freshet/query-core'
import { allowsRetry, delayOf } from '@freshet/query-core/internal'

type Retrying = Pick<MutationOptions, 'retry' | 'retryDelay' | 'networkMode' | '_retryRules'>

/** The server has not looked at the write, or asks for it again later. */
const TRANSIENT_STATUSES = [408, 425, 429, 502, 503, 504]

/** `fetch` reports the network with a TypeError, as it does a bad header, so the words have to tell. */
const NETWORK_FAULT =
  /failed to fetch|fetch failed|load failed|network|connection|offline|terminated/i

const LONGEST_DELAY = 15_000

/** Whether a failure says nothing about the write itself. */
export function isTransientFailure(error: any): boolean {
  const status = error?.status ?? error?.response?.status
  if (typeof status === 'number' && status) return TRANSIENT_STATUSES.includes(status)
  if (error?.cause?.name === 'TypeError') return isTransientFailure(error.cause)
  return (
    !onlineManager.isOnline() ||
    /^(NetworkError|TimeoutError)$/.test(error?.name) ||
    /^(ERR_NETWORK|ECONN|ETIMEDOUT|ENOTFOUND|ENETUNREACH|EAI_AGAIN)/.test(error?.code) ||
    (error?.name === 'TypeError' && NETWORK_FAULT.test(error.message))
  )
}

/** Retries a transient failure for ever, and any other as the options say. */
export function retryingForEver(
  options: Retrying,
  isTransient: (error: unknown) => boolean,
  onRetry: (delay: number) => void,
): Retrying {
  const backoff = (failureCount: number): number =>
    Math.min(1000 * 2 ** failureCount, LONGEST_DELAY) * (0.5 + Math.random() / 2)
  const given = { ...options, retryDelay: options.retryDelay ?? backoff }
  const { retry = 0, retryDelay = 0 } = options._retryRules?.(given) ?? given
  // A night without a network must not use up the retries for other failures.
  let otherFailures = 0
  let delay = 0
  return {
    networkMode: options.networkMode,
    // Asked first, for each failure.
    retryDelay: (failureCount, error) => (delay = delayOf(retryDelay, failureCount, error)),
    retry(_, error) {
      const willRetry = isTransient(error) || allowsRetry(retry, otherFailures++, error)
      if (willRetry) onRetry(delay)
      return willRetry
    },
  }
}
