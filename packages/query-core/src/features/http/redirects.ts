// `fetch` takes every header but `Authorization` along on a redirect, also to another origin.
import { noop } from '../../runtime/callbacks'
import { absoluteUrl, isSameOrigin } from './address'
import { HttpError } from './httpError'
import type { Call } from './noAnswer'
import type { HttpClientOptions } from './options'
import type { Answer } from './response'

type Fetch = NonNullable<HttpClientOptions['fetch']>

type Arrival = Pick<Answer, 'response' | 'redirectedAs'>

const MOST_REDIRECTS = 20
const REDIRECTS = [301, 302, 303, 307, 308]

/** These say nothing of who asks. */
const HARMLESS = /^(accept|accept-language|content-type)$/
/** What `fetch` itself drops on the way to another origin. */
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie', 'host']
const ABOUT_BODY = ['content-type', 'content-encoding', 'content-language', 'content-location']

/** Makes `call` such that the headers named in `guarded` reach no origin but its own. */
export async function fetchGuarded(fetch: Fetch, call: Call, guarded: string[]): Promise<Arrival> {
  const { url, init } = call
  const isBrowser = !!globalThis.location
  const isAtRisk = (name: string): boolean =>
    !HARMLESS.test(name) && !(isBrowser && name === 'authorization')
  if (init.redirect || !guarded.some(isAtRisk)) return { response: await fetch(url, init) }
  // A browser hides where a redirect leads, but can keep a request within the page's origin.
  if (isBrowser && isSameOrigin(url, '/')) {
    return { response: await fetch(url, { ...init, mode: 'same-origin' }) }
  }
  return followByHand(fetch, call, guarded)
}

async function followByHand(fetch: Fetch, first: Call, guarded: string[]): Promise<Arrival> {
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
    if (!location) return { response, redirectedAs: count ? call.init.method : undefined }
    response.body?.cancel().catch(noop)
    call = redirected(call, response.status, location, guarded)
  }
  throw new TypeError('too many redirects')
}

/** The next request, as the Fetch standard makes it. */
function redirected(from: Call, status: number, location: string, guarded: string[]): Call {
  const url = new URL(location, absoluteUrl(from.url)).href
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
