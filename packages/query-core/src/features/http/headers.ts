import { NotSentError } from './notSent'
import type { HttpHeaders } from './options'

/** Each name and its value, whatever form they were given in. */
export function headerEntries(given: HttpHeaders | undefined): Array<[string, string]> {
  const entries =
    Symbol.iterator in Object(given) ? [...(given as [])] : Object.entries(given ?? {})
  return entries.filter(([, value]) => value != null) as Array<[string, string]>
}

/** The error leaves the value out, which may be a credential. `request` is as in "GET /tasks". */
export function toHeaders(given: HttpHeaders | undefined, request: string): Headers {
  if (given != null && typeof given !== 'object') {
    throw new NotSentError(
      `${request} was not sent, as its headers are a ${typeof given}. Write { Authorization: token }.`,
    )
  }
  const headers = new Headers()
  for (const [name, value] of headerEntries(given)) {
    try {
      headers.append(name, value)
    } catch {
      throw new NotSentError(
        `${request} was not sent, as HTTP cannot carry its header ${JSON.stringify(name)}. Check the name, and pass text with line ends or letters beyond Latin-1 through encodeURIComponent.`,
      )
    }
  }
  return headers
}
