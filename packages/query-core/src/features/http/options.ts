import type { Schema } from './schema'

/** What `fetch` takes as headers. One whose value is `undefined` or `null` is left out. */
export type HttpHeaders = HeadersInit | Record<string, string | undefined | null>

/**
 * Values are strings, numbers, booleans, dates or arrays of them. The type says `any` only because
 * an interface would not fit otherwise.
 */
export type HttpParams = Readonly<Record<string, any>> | URLSearchParams

/** What a client sets for all its requests, and a request for itself. Other fields go to `fetch`. */
export interface HttpClientOptions extends Omit<
  RequestInit,
  'body' | 'headers' | 'method' | 'signal'
> {
  /** Paths are appended to it. A client's headers go to its origin alone. */
  baseUrl?: string | URL
  /** Stands for `baseUrl` in query keys, where a server and a browser reach one API by two URLs. */
  name?: string
  /** A function is asked before each attempt, so it can give a fresh token. */
  headers?: HttpHeaders | (() => HttpHeaders | Promise<HttpHeaders>)
  /**
   * Gets new credentials after a 401, or throws. It runs once for all requests that carried the old
   * ones, and each of those is then repeated once.
   */
  onUnauthorized?: () => unknown
  /**
   * For an API that refuses with a 200: gives what is wrong in a body, as in `(body) => body.errors`.
   * Anything truthy but an empty list fails the request with an `HttpError`. An empty body is not asked about.
   */
  getError?: (body: any) => unknown
  /** Milliseconds for an attempt, with its body. A client's default is 30 seconds. `Infinity` is none. */
  timeout?: number
  /** The largest answer to read. The default is 64 MB. */
  maxBytes?: number
  /** The header for a write's idempotency key, or false for none. The default is `'Idempotency-Key'`. */
  idempotencyHeader?: string | false
  /** The default is the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

/** One request: what `fetch` takes, with a body that may be any JSON. */
export interface HttpInit<TData = unknown>
  extends HttpClientOptions, Pick<RequestInit, 'method' | 'signal'> {
  body?: unknown
  /** Each fills a `/:name` in the path, or else goes in the query string. */
  params?: HttpParams
  /** Checks the answer, and gives its type: any Standard Schema, as of zod, valibot or ArkType. */
  schema?: Schema<TData>
}

/** What a client's `request` takes. */
export interface HttpRequestInit<TData = unknown> extends HttpInit<TData> {
  /** From a mutation function's context, for the server to know a repeat by. */
  idempotencyKey?: string
}

export function assertUrl(url: unknown): asserts url is string | URL {
  if (typeof url === 'string' || url instanceof URL) return
  throw new TypeError(
    `The url must be a string or a URL, not ${url === null ? url : typeof url}. For a query that has none yet, set enabled: false.`,
  )
}

/** Before anything is sent, since a mistake that showed with the answer would come after a write. */
export function assertOptions(options: Omit<HttpInit, 'headers'>): void {
  const { schema, getError, timeout, maxBytes } = options
  if (getError !== undefined && typeof getError !== 'function') {
    throw new TypeError('getError must be a function. Write (body) => body.errors.')
  }
  if (schema !== undefined && !schema?.['~standard']) {
    throw new TypeError(
      'schema must be a Standard Schema. Pass the schema itself, from zod 3.24, valibot 1 or later.',
    )
  }
  for (const [name, limit] of Object.entries({ timeout, maxBytes })) {
    if (limit === undefined || (typeof limit === 'number' && limit > 0)) continue
    throw new TypeError(`${name} must be a number above 0. For no limit, write Infinity.`)
  }
}
