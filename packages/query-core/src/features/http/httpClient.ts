import {
  infiniteQueryWith,
  type HttpInfiniteQueryInit,
  type HttpInfiniteQueryOptions,
} from './httpInfiniteQuery'
import { mutationWith, type HttpMutationInit, type HttpMutationOptions } from './httpMutation'
import { queryWith, type HttpQueryOptions } from './httpQuery'
import {
  assertOptions,
  assertUrl,
  type HttpClientOptions,
  type HttpInit,
  type HttpRequestInit,
} from './options'
import { sendWrite } from './redirectedWrite'
import { HttpRequest, type Sender } from './request'
import { refusalIn } from './response'
import { checksOf, readResultOf, writeResultOf } from './result'
import { isUnusable, offerLanding } from './unusableAnswer'

/** Makes queries, mutations and plain requests for one API. Its functions need no `this`. */
export interface HttpClient {
  /** Options for a query that gets JSON. Its key starts with `url`. */
  query<TData = unknown>(url: string | URL, init?: HttpInit<TData>): HttpQueryOptions<TData>
  /** Options for an infinite query whose pages are chosen by one parameter. */
  infiniteQuery<TPage = unknown, TFirst = unknown, TParam = TFirst>(
    url: string | URL,
    init: HttpInfiniteQueryInit<TPage, TFirst, TParam>,
  ): HttpInfiniteQueryOptions<TPage, TFirst | TParam>
  /** Options for a mutation that sends its variables. */
  mutation<TData = unknown, TVariables = unknown>(
    request: HttpMutationInit<TVariables, TData>,
  ): HttpMutationOptions<TData, TVariables>
  /** Sends one request and gives its JSON, for a function of your own. It is not retried. */
  request<TData = unknown>(url: string | URL, init?: HttpRequestInit<TData>): Promise<TData>
  /** Gives a good response with its body unread, for `readEvents` or a `streamFn`. */
  stream(url: string | URL, init?: Omit<HttpRequestInit, 'schema' | 'getError'>): Promise<Response>
}

/**
 * A client for an API with a base URL and credentials.
 *
 * @example
 * const api = createHttpClient({
 *   baseUrl: 'https://api.example.com',
 *   headers: () => ({ Authorization: `Bearer ${token}` }),
 *   onUnauthorized: refreshToken,
 * })
 * useQuery(api.query('/tasks', { params: { done: false }, schema: Tasks }))
 */
export function createHttpClient(options: HttpClientOptions = {}): HttpClient {
  if (typeof options !== 'object' || options instanceof URL) {
    throw new TypeError('createHttpClient takes one object. Write { baseUrl: "/api" }.')
  }
  assertOptions(options)
  const defaults = { ...options }

  function prepare(url: string | URL, init: HttpRequestInit, sender: Sender): HttpRequest {
    assertUrl(url)
    assertOptions(init)
    return new HttpRequest(url, init, { ...sender, defaults })
  }

  async function resultOf(url: string | URL, init: HttpRequestInit): Promise<any> {
    const isWrite = !/^get$/i.test(init.method ?? 'GET')
    const request = prepare(url, init, { isWrite })
    const checks = checksOf(init, defaults)
    return isWrite
      ? writeResultOf(await sendWrite(request), checks)
      : readResultOf(await request.send(), checks)
  }

  return {
    query: (url, init) => queryWith(defaults, url, init),
    infiniteQuery: (url, init) => infiniteQueryWith(defaults, url, init),
    mutation: (request) => mutationWith(defaults, request),
    request(url, init = {}) {
      const result: Promise<any> = resultOf(url, init).catch((error) => {
        if (isUnusable(error)) offerLanding(error, result, init.idempotencyKey)
        throw error
      })
      return result
    },
    async stream(url, init = {}) {
      const answer = await prepare(url, init, { isStream: true }).send()
      const refusal = refusalIn(answer)
      if (refusal) throw refusal
      return answer.response
    },
  }
}
