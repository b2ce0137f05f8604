import { withoutCredentials } from './credentials'
import { NotSentError } from './notSent'
import { withQuery } from './params'

export const absoluteUrl = (url: string | URL): URL =>
  new URL(url, globalThis.location?.href ?? 'http://base')

/** Not by `origin`, which is "null" for all of an app's own schemes, such as `capacitor:`. */
export function isSameOrigin(one: string | URL, other: string | URL): boolean {
  try {
    const [a, b] = [absoluteUrl(one), absoluteUrl(other)]
    return a.protocol === b.protocol && a.host === b.host
  } catch {
    return false
  }
}

/** An absolute URL stays as it is, as when an answer links to its next page. */
export function appendTo(baseUrl: string | URL | undefined, url: string): string {
  if (baseUrl === undefined || /^[a-z][a-z\d+.-]*:\/\//i.test(url)) return url
  const [, base = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(String(baseUrl))!
  const hasPath = /^[^?#]/.test(url)
  return withQuery(
    hasPath ? `${base.replace(/\/$/, '')}/${url.replace(/^[/\\\s]+/, '')}` : base + url,
    query,
  )
}

/** A URL parser takes a backslash for a slash and `%2e` for a dot, and skips tabs and line ends. */
const CLIMB = /(^|[/\\])(\.|%2e){1,2}([/\\?]|[\0- ]*$)/i

/** Users' text that was pasted into a path must not lead the request, and its token, elsewhere. */
export function assertStaysInPlace(url: string, method: string): void {
  const path = url.replace(/[\t\n\r]/g, '').replace(/\?.*/s, '?')
  if (!CLIMB.test(path) && !url.includes('#')) return
  throw new NotSentError(
    `${method} ${withoutCredentials(url)} was not sent, as a "#", "." or ".." in it would change its address. Give such text in params, as for "/tags/:name".`,
  )
}
