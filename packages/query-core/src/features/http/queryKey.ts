import { bodyKey } from './bodyKey'
import { isSecretParameter, withoutCredentials } from './credentials'
import { headerEntries } from './headers'
import type { HttpClientOptions, HttpInit } from './options'
import { fillPath, type Fields } from './params'

/** The URL, and then whatever else in the request chooses the data, if anything does. */
export type HttpQueryKey = readonly [url: string, variant?: object]

/** The headers that are known to choose the data. Any other may be a credential. */
const KEYED_HEADERS = ['accept', 'accept-language', 'prefer', 'range']

export function keyFor(
  givenUrl: string,
  init: HttpInit & { params: Fields },
  defaults: HttpClientOptions | undefined,
  paging?: object,
): HttpQueryKey {
  const { method = 'GET', headers, body } = init
  const { url, rest } = fillPath(givenUrl, init.params)
  const variant: Record<string, any> = { ...paging }
  const api = apiOf(init) ?? apiOf(defaults)
  if (api) variant.api = api
  const params = Object.entries(rest).filter(
    ([name, value]) => value != null && !isSecretParameter(name),
  )
  if (params.length) variant.params = Object.fromEntries(params)
  if (method.toUpperCase() !== 'GET') variant.method = method.toUpperCase()
  if (body != null) variant.body = bodyKey(body)
  for (const [given, value] of typeof headers === 'object' ? headerEntries(headers) : []) {
    const name = given.toLowerCase()
    if (!KEYED_HEADERS.includes(name)) continue
    variant[name] = [variant[name] ?? [], String(value).trim()].flat().join(', ')
  }
  const path = withoutCredentials(url)
  return Object.keys(variant).length ? [path, variant] : [path]
}

/** Two APIs may have the same path. */
const apiOf = ({ name, baseUrl }: HttpClientOptions = {}): string | undefined =>
  name ?? (baseUrl && withoutCredentials(baseUrl))
