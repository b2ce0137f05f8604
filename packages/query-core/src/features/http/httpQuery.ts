import type { DataTag } from '../../keys/key'
import type { DefaultError } from '../../runtime/register'
import type { RetryOptions } from '../../runtime/retryLoop'
import { assertOptions, assertUrl, type HttpClientOptions, type HttpInit } from './options'
import { readParams, type Fields } from './params'
import { keyFor, type HttpQueryKey } from './queryKey'
import { HttpRequest, type Sender } from './request'
import { checksOf, readResultOf } from './result'
import { rulesForReads } from './retryRules'

/** The query options that `httpQuery` gives. */
export interface HttpQueryOptions<TData> extends Pick<RetryOptions<unknown>, '_retryRules'> {
  queryKey: DataTag<HttpQueryKey, TData, DefaultError>
  queryFn: (context: { signal: AbortSignal }) => Promise<TData>
}

/**
 * Options for a query that gets JSON from a URL, which is also its key.
 *
 * @example
 * useQuery({ ...httpQuery('/api/users', { params: { team }, schema: Users }), staleTime: 60_000 })
 */
export function httpQuery<TData = unknown>(
  url: string | URL,
  init?: HttpInit<TData>,
): HttpQueryOptions<TData> {
  return queryWith(undefined, url, init)
}

export function queryWith<TData>(
  defaults: HttpClientOptions | undefined,
  givenUrl: string | URL,
  givenInit: HttpInit<TData> = {},
): HttpQueryOptions<TData> {
  const [url, init] = asTheyAreNow(givenUrl, givenInit)
  return {
    queryKey: keyFor(url, init, defaults) as HttpQueryOptions<TData>['queryKey'],
    queryFn: ({ signal }) => readJson(url, init, { defaults, signal }),
    _retryRules: (options) => rulesForReads(options, init.signal),
  }
}

/** The app may go on to change a URL object or the parameters, and the request must fit the key. */
export function asTheyAreNow<TInit extends HttpInit>(
  url: string | URL,
  init: TInit,
): [string, TInit & { params: Fields }] {
  assertUrl(url)
  assertOptions(init)
  return [String(url), { ...init, params: readParams(init.params) }]
}

export async function readJson(url: string, init: HttpInit, sender: Sender): Promise<any> {
  const answer = await new HttpRequest(url, init, sender).send()
  return readResultOf(answer, checksOf(init, sender.defaults))
}
