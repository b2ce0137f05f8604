// After a 301 or a 302, `fetch` sends a POST on as a GET. That is right if the server has made the write
// and points to its result, and loses the write if the address has moved. A browser shows neither
// status, so only the two addresses can tell.
import { absoluteUrl } from './address'
import type { Answer } from './response'

/**
 * - `result`: the item, its parent, or the same list again.
 * - `respelled`: the same address with another scheme, host, case or last slash.
 */
export type Destination = 'result' | 'respelled' | 'elsewhere'

const segmentsOf = ({ pathname }: URL): string[] =>
  pathname.toLowerCase().split('/').filter(Boolean)

const startsWith = (whole: string[], start: string[]): boolean =>
  start.every((segment, i) => segment === whole[i])

/** Where a write's redirects led, if it met any. */
export function destinationOf({
  response,
  url,
  method,
  redirectedAs,
}: Answer): Destination | undefined {
  if (method === 'GET' || !(redirectedAs || response.redirected)) return undefined
  const [from, to] = [absoluteUrl(url!), absoluteUrl(response.url)]
  const [asked, reached] = [segmentsOf(from), segmentsOf(to)]
  if (asked.join('/') === reached.join('/')) {
    return from.origin === to.origin && from.pathname === to.pathname ? 'result' : 'respelled'
  }
  const last = reached.at(-1)
  if (!last) return 'elsewhere'
  const isNewId = /\d/.test(last) && last !== asked.at(-1)
  return isNewId || startsWith(reached, asked) || startsWith(asked, reached)
    ? 'result'
    : 'elsewhere'
}

export const haveSameBody = ({ bytes: one }: Answer, { bytes: other }: Answer): boolean =>
  !!one && one.length === other?.length && one.every((byte, i) => byte === other[i])
