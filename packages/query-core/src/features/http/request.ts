import { tagOf } from '../../runtime/plainObject'
import { moveUserInfo, withoutCredentials } from './credentials'
import { valueOf } from './response'

/** What `fetch` takes, with a body that may be any JSON. The signal is the query's or mutation's. */
export interface HttpInit extends Omit<RequestInit, 'body' | 'signal'> {
  body?: unknown
}

/** By tag, as `instanceof` fails for what another frame made. */
const isSentAsItIs = (body: unknown): boolean =>
  ArrayBuffer.isView(body) ||
  ['FormData', 'Blob', 'File', 'URLSearchParams', 'ArrayBuffer'].includes(tagOf(body))

export function assertUrl(url: unknown): asserts url is string | URL {
  if (typeof url === 'string' || url instanceof URL) return
  throw new TypeError(
    `The url must be a string or a URL, not ${url === null ? url : typeof url}. For a query that has none yet, set enabled: false.`,
  )
}

/** Sends a request, and gives the JSON of its answer. */
export async function requestJson(
  url: string | URL,
  init: HttpInit,
  signal: AbortSignal,
): Promise<any> {
  const headers = new Headers(init.headers)
  const method = (init.method ?? 'GET').toUpperCase()
  const type = headers.get('Content-Type')
  // A string under a content type that the app gave is the body as it was meant.
  const isJson =
    init.body != null && !isSentAsItIs(init.body) && !(type && typeof init.body === 'string')
  const body = isJson ? JSON.stringify(init.body) : (init.body as BodyInit | undefined)
  if (isJson && !type) headers.set('Content-Type', 'application/json')
  if (!headers.has('Accept')) headers.set('Accept', 'application/json')

  const request = `${method} ${withoutCredentials(url)}`
  const target = moveUserInfo(url, headers)
  let response: Response | undefined
  let bytes: ArrayBuffer
  try {
    response = await fetch(target, { ...init, method, headers, body, signal })
    bytes = await response.arrayBuffer()
  } catch (cause: any) {
    if (signal.aborted) throw cause
    const reason = String(cause?.cause?.message || cause?.message).replaceAll(
      target,
      withoutCredentials(url),
    )
    const fault = response ? 'lost its connection midway' : 'got no answer'
    // A TypeError, which is how `fetch` itself reports the network.
    throw new TypeError(`${request} ${fault} (${reason}). Check the URL and the connection.`, {
      cause,
    })
  }
  return valueOf(response, bytes, request)
}
