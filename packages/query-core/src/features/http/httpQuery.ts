import type { DataTag } from '../../keys/key'
import type { DefaultError } from '../../runtime/register'
import type { RetryOptions } from '../../runtime/retryLoop'
import { bodyKey } from './bodyKey'
import { withoutCredentials } from './credentials'
import { assertUrl, sendRequest, type HttpInit } from './request'
import { jsonOf } from './response'
import { rulesForReads } from './retryRules'

/** The URL, and then whatever else in the request chooses the data, if anything does. */
export type HttpQueryKey = readonly [url: string, variant?: object]

export interface HttpQueryOptions<TData> extends Pick<RetryOptions<unknown>, '_retryRules'> {
  queryKey: DataTag<HttpQueryKey, TData, DefaultError>
  queryFn: (context: { signal: AbortSignal }) => Promise<TData>
}

/** The headers that are known to choose the data. Any other may be a credential. */
const KEYED_HEADERS = ['accept', 'accept-language', 'prefer', 'range']

function keyFor(url: string | URL, { method = 'GET', headers, body }: HttpInit): HttpQueryKey {
  const variant: Record<string, unknown> = {}
  if (method.toUpperCase() !== 'GET') variant.method = method.toUpperCase()
  if (body != null) variant.body = bodyKey(body)
  new Headers(headers).forEach((value, name) => {
    if (KEYED_HEADERS.includes(name)) variant[name] = value
  })
  const path = withoutCredentials(url)
  return Object.keys(variant).length ? [path, variant] : [path]
}

/**
 * Options for a query that gets JSON from a URL, which is also its key.
 *
 * @example
 * useQuery({ ...httpQuery<User[]>('/api/users'), staleTime: 60_000 })
 */
export function httpQuery<TData = unknown>(
  url: string | URL,
  init: HttpInit = {},
): HttpQueryOptions<TData> {
  assertUrl(url)
  // As it is now, since the app may go on to change a URL object.
  const target = String(url)
  return {
    queryKey: keyFor(target, init) as HttpQueryOptions<TData>['queryKey'],
    queryFn: ({ signal }) => sendRequest(target, init, signal).then(jsonOf),
    _retryRules: (options) => rulesForReads(options, init.signal),
  }
}
