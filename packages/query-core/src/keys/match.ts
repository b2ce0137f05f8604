import { hasFields, keyValueOf, serialize } from './hash'
import { assertKeyDepth, type QueryKey } from './key'

/**
 * Whether `key` starts with `filter`. Arrays in the filter match by prefix, objects by the fields
 * that they have, and a RegExp the strings that it finds a match in, and anything else when it would
 * hash the same.
 *
 * @example
 * partialMatchKey(['tasks', { done: true, page: 2 }], ['tasks', { done: true }]) // true
 */
export function partialMatchKey(key: QueryKey, filter: QueryKey): boolean {
  return matches(key, filter, 0)
}

/** For an exact filter: gives it with each pattern that `key` fits replaced by that segment. */
export function fillPatterns<TKey extends readonly unknown[]>(
  filter: TKey,
  key: readonly unknown[],
): TKey {
  return filter.map((part, i) => (fitsPattern(key[i], part) ? key[i] : part)) as never
}

export const isPattern = (part: unknown): part is RegExp => part instanceof RegExp

/** `search`, as `test` would carry on from its last match with the `g` flag. */
const fitsPattern = (segment: unknown, part: unknown): boolean =>
  typeof segment === 'string' && isPattern(part) && segment.search(part) >= 0

function matches(keyPart: unknown, filterPart: unknown, depth: number): boolean {
  if (keyPart === filterPart) return true
  assertKeyDepth(depth)
  const actual = keyValueOf(keyPart)
  const wanted = keyValueOf(filterPart)
  if (typeof wanted === 'string' || wanted == null) return actual === wanted

  if (fitsPattern(actual, wanted)) return true
  if (Array.isArray(wanted)) {
    if (!Array.isArray(actual) || actual.length < wanted.length) return false
    for (let i = 0; i < wanted.length; i++) {
      // In an array, JSON writes undefined as null.
      if (!matches(keyValueOf(actual[i]) ?? null, keyValueOf(wanted[i]) ?? null, depth + 1)) {
        return false
      }
    }
    return true
  }
  if (typeof wanted === 'object' && hasFields(wanted)) {
    if (!hasFields(actual)) return false
    const isInherited = (field: string): boolean =>
      field in Object.prototype && !Object.hasOwn(actual, field)
    return Object.keys(wanted).every((field) =>
      matches(isInherited(field) ? undefined : actual[field], wanted[field], depth + 1),
    )
  }
  return typeof actual === typeof wanted && serialize(actual, depth) === serialize(wanted, depth)
}
