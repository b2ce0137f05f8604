// Tells an answer from what a Wi-Fi portal or a sign-in gateway sends in its place.

const PROLOGUE = /<!--.*?-->|<\?xml.*?>/gs
const PAGE_START = /^\s*<(!doctype\s+html|html|head|body|meta\s+http-equiv)[\s>=]/i

/** Enough for the comments that may come before a page's first tag. */
const START_LENGTH = 4096

/** Whether `body` is an HTML document, unlike a fragment that an API may well answer with. */
export function isWholePage(body: unknown): body is string {
  return (
    typeof body === 'string' && PAGE_START.test(body.slice(0, START_LENGTH).replace(PROLOGUE, ''))
  )
}

const SIGN_IN_HOST = /^((log|sign)-?[io]n|sso)\./
const SIGN_IN_FOLDER = /^\/((log|sign)[-_]?[io]n|sso)\//i
const SIGN_IN_PAGE =
  /\/((wp-)?(log|sign)[-_]?[io]n|sso|auth(ori[sz]e|enticate)?|saml2?|sessions?\/new|portal|captive|hotspot)(\.\w+)?\/?(;|$)/i
/** The way back to what was asked for, as OAuth, SAML and common frameworks name it. */
const WAY_BACK = /[?&](redirect_uri|return_?(url|to)|SAMLRequest)=/i

/** As in `/pages/login`: a collection's item, unless the collection is one of those who sign in. */
const ITEM = /\/(?!(user|account|member|customer|admin|session)s\/)[a-z]{3,}s\/[^/]+\/?$/i

const isSignIn = ({ hostname, pathname, search }: URL, isData?: boolean): boolean =>
  SIGN_IN_HOST.test(hostname) ||
  SIGN_IN_FOLDER.test(pathname) ||
  (SIGN_IN_PAGE.test(pathname) && !(isData && ITEM.test(pathname))) ||
  WAY_BACK.test(search)

/**
 * Whether a redirect to `destination` leads to a sign-in. Only the address can tell, since `fetch`
 * shows a gateway's 302 just as it does a 303 to a created item. `isData` is whether it answered
 * with success and JSON.
 */
export function leadsToSignIn(destination: string, requested?: string, isData?: boolean): boolean {
  try {
    const to = new URL(destination, 'http://base')
    if (!requested) return isSignIn(to, isData)
    const from = new URL(requested, to)
    // A new article may be called "login".
    const isItem = to.pathname.startsWith(from.pathname.replace(/(.)\/?$/, '$1/'))
    return isSignIn(to, isData) && !isSignIn(from) && !isItem
  } catch {
    return false
  }
}
