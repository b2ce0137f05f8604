import { charsetOf, decode, decodeLoosely } from './charset'
import { withoutCredentials } from './credentials'
import { HttpError } from './httpError'
import { isWholePage, leadsToSignIn } from './interception'

/** A response that has been read to its end. */
export interface Answer {
  response: Response
  /** Missing if there were too many. */
  bytes: Uint8Array | undefined
  /** Names it in errors, as in "GET /tasks". */
  request: string
  method?: string
  /** The URL that was asked for, before any redirect. */
  url?: string
  /**
   * Set if it was redirected: to the status that made a GET of it, or else to the last one. It is
   * `hidden` where `fetch` did the following.
   */
  redirect?: number | 'hidden'
}

/** A body as far as it could be read, and what stopped that. */
interface Body {
  value: unknown
  fault?: string
  cause?: unknown
  isGarbled?: boolean
}

/** Messages get logged and stored. The error's `body` has the rest. */
const LONGEST_REASON = 500

function parse({ bytes, response }: Answer): Body {
  if (!bytes) return { value: null, fault: 'is over maxBytes. Ask for less, or raise that limit' }
  const charset = charsetOf(bytes, response.headers)
  let text: string
  try {
    text = bytes.length ? decode(bytes, charset) : ''
  } catch (cause) {
    const fault = `cannot be read as ${charset}. Have the server send UTF-8, or name its charset in Content-Type`
    return { value: decodeLoosely(bytes), fault, cause, isGarbled: true }
  }
  try {
    return { value: text.trim() ? JSON.parse(text) : null }
  } catch (cause) {
    const fault = 'is not JSON. Check the URL, or read the response in a function of your own'
    return { value: text, fault, cause }
  }
}

export const bodyOf = (answer: Answer): unknown => parse(answer).value

/** The server's own words, from the fields in which APIs commonly put them. */
function reasonIn(body: any): string | undefined {
  const fields = [body?.detail, body?.message, body?.error?.message, body?.error, body?.title]
  return fields.find((field) => typeof field === 'string')
}

/** Never between the two halves of an emoji. */
const cutShort = (text: string): string =>
  text.length > LONGEST_REASON
    ? `${text.slice(0, LONGEST_REASON).replace(/[\ud800-\udbff]$/, '')}…`
    : text

/** The error for an answer that is a refusal or a sign-in, whatever its body. */
export function refusalIn(answer: Answer, { value }: Body = parse(answer)): HttpError | undefined {
  const { response, request, method, url, redirect } = answer
  const { ok, status, statusText } = response
  if (redirect && leadsToSignIn(response.url, url, ok && !!value && typeof value === 'object')) {
    const signIn = withoutCredentials(response.url).split('?')[0]
    return new HttpError(
      `${request} was redirected to a sign-in (${signIn}). Sign in, and try again.`,
      response,
      value,
      { method, isIntercepted: true },
    )
  }
  if (ok) return undefined
  if (response.type === 'opaqueredirect') {
    const message = `${request} was redirected, and redirect is "manual". Ask for the final URL.`
    return new HttpError(message, response, null, { method })
  }
  const reason = cutShort(reasonIn(value) ?? statusText)
  const message = `${request} answered ${status}${reason && `: ${reason}`}`
  return new HttpError(message, response, value, { method })
}

/** The error for a good status with a body in which the app's `getError` has `found` a failure. */
export function failureIn(answer: Answer, body: unknown, found: unknown): HttpError {
  const { response, request, method } = answer
  const reason = typeof found === 'string' ? found : (reasonIn(found) ?? reasonIn(body))
  const message = `${request} answered ${response.status} with an error${reason ? `: ${cutShort(reason)}` : ''}`
  return new HttpError(message, response, body, { method })
}

function valueOrThrow(answer: Answer, body: Body): unknown {
  const refusal = refusalIn(answer, body)
  if (refusal) throw refusal
  const { response, request, method } = answer
  const { value, fault, cause } = body
  if (!fault) return value
  const type = response.headers.get('Content-Type') ?? 'no content type'
  const message = `${request} answered with a body (${type}) that ${fault}.`
  const isIntercepted = isWholePage(value)
  throw new HttpError(message, response, value, { cause, method, isIntercepted })
}

/** The JSON of an answer, or an `HttpError`. */
export function jsonOf(answer: Answer): any {
  return valueOrThrow(answer, parse(answer))
}

/** A write that was accepted needs no JSON: it may be answered with text, or with other bytes. */
export function writtenValueOf(answer: Answer): any {
  const body = parse(answer)
  const { value, fault, isGarbled } = body
  const isBrokenJson = (): boolean => /^\s*(\{\s*("|$)|\[\s*(["{[]|$))/.test(value as string)
  if (!fault || !answer.bytes || !answer.response.ok || isWholePage(value) || isBrokenJson()) {
    return valueOrThrow(answer, body)
  }
  return valueOrThrow(answer, { value: isGarbled ? answer.bytes.slice() : value })
}
