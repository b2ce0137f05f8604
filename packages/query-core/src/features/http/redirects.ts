// On a redirect, `fetch` takes every header but `Authorization` along, also to another origin, and
// does not say whether it kept the method. So redirects are followed by hand where that matters.
import { noop } from '../../runtime/callbacks'
import { absoluteUrl, isSameOrigin } from './address'
import { HttpError } from './httpError'
import type { Call } from './noAnswer'
import type { HttpClientOptions } from './options'
import type { Answer } from './response'

type Fetch = NonNullable<HttpClientOptions['fetch']>

type Arrival = Pick<Answer, 'response' | 'redirect'>

const MOST_REDIRECTS = 20
const REDIRECTS = [301, 302, 303, 307, 308]

/** These say nothing of who asks. */
const HARMLESS = /^(accept|accept-language|content-type)$/
/** What `fetch` itself drops on the way to another origin. */
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie', 'host']
const ABOUT_BODY = ['content-type', 'content-encoding', 'content-language', 'content-location']

/** Makes `call` such that the headers named in `guarded` reach no origin but its own. */
export async function fetchGuarded(
  fetch: Fetch,
  call: Call,
  guarded: string[],
  isWrite: boolean,
): Promise<Arrival> {
  const { url, init } = call
  const isBrowser = !!globalThis.location
  const isAtRisk = (name: string): boolean =>
    !HARMLESS.test(name) && !(isBrowser && name === 'authorization')
  const mustGuard = !init.redirect && guarded.some(isAtRisk)
  // A browser hides where a redirect leads, but can keep a request within the page's origin.
  if (mustGuard && isBrowser && isSameOrigin(url, '/')) {
    return arrivalOf(await fetch(url, { ...init, mode: 'same-origin' }), url)
  }
  const canSeeStatus = !isBrowser && init.redirect !== 'manual' && init.redirect !== 'error'
  if (mustGuard) return followByHand(fetch, call, guarded)
  if (isWrite && canSeeStatus) return followByHand(fetch, call, [])
  return arrivalOf(await fetch(url, init), url)
}

const ORIGIN = /^https?:\/\/[^/?#]*\/?/i

/** What is left of a URL when a platform has respelled it. React Native's `URL` may add a last slash. */
const spellingOf = (url: string): string =>
  (ORIGIN.test(url) ? url : absoluteUrl(url).href)
    .replace(ORIGIN, (origin) => origin.toLowerCase().replace(/(:80|:443)?\/?$/, '/'))
    .replace(/#.*/, '')
    // React Native adds the time, to keep out of the cache.
    .replace(/[?&]_=\d+$/, '')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))

/** React Native follows redirects whatever it is told, and has only the last URL to show for it. */
function arrivalOf(response: Response, asked: string, redirect?: number): Arrival {
  const wasFollowed =
    response.redirected ?? (!!response.url && spellingOf(response.url) !== spellingOf(asked))
  return { response, redirect: wasFollowed ? 'hidden' : redirect }
}

async function followByHand(fetch: Fetch, first: Call, guarded: string[]): Promise<Arrival> {
  let redirect: number | undefined
  for (let call = first, count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await fetch(call.url, { ...call.init, redirect: 'manual' })
    if (response.type === 'opaqueredirect') {
      throw new HttpError(
        `${first.request} was redirected, and the browser does not say where its headers would go. Ask for the final URL, or set redirect: "follow".`,
        response,
        null,
        { method: first.init.method },
      )
    }
    const location = REDIRECTS.includes(response.status) && response.headers.get('Location')
    if (!location) return arrivalOf(response, call.url, redirect)
    if (call.init.method === first.init.method) redirect = response.status
    response.body?.cancel().catch(noop)
    call = redirected(call, response.status, location, guarded)
  }
  throw new TypeError('too many redirects')
}

/** The next request, as the Fetch standard makes it. */
function redirected(from: Call, status: number, location: string, guarded: string[]): Call {
  // A header is read a byte to a letter, and a URL would escape each of those as UTF-8 once more.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
  const url = new URL(escaped, absoluteUrl(from.url)).href
  if (!/^https?:/.test(url)) throw new TypeError('a redirect to what is not HTTP')
  const init = { ...from.init, headers: new Headers(from.init.headers) }
  const drop = (names: string[]): void => names.forEach((name) => init.headers.delete(name))
  if (!isSameOrigin(url, from.url)) drop([...guarded, ...CREDENTIALS])
  if (status === 303 ? init.method !== 'HEAD' : status < 303 && init.method === 'POST') {
    init.method = 'GET'
    delete init.body
    drop(ABOUT_BODY)
  }
  return { ...from, url, init }
}
