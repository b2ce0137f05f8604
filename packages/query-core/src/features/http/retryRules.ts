import { allowsRetry, backoff, delayOf, type RetryOptions } from '../../runtime/retryLoop'
import { HttpError } from './httpError'

type Options = RetryOptions<any>

const DEFAULT_RETRIES = 3

/** Clocks that differ by less than this count as equal, since a `Date` header is only to the second. */
const CLOCK_TOLERANCE = 5000

const statusOf = (error: unknown): number | undefined =>
  error instanceof HttpError ? error.status : undefined

const mayPass = (status: number | undefined): boolean =>
  status === undefined || status >= 500 || status === 408 || status === 429

/** The milliseconds that `Retry-After` asks for, in seconds or as a date on the server's clock. */
function requestedWait(error: unknown): number {
  const header = error instanceof HttpError && error.headers.get('Retry-After')
  if (!header) return 0
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000
  const serverNow = Date.parse(error.headers.get('Date') ?? '')
  const now = Math.abs(serverNow - Date.now()) > CLOCK_TOLERANCE ? serverNow : Date.now()
  return Date.parse(header) - now || 0
}

/** Between half and all of the usual backoff, so that clients which failed together do not retry together. */
const jitteredBackoff = (failureCount: number): number =>
  backoff(failureCount) * (0.5 + Math.random() / 2)

/** The app's own `retry` and `retryDelay` count, within what HTTP allows. */
function withinHttp(
  { retry, retryDelay = jitteredBackoff }: Options,
  retriesUnasked: (error: unknown) => boolean,
): Options {
  function isWanted(failureCount: number, error: unknown): boolean {
    if (retry === undefined) return failureCount < DEFAULT_RETRIES && retriesUnasked(error)
    return allowsRetry(retry, failureCount, error)
  }
  return {
    retry: (failureCount, error) => mayPass(statusOf(error)) && isWanted(failureCount, error),
    retryDelay: (failureCount, error) =>
      Math.max(delayOf(retryDelay, failureCount, error), requestedWait(error)),
  }
}

export const rulesForReads = (options: Options): Options => withinHttp(options, () => true)

/** Any other failure may have come after the write, and the server may ignore idempotency keys. */
export const rulesForWrites = (options: Options): Options =>
  withinHttp(options, (error) => [408, 429, 503].includes(statusOf(error)!))
