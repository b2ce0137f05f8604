const NOT_SENT = 'ERR_NOT_SENT'

/** The request itself is at fault, so no retry can help. */
export class NotSentError extends TypeError {
  readonly code: string = NOT_SENT
}

/** Node's words for a bad URL or header, most of which it gives as the cause of a "fetch failed". */
const BAD_REQUEST_CODE =
  /^(ERR_INVALID_URL|UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH_MISMATCH))$/
const BAD_REQUEST_MESSAGE = /^(bad port|unknown scheme)$/

/** Whether `error` says that a request cannot be sent as it is, whatever the network does. */
export function isNotSent(error: any): boolean {
  return (
    error?.code === NOT_SENT ||
    BAD_REQUEST_CODE.test(error?.code) ||
    BAD_REQUEST_MESSAGE.test(error?.message)
  )
}
