import { onlineManager, type MutationOptions } from '@freshet/query-core'

type Retrying = Pick<MutationOptions, 'retry' | 'retryDelay' | 'networkMode' | '_retryRules'>

/** The server has not looked at the write, or asks for it again later. */
const TRANSIENT_STATUSES = [408, 425, 429, 502, 503, 504]

/** `fetch` reports the network with a TypeError, and so do these faults of the app's own code. */
const PROGRAMMING_FAULT = /undefined|null|is not (a |iterable)|circular|cyclic|BigInt/i

const LONGEST_DELAY = 15_000

/** Whether a failure says nothing about the write itself. */
export function isTransientFailure(error: any): boolean {
  const status = error?.status ?? error?.response?.status
  if (typeof status === 'number' && status) return TRANSIENT_STATUSES.includes(status)
  if (error?.name === 'TypeError') return !!error.cause || !PROGRAMMING_FAULT.test(error.message)
  return (
    !onlineManager.isOnline() ||
    /^(NetworkError|TimeoutError)$/.test(error?.name) ||
    /^(ERR_NETWORK|ECONN|ETIMEDOUT|ENOTFOUND|ENETUNREACH|EAI_AGAIN)/.test(error?.code) ||
    isCausedByNetwork(error?.cause)
  )
}

const isCausedByNetwork = (cause: any): boolean =>
  cause?.name === 'TypeError' && isTransientFailure(cause)

/** Retries a transient failure for ever, and any other as the options say. */
export function retryingForEver(
  options: Retrying,
  isTransient: (error: unknown) => boolean,
  onRetry: () => void,
): Retrying {
  const backoff = (failureCount: number): number =>
    Math.min(1000 * 2 ** failureCount, LONGEST_DELAY) * (0.5 + Math.random() / 2)
  const given = { ...options, retryDelay: options.retryDelay ?? backoff }
  const { retry = 0, retryDelay } = options._retryRules?.(given) ?? given
  // A night without a network must not use up the retries for other failures.
  let otherFailures = 0
  const isWanted = (error: Error): boolean =>
    typeof retry === 'function'
      ? retry(otherFailures++, error)
      : retry === true || otherFailures++ < +retry
  return {
    networkMode: options.networkMode,
    retryDelay,
    retry(_, error) {
      const willRetry = isTransient(error) || isWanted(error)
      if (willRetry) onRetry()
      return willRetry
    },
  }
}
