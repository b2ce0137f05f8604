import { onlineManager } from '@freshet/query-core'

/** The server has not looked at the write, or asks for it again later. */
const TRANSIENT_STATUSES = [408, 425, 429, 502, 503, 504]

/** `fetch` reports the network with a TypeError, as it does a bad header, so the words have to tell. */
const NETWORK_FAULT =
  /failed to fetch|fetch failed|load failed|network|connection|offline|terminated/i

/** Whether a failure says nothing about the write itself. */
export function isTransientFailure(error: any): boolean {
  const status = error?.status ?? error?.response?.status
  if (typeof status === 'number' && status) return TRANSIENT_STATUSES.includes(status)
  if (error?.cause?.name === 'TypeError') return isTransientFailure(error.cause)
  return (
    !onlineManager.isOnline() ||
    /^(NetworkError|TimeoutError)$/.test(error?.name) ||
    /^(ERR_NETWORK|ECONN|ETIMEDOUT|ENOTFOUND|ENETUNREACH|EAI_AGAIN)/.test(error?.code) ||
    (error?.name === 'TypeError' && NETWORK_FAULT.test(error.message))
  )
}
