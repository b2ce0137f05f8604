import { sizeOf } from './body'

/** The Fetch standard fails a `keepalive` request once all those under way have 64 KiB of bodies. */
const QUOTA = 64_000

let bytesUnderWay = 0

/** Takes room for `body`, and gives the function that frees it, or nothing if it does not fit. */
export function reserveKeepalive(body: RequestInit['body']): (() => void) | undefined {
  const size = sizeOf(body)
  if (bytesUnderWay + size > QUOTA) return undefined
  bytesUnderWay += size
  return () => void (bytesUnderWay -= size)
}
