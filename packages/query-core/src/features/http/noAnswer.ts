import { onlineManager } from '../../runtime/onlineManager'
import { absoluteUrl } from './address'
import { withoutCredentials } from './credentials'
import { isNotSent, NotSentError } from './notSent'

/** A call of `fetch`. `request` names it in errors, as in "GET /tasks". */
export interface Call {
  request: string
  url: string
  init: RequestInit & { headers: Headers }
  idempotencyHeader: string | false
}

/** `fetch` throws a TypeError for a bad request too, but `Request` makes its checks with no network. */
function isMalformed({ url, init }: Call): boolean {
  try {
    if (globalThis.Request) new Request(absoluteUrl(url), { ...init, signal: null })
    return /^(?!https?:)[a-z][\w+.-]*:/i.test(url)
  } catch {
    return true
  }
}

/** A browser does not tell a page that CORS refused its request. */
function corsAdvice({ url, init, idempotencyHeader }: Call): string {
  const ownOrigin = globalThis.location?.origin
  if (!ownOrigin || !idempotencyHeader || !init.headers.has(idempotencyHeader)) return ''
  const { origin } = absoluteUrl(url)
  const isOnline = onlineManager.isOnline() && globalThis.navigator?.onLine !== false
  return isOnline && origin !== ownOrigin
    ? ` ${origin} may have to allow the ${idempotencyHeader} header, in Access-Control-Allow-Headers.`
    : ''
}

/** Says why `call` gave no whole answer. `hasBegun` is whether its status had arrived. */
export function throwNoAnswer(call: Call, cause: any, hasBegun: boolean): never {
  const { request, url } = call
  const reason = String(cause?.cause?.message || cause?.message).replaceAll(
    url,
    withoutCredentials(url),
  )
  if (!hasBegun && (isNotSent(cause?.cause) || isMalformed(call))) {
    throw new NotSentError(
      `${request} was not sent, as fetch refuses it (${reason}). Check the URL, the method and the headers.`,
      { cause },
    )
  }
  const fault = hasBegun ? 'lost its connection midway' : 'got no answer'
  const advice = hasBegun ? '' : corsAdvice(call)
  throw networkError(`${request} ${fault} (${reason})`, cause, advice)
}

/** A TypeError, which is how `fetch` itself reports the network. */
export function networkError(fault: string, cause: unknown, advice = ''): TypeError {
  const message = `${fault}. Check the URL and the connection.${advice}`
  return Object.assign(new TypeError(message, { cause }), { code: 'ERR_NETWORK' })
}
