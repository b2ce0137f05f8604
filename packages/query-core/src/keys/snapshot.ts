import { copyPlainObject, isPlainObject } from '../runtime/plainObject'
import { keyValueOf, serialize } from './hash'
import { assertKeyDepth } from './key'

const collectionOf = (value: unknown): (new (items: any) => object) | undefined =>
  [Set, Map, URLSearchParams].find((Collection) => value instanceof Collection)

/** Copies a key as it is hashed, so that the app changing its own array cannot rename a query. */
export function snapshotKey(part: unknown, depth = 0): unknown {
  if (typeof part !== 'object') return part
  assertKeyDepth(depth)
  const value = keyValueOf(part)
  if (Array.isArray(value)) {
    const items = value.slice()
    for (let i = 0; i < items.length; i++) items[i] = snapshotKey(items[i], depth + 1)
    return items
  }
  if (!isPlainObject(value)) {
    const Collection = collectionOf(value)
    return Collection ? new Collection(snapshotKey([...(value as [])], depth)) : value
  }
  const copy = copyPlainObject(value)
  for (const field in copy) copy[field] = snapshotKey(copy[field], depth + 1)
  return copy
}

/**
 * Whether `part` is as it was when `snapshot` was taken. A snapshot holds class instances by
 * reference and cannot tell if they have changed, so `trustsReferences` decides for those.
 */
export function matchesSnapshot(
  part: unknown,
  snapshot: unknown,
  trustsReferences: boolean,
): boolean {
  if (typeof part !== 'object' || part === null) return Object.is(part, snapshot)
  const value = keyValueOf(part)
  if (Array.isArray(snapshot)) {
    if (!Array.isArray(value) || value.length !== snapshot.length) return false
    for (let i = 0; i < value.length; i++) {
      if (!matchesSnapshot(value[i], snapshot[i], trustsReferences)) return false
    }
    return true
  }
  if (!isPlainObject(snapshot) || !isPlainObject(value)) {
    if (collectionOf(snapshot)) return serialize(value, 0) === serialize(snapshot, 0)
    return value === snapshot && (trustsReferences || typeof value !== 'object')
  }
  const fields = Object.keys(snapshot)
  let count = 0
  for (const field in value) {
    if (field !== fields[count++]) return false
    if (!matchesSnapshot(value[field], snapshot[field], trustsReferences)) return false
  }
  return count === fields.length
}
