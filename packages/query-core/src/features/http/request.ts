import { encodeBody } from './body'
import { moveUserInfo, withoutCredentials } from './credentials'
import { reserveKeepalive } from './keepalive'
import { throwNoAnswer, type Call } from './noAnswer'
import { NotSentError } from './notSent'
import type { Answer } from './response'

/** What `fetch` takes, with a body that may be any JSON. */
export interface HttpInit extends Omit<RequestInit, 'body'> {
  body?: unknown
}

export function assertUrl(url: unknown): asserts url is string | URL {
  if (typeof url === 'string' || url instanceof URL) return
  throw new TypeError(
    `The url must be a string or a URL, not ${url === null ? url : typeof url}. For a query that has none yet, set enabled: false.`,
  )
}

/** Like `AbortSignal.any`, which React Native and Safari before 17.4 lack. */
function eitherSignal(own: AbortSignal, given?: AbortSignal | null): [AbortSignal, () => void] {
  if (!given || own.aborted) return [own, () => {}]
  const controller = new AbortController()
  const abort = (): void => controller.abort((own.aborted ? own : given).reason)
  for (const source of [own, given]) source.addEventListener('abort', abort)
  const unlink = (): void => {
    for (const source of [own, given]) source.removeEventListener('abort', abort)
  }
  return [controller.signal, unlink]
}

function assertNotAborted(signal: AbortSignal | null | undefined, request: string): void {
  if (!signal?.aborted) return
  const message = `${request} was not sent, as its signal is already aborted. Give it a new signal, or none.`
  throw Object.assign(new NotSentError(message, { cause: signal.reason }), { name: 'AbortError' })
}

/** Sends a request and reads all of its answer. `ownSignal` is the query's or the mutation's. */
export async function sendRequest(
  givenUrl: string | URL,
  given: HttpInit,
  ownSignal: AbortSignal,
): Promise<Answer> {
  const method = (given.method ?? 'GET').toUpperCase()
  const request = `${method} ${withoutCredentials(givenUrl)}`
  assertNotAborted(given.signal, request)
  const headers = new Headers(given.headers)
  if (!headers.has('Accept')) headers.set('Accept', 'application/json')
  const body = encodeBody(given.body, headers, request)
  const url = moveUserInfo(givenUrl, headers)

  const freeKeepalive = given.keepalive ? reserveKeepalive(body) : undefined
  const [signal, unlinkSignal] = eitherSignal(ownSignal, given.signal)
  const init: Call['init'] = { ...given, method, headers, body, signal }
  if (!freeKeepalive) delete init.keepalive
  let response: Response | undefined
  try {
    response = await fetch(url, init)
    return { response, bytes: await response.arrayBuffer(), request, method, url }
  } catch (cause) {
    if (signal.aborted) throw cause
    return throwNoAnswer({ request, url, init }, cause, !!response)
  } finally {
    freeKeepalive?.()
    unlinkSignal()
  }
}
