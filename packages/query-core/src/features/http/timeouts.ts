import { tagOf } from '../../runtime/plainObject'
import { isBlob, sizeOf } from './body'

const USUAL_TIMEOUT = 30_000

/** 10 kB a second. A durable upload that always ran out of time would hold up its queue for ever. */
const SLOWEST_BYTES_PER_MS = 10

const isUpload = (body: any): boolean =>
  tagOf(body) === 'FormData'
    ? Array.from<[string, unknown]>(body).some(([, value]) => isBlob(value))
    : isBlob(body) || ArrayBuffer.isView(body) || tagOf(body) === 'ArrayBuffer'

interface Timed {
  /** The request's own. */
  timeout?: number
  body?: unknown
  defaults?: { timeout?: number }
  isDurable?: boolean
  isStream?: boolean
}

/** The milliseconds that one attempt may take. */
export function timeoutFor({ timeout, body, defaults, isDurable, isStream }: Timed): number {
  const usual = defaults ? (defaults.timeout ?? USUAL_TIMEOUT) : Infinity
  const chosen = timeout ?? (isStream || isUpload(body) ? Infinity : usual)
  if (!isDurable || chosen < Infinity) return chosen
  const sending = isUpload(body) ? Math.ceil(sizeOf(body) / SLOWEST_BYTES_PER_MS) : 0
  return (usual < Infinity ? usual : USUAL_TIMEOUT) + sending
}
