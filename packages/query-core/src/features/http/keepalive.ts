import { tagOf } from '../../runtime/plainObject'

/** The Fetch standard fails a `keepalive` request once all those under way have 64 KiB of bodies. */
const QUOTA = 64_000

/** More than the boundary and the headers of one part of a form. */
const PART_OVERHEAD = 200

let bytesUnderWay = 0

/** The bytes that `body` takes, or for a form somewhat more. */
function sizeOf(body: any): number {
  if (body == null) return 0
  if (tagOf(body) !== 'FormData') {
    if (tagOf(body) === 'URLSearchParams') return String(body).length
    return body.byteLength ?? body.size ?? new Blob([body]).size
  }
  let size = PART_OVERHEAD
  for (const [name, value] of body) {
    const content = typeof value === 'string' ? value.replaceAll('\n', '\r\n') : value
    size += PART_OVERHEAD + sizeOf(name) + sizeOf(value.name) + sizeOf(content)
  }
  return size
}

/** Takes room for `body`, and gives the function that frees it, or nothing if it does not fit. */
export function reserveKeepalive(body: BodyInit | undefined): (() => void) | undefined {
  const size = sizeOf(body)
  if (bytesUnderWay + size > QUOTA) return undefined
  bytesUnderWay += size
  return () => void (bytesUnderWay -= size)
}
