import { createIdempotencyKey } from '../../mutation/context'
import { tagOf } from '../../runtime/plainObject'
import { isBlob } from './body'

const fileIds = /* @__PURE__ */ new WeakMap<Blob, string>()

/** A file cannot be read at once, so it stands for itself. The id is random, as keys get stored. */
function fileKey(file: Blob): object {
  if (!fileIds.has(file)) fileIds.set(file, createIdempotencyKey())
  return { file: fileIds.get(file) }
}

/** What stands for `body` in a key, in which any two files or buffers would hash alike. */
export function bodyKey(body: any): unknown {
  if (isBlob(body)) return fileKey(body)
  const tag = tagOf(body)
  if (tag === 'ArrayBuffer') return new Uint8Array(body)
  if (tag === 'DataView') return new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  const fields = tag === 'FormData' ? Array.from<[string, unknown]>(body) : []
  if (!fields.some(([, value]) => isBlob(value))) return body
  return fields.map(([name, value]) => [name, isBlob(value) ? fileKey(value) : value])
}
