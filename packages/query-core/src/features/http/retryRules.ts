import { jitteredBackoff } from '../../runtime/jitteredBackoff'
import { allowsRetry, delayOf, type RetryOptions } from '../../runtime/retryLoop'
import { HttpError } from './httpError'
import { isNotSent } from './notSent'
import { requestedWait } from './retryAfter'

type Options = RetryOptions<any>
type GivenSignal = RequestInit['signal']

const DEFAULT_RETRIES = 3

/** Five minutes. Nobody watches a spinner for longer, so a server that asks for more gets no retry. */
const LONGEST_WAIT = 300_000

const statusOf = (error: unknown): number | undefined =>
  error instanceof HttpError ? error.status : undefined

const waitAfter = (error: unknown): number =>
  error instanceof HttpError ? requestedWait(error.headers) : 0

function mayPass(error: unknown): boolean {
  const status = statusOf(error)
  if (status === undefined) return !isNotSent(error)
  return (status >= 500 || status === 408 || status === 429) && waitAfter(error) <= LONGEST_WAIT
}

/** The app's own `retry` and `retryDelay` count, within what HTTP allows. */
function withinHttp(
  { retry, retryDelay = jitteredBackoff }: Options,
  signal: GivenSignal,
  retriesUnasked: (error: unknown) => boolean,
): Options {
  function isWanted(failureCount: number, error: unknown): boolean {
    if (retry === undefined) return failureCount < DEFAULT_RETRIES && retriesUnasked(error)
    return allowsRetry(retry, failureCount, error)
  }
  return {
    retry: (failureCount, error) =>
      !signal?.aborted && mayPass(error) && isWanted(failureCount, error),
    retryDelay: (failureCount, error) =>
      Math.max(delayOf(retryDelay, failureCount, error), waitAfter(error)),
  }
}

export const rulesForReads = (options: Options, signal: GivenSignal): Options =>
  withinHttp(options, signal, () => true)

/** Any other failure may have come after the write, and the server may ignore idempotency keys. */
export const rulesForWrites = (options: Options, signal: GivenSignal): Options =>
  withinHttp(options, signal, (error) => [408, 429, 503].includes(statusOf(error)!))
