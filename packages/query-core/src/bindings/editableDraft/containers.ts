import { copyPlainObject, isPlainObject, tagOf } from '../../runtime/plainObject'

export type Kind = 'list' | 'object' | 'Map' | 'Set' | 'Date' | 'instance'

/** Nothing for a value that is handed over as it is, such as a string or a File. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (Array.isArray(value)) return 'list'
  if (isPlainObject(value)) return 'object'
  const tag = tagOf(value)
  if (tag === 'Object') return 'instance'
  // A subclass may hold more than a copy would take.
  const isBuiltIn = /^(Map|Set|Date)$/.test(tag) && value.constructor?.name === tag
  return isBuiltIn ? (tag as Kind) : undefined
}

/** What a container holds, by field. The field of a list's or a Set's item is its index, as text. */
export function entriesOf(container: any): Array<[field: unknown, value: unknown]> {
  const kind = kindOf(container)
  if (kind === 'Map') return [...container]
  return kind ? Object.entries(kind === 'Set' ? [...container] : container) : []
}

export function valueAt(container: any, field: any): unknown {
  const kind = kindOf(container)
  if (kind === 'Map') return container.get(field)
  if (kind === 'Set') return [...container][field]
  return Object.hasOwn(container, field) ? container[field] : undefined
}

/** A shallow copy. */
export function copyOf(container: any): any {
  const kind = kindOf(container)
  if (kind === 'list') return container.slice()
  if (kind === 'object') return copyPlainObject(container)
  if (kind !== 'instance') return new container.constructor(container)
  throw new TypeError(
    `A class instance in a draft cannot be edited in place, as it cannot be copied. Replace the whole ${container.constructor?.name}, or have the query give plain objects.`,
  )
}

/** Assigns, but in such a way that a field named `__proto__` stays a field. */
export function setField(container: any, field: any, value: unknown): void {
  if (field !== '__proto__') container[field] = value
  else {
    const attributes = { writable: true, enumerable: true, configurable: true }
    Object.defineProperty(container, field, { ...attributes, value })
  }
}

/** A copy with another value in one field. */
export function withField(container: any, field: any, value: unknown): unknown {
  const kind = kindOf(container)
  if (kind === 'Set') return new Set(withField([...container], field, value) as unknown[])
  const copy = copyOf(container)
  if (kind === 'Map') copy.set(field, value)
  else setField(copy, field, value)
  return copy
}

/** The fields that lead from `value` to `wanted`, if that is in it. */
export function pathTo(
  value: unknown,
  wanted: unknown,
  seen: Set<unknown> = new Set(),
): unknown[] | undefined {
  if (value === wanted) return []
  if (!kindOf(value) || seen.has(value)) return undefined
  seen.add(value)
  for (const [field, part] of entriesOf(value)) {
    const path = pathTo(part, wanted, seen)
    if (path) return [field, ...path]
  }
  return undefined
}
