const USER_INFO = /^((?:[a-z]+:)?\/\/)([^/?#]*)@/i

/** Only names that cannot mean anything else: a `token` or a `key` may well choose the data. */
const SECRET_PARAMETER =
  /^((access|auth|id|refresh)[_-]?token|api[_-]?key|client[_-]?secret|password)=/i

export const isSecretParameter = (name: string): boolean => SECRET_PARAMETER.test(`${name}=`)

/** `url` as it may be shown in a key or an error. */
export function withoutCredentials(url: string | URL): string {
  const [path, ...query] = String(url).replace(USER_INFO, '$1').split('#')[0]!.split('?')
  const kept = query
    .join('?')
    .split('&')
    .filter((parameter) => !SECRET_PARAMETER.test(parameter))
    .join('&')
  return kept ? `${path}?${kept}` : path!
}

/** `fetch` refuses a URL with a user and a password, so they go into `headers`. */
export function moveUserInfo(url: string | URL, headers: Headers): string {
  if (!USER_INFO.test(String(url))) return String(url)
  const { username, password } = new URL(url, 'http://base')
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  )
  if (!headers.has('Authorization')) headers.set('Authorization', `Basic ${btoa(bytes)}`)
  return String(url).replace(USER_INFO, '$1')
}
