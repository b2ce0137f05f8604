import { charsetOf, decode } from './charset'
import { HttpError } from './httpError'

/** A body as far as it could be read, and what stopped that. */
interface Body {
  value: unknown
  fault?: string
  cause?: unknown
}

function parse(bytes: Uint8Array, headers: Headers): Body {
  const charset = charsetOf(bytes, headers)
  let text: string
  try {
    text = bytes.length ? decode(bytes, charset) : ''
  } catch (cause) {
    const fault = `cannot be read as ${charset}. Have the server send UTF-8, or name its charset in Content-Type`
    return { value: new TextDecoder().decode(bytes), fault, cause }
  }
  try {
    return { value: text.trim() ? JSON.parse(text) : null }
  } catch (cause) {
    const fault = 'is not JSON. Check the URL, or read the response in a function of your own'
    return { value: text, fault, cause }
  }
}

/** The server's own words, from the fields in which APIs commonly put them. */
function reasonIn(body: any): string | undefined {
  const fields = [body?.detail, body?.message, body?.error?.message, body?.error, body?.title]
  return fields.find((field) => typeof field === 'string')
}

/** The JSON of a response, or an `HttpError`. `request` names it in the error, as in "GET /tasks". */
export function valueOf(response: Response, bytes: ArrayBuffer, request: string): unknown {
  const { ok, status, statusText, headers } = response
  const { value, fault, cause } = parse(new Uint8Array(bytes), headers)
  if (!ok) {
    const reason = reasonIn(value) ?? statusText
    throw new HttpError(`${request} answered ${status}${reason && `: ${reason}`}`, response, value)
  }
  if (!fault) return value
  const type = headers.get('Content-Type') ?? 'no content type'
  const message = `${request} answered with a body (${type}) that ${fault}.`
  throw new HttpError(message, response, value, { cause })
}
