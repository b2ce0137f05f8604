// Keys and data, both as JSON would have them: arrays, plain objects, and values that are compared whole.

/** Whether both are arrays, or both are plain objects. */
const areAlike = (a: any, b: any): boolean =>
  (a?.constructor === Object || a?.constructor === Array) && a.constructor === b?.constructor

/** JSON, with the fields of plain objects sorted. */
export const hashKey = (key: unknown): string =>
  JSON.stringify(key, (_, value) =>
    value?.constructor === Object
      ? Object.keys(value)
          .sort()
          .reduce((sorted, field) => ({ ...sorted, [field]: value[field] }), {})
      : value,
  )

/** Arrays in the filter match by prefix, and objects by the fields that they have. `key` is parsed JSON. */
export const matchesKey = (key: any, filter: any): boolean =>
  areAlike(key, filter)
    ? Object.keys(filter).every((field: any) =>
        // In an array, JSON writes undefined as null.
        matchesKey(key[field], Array.isArray(filter) ? (filter[field] ?? null) : filter[field]),
      )
    : hashKey(key) === hashKey(filter)

/** Gives a value equal to `next` that reuses every part of `previous` which is deeply equal. */
export function share(previous: any, next: any): any {
  if (previous === next || !areAlike(previous, next)) return next
  const copy = Array.isArray(next) ? [...next] : { ...next }
  let isEqual = Object.keys(previous).length === Object.keys(next).length
  for (const field of Object.keys(next)) {
    copy[field] = share(previous[field], next[field])
    isEqual &&= field in previous && copy[field] === previous[field]
  }
  return isEqual ? previous : copy
}
