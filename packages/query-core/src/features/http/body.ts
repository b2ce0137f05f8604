import { asyncIteratorOf } from '../../runtime/asyncIterable'
import { tagOf } from '../../runtime/plainObject'
import { NotSentError } from './notSent'

/** By tag, as `instanceof` fails for what another frame made. */
export const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value))

const isSentAsItIs = (body: unknown): boolean =>
  ArrayBuffer.isView(body) ||
  isBlob(body) ||
  ['FormData', 'URLSearchParams', 'ArrayBuffer'].includes(tagOf(body))

/** What to send instead, if JSON would drop the contents of `value`. */
function remedyFor(value: any): string | undefined {
  if (typeof value === 'bigint') return 'Convert it to a string'
  if (typeof value !== 'object' || value === null) return undefined
  const tag = tagOf(value)
  if (tag === 'Set' || tag === 'Map') return 'Convert it to an array or a plain object'
  if (/^(Blob|File|FileList|FormData|ArrayBuffer|DataView)$/.test(tag)) {
    return 'Send a FormData as the whole body'
  }
  if (tag === 'ReadableStream' || asyncIteratorOf(value)) {
    return 'Read it into a Blob first, as a stream cannot be sent twice'
  }
  const isJsonKind = /^(Object|.*Array|String|Number|Boolean)$/.test(tag)
  return isJsonKind || Object.keys(value).length ? undefined : 'Convert it to plain data'
}

function toJson(body: unknown, request: string): string {
  const paths = new Map<unknown, string>()
  return JSON.stringify(body, function (this: unknown, field, value) {
    if (typeof value !== 'object' && typeof value !== 'bigint') return value
    const path = paths.has(this) ? `${paths.get(this)}.${field}` : 'body'
    const remedy = remedyFor(value)
    if (remedy) {
      throw new NotSentError(
        `${request} was not sent, as JSON cannot hold the ${tagOf(value)} in ${path}. ${remedy}.`,
      )
    }
    paths.set(value, path)
    return value
  })
}

/** `body` as `fetch` takes it. If that is JSON, `headers` get its content type. */
export function encodeBody(body: unknown, headers: Headers, request: string): BodyInit | undefined {
  const type = headers.get('Content-Type')
  // A string under a content type that the app gave is the body as it was meant.
  if (body == null || isSentAsItIs(body) || (type && typeof body === 'string')) {
    return body as BodyInit | undefined
  }
  if (!type) headers.set('Content-Type', 'application/json')
  return toJson(body, request)
}

/** More than the boundary and the headers of one part of a form. */
const PART_OVERHEAD = 200

/** The bytes that `body` takes, or for a form somewhat more. */
export function sizeOf(body: any): number {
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
