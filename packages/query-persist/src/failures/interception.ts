// A mutation function may resolve although its write never reached the API.
import { HttpError } from '@freshet/query-core'
import { isWholePage } from '@freshet/query-core/internal'
import { answerIn } from './answers'
import { judge } from './judge'

const PASSWORD_FIELD = /<input\s[^>]{0,500}type=["']?password/i

/** Of `fetch` or of axios. No JSON has a function in it, so an answer's own fields cannot pass for one. */
const isResponse = (result: any): boolean => typeof result?.headers?.get === 'function'

/** What supabase-js resolves with, when the function does not throw its `error`. */
const isSupabaseFailure = (result: any): boolean =>
  !!result?.error && result.data === null && 'count' in result && 'statusText' in result

function intercepted(body: unknown, status = 200): Error {
  return new HttpError(
    'A write got a web page or a sign-in in place of its answer. Check the connection, or sign in.',
    { status, headers: new Headers() },
    body,
    { isIntercepted: true },
  )
}

/** A refusal that the function chose to return stays its result. An outage does not. */
function unlessRefused(cause: unknown): Error | undefined {
  const message = 'A mutation function returned a failed response. Have it throw instead.'
  return judge(cause) === 'refused' ? undefined : new Error(message, { cause })
}

/** The error to judge a write by, if `result` is plainly not the API's answer to it. */
export function interceptionOf(result: any): Error | undefined {
  if (isWholePage(result)) return intercepted(result)
  if (isSupabaseFailure(result)) return unlessRefused({ ...result.error, status: result.status })
  const answer = isResponse(result) ? answerIn(result) : undefined
  if (answer?.isIntercepted) return intercepted(result.data ?? null, answer.status)
  return answer && answer.status >= 400 ? unlessRefused(result) : undefined
}

/**
 * `interceptionOf`, which also reads a copy of a `Response` that holds HTML. The headers cannot tell a
 * portal from an answer: Express sends even "OK" as `text/html`.
 */
export async function findInterception(result: any): Promise<Error | undefined> {
  const error = interceptionOf(result)
  const isUnread = isResponse(result) && result.ok && result.bodyUsed === false
  if (error || !isUnread || !/html/i.test(result.headers.get('Content-Type'))) return error
  // A body that is cut short cannot show a page, and the status said that the write was accepted.
  const text = await result
    .clone()
    .text()
    .catch(() => '')
  const isPortal = isWholePage(text) && (!result.redirected || PASSWORD_FIELD.test(text))
  return isPortal ? intercepted(text, result.status) : undefined
}
