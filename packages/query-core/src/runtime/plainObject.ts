export type PlainObject = Record<string, unknown>

/** Whether `value` is an object literal or parsed JSON, from this realm or another. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object')
  )
}

/** A shallow copy with the same prototype, in which a `__proto__` field stays a field. */
export function copyPlainObject(source: PlainObject): PlainObject {
  return Object.getPrototypeOf(source) ? { ...source } : Object.assign(Object.create(null), source)
}

/** The built-in kind of a value, such as `'Map'`, from this realm or another. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)
