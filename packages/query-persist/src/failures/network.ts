/** Whole messages of the TypeErrors that `fetch` throws, since a bug is a TypeError too. */
const FETCH_MESSAGES = [
  // Chromium
  'Failed to fetch',
  'network error',
  // Firefox
  'NetworkError when attempting to fetch resource',
  'Error in body stream',
  'Error in input stream',
  'Content-Length header of network response exceeds response Body',
  // Safari
  'Load failed',
  'cancelled',
  'The Internet connection appears to be offline',
  'The network connection was lost',
  'The request timed out',
  'Could not connect to the server',
  'A server with the specified hostname could not be found',
  // React Native
  'Network request failed',
  'Network request timed out',
  // Node
  'fetch failed',
  'terminated',
]

/** Error reporters add the host in brackets. */
const FETCH_FAULT = new RegExp(`^TypeError: (${FETCH_MESSAGES.join('|')})\\.?( \\(\\S+\\))?$`)

/** An abort is a timeout here, as a write that was cancelled is never judged. */
const NAMED_FAULT = /^(Network|Timeout|Abort|AuthRetryableFetch)Error: /

/** Expo's `fetch`, axios on a cut body, and axios's words in an error that has lost its `code`. */
const CLIENT_FAULT =
  /^((Fetch)?Error: fetch failed: |AxiosError: (stream has been aborted|Network Error)$)/

const NO_CONNECTION_CODE = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/
const OTHER_CODE =
  /^(ERR_(NETWORK|CANCELED|FR_TOO_MANY_REDIRECTS)|ECONN(RESET|ABORTED)|E(SOCKET)?TIMEDOUT|EPIPE|E(NET|HOST)(UNREACH|DOWN)|UND_ERR_(SOCKET|\w+_TIMEOUT))$/

export const neverConnected = ({ code }: any): boolean => NO_CONNECTION_CODE.test(code)

/** Whether `error` itself, whatever its cause, reports the network or a timeout. */
export function isNetworkFault(error: any): boolean {
  const { name, message, code, status } = error
  if (neverConnected(error) || OTHER_CODE.test(code)) return true
  // An XMLHttpRequest, or a copy of its fields. A Response has `type`.
  if (status === 0 && 'statusText' in error && !error.type) return true
  // supabase-js keeps only "name: message", which an app may then put in an Error.
  const isCopy = (name ?? 'Error') === 'Error' && /^\w+Error: /.test(message)
  const text = isCopy ? message : `${name}: ${message}`
  return [FETCH_FAULT, NAMED_FAULT, CLIENT_FAULT].some((fault) => fault.test(text))
}
