import { copyPlainObject, isPlainObject } from '../runtime/plainObject'
import { keyValueOf } from './hash'
import { assertKeyDepth } from './key'

/** Copies a key as it is hashed, so that the app changing its own array cannot rename a query. */
export function snapshotKey(part: unknown, depth = 0): unknown {
  if (typeof part !== 'object') return part
  assertKeyDepth(depth)
  const value = keyValueOf(part)
  if (Array.isArray(value)) return value.map((item) => snapshotKey(item, depth + 1))
  if (!isPlainObject(value)) return value
  const copy = copyPlainObject(value)
  for (const field in copy) copy[field] = snapshotKey(copy[field], depth + 1)
  return copy
}

/** Whether `part` is still as it was when `snapshot` was taken. */
export function matchesSnapshot(part: unknown, snapshot: unknown): boolean {
  const value = typeof part === 'object' ? keyValueOf(part) : part
  if (Object.is(value, snapshot)) return true
  if (Array.isArray(snapshot)) {
    return (
      Array.isArray(value) &&
      value.length === snapshot.length &&
      snapshot.every((item, i) => matchesSnapshot(value[i], item))
    )
  }
  if (!isPlainObject(snapshot) || !isPlainObject(value)) return false
  const fields = Object.keys(snapshot)
  return (
    fields.length === Object.keys(value).length &&
    fields.every((field) => matchesSnapshot(value[field], snapshot[field]))
  )
}
