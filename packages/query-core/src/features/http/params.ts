import { tagOf } from '../../runtime/plainObject'
import { withoutCredentials } from './credentials'
import { NotSentError } from './notSent'
import type { HttpParams } from './options'

export type Fields = Record<string, unknown>

const PLACEHOLDER = /([/.-]):([a-z_]\w*)/gi

const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(copyOf) : value instanceof Date ? new Date(value) : value

/** A copy, as the app may go on to change what it gave. */
export function readParams(params: HttpParams = {}): Fields {
  if (tagOf(params) === 'Object') {
    return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, copyOf(value)]))
  }
  if (tagOf(params) !== 'URLSearchParams') {
    throw new TypeError('params must be an object or a URLSearchParams. Write { done: true }.')
  }
  const search = params as URLSearchParams
  const oneOrAll = (values: string[]): unknown => (values.length > 1 ? values : values[0])
  return Object.fromEntries(Array.from(search, ([name]) => [name, oneOrAll(search.getAll(name))]))
}

/** Nothing if `value` has no one form in a URL: an object, NaN, a bad date, or half of an emoji. */
function encode(value: any): string | undefined {
  try {
    if (value instanceof Date) return encodeURIComponent(value.toISOString())
    if (Number.isNaN(value)) return undefined
    return /^(string|number|boolean|bigint)$/.test(typeof value)
      ? encodeURIComponent(value)
      : undefined
  } catch {
    return undefined
  }
}

/** A URL drops or climbs by these however they are escaped, and so would name something else. */
const isSegment = (text: string | undefined): text is string => !/^\.{0,2}$/.test(text ?? '')

interface FilledPath {
  url: string
  /** The parameters that have no place in the path. */
  rest: Fields
  /** Names one that has a place, but cannot stand in it. */
  unfit?: string
}

/** Puts parameters in their places in the path, as for `/tasks/:id`. */
export function fillPath(url: string, params: Fields): FilledPath {
  const rest = { ...params }
  let unfit: string | undefined
  const filled = url.replace(/^[^?#]*/, (path) =>
    path.replace(PLACEHOLDER, (placeholder, before: string, name: string) => {
      if (!Object.hasOwn(params, name)) return placeholder
      const text = encode(params[name])
      if (!isSegment(text)) {
        unfit = name
        return placeholder
      }
      delete rest[name]
      return before + text
    }),
  )
  return { url: filled, rest, unfit }
}

/** Each `/:name` with no value, so that one which `params` lacks is refused and not sent as it is. */
export const placeholdersIn = (url: string): Fields =>
  Object.fromEntries(
    Array.from(url.split('?')[0]!.matchAll(/\/:([a-z_]\w*)/gi), ([, name]) => [name, undefined]),
  )

/** `url` with `params` in its path and its query string. */
export function withParams(givenUrl: string, params: Fields, method: string): string {
  const { url, rest, unfit } = fillPath(givenUrl, params)
  function refuse(name: string, remedy: string): never {
    throw new NotSentError(
      `${method} ${withoutCredentials(url)} was not sent, as a URL cannot hold its parameter "${name}". ${remedy}.`,
    )
  }
  if (unfit) refuse(unfit, 'In a path, give a number or a text other than "", "." and ".."')
  const pairs = Object.entries(rest).flatMap(([name, given]) =>
    [given].flat().flatMap((value) => {
      if (value == null) return []
      const pair = [encode(name), encode(value)]
      return pair.includes(undefined)
        ? refuse(name, 'Give whole text, a number, a boolean, a date, or an array of those')
        : pair.join('=')
    }),
  )
  return withQuery(url, pairs.join('&'))
}

export const withQuery = (url: string, query: string): string =>
  query
    ? url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}${query}`)
    : url
