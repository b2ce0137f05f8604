import { isPlainObject } from './entries'

/** The keys that lead from a value to one of its parts. */
export type Path = readonly unknown[]

export const REMOVED: unique symbol = Symbol()

type Container = unknown[] | Record<string, unknown> | Map<unknown, unknown> | Set<unknown>

/** An instance of any other class cannot be copied without knowing it. */
export const isEditableContainer = (value: unknown): value is Container =>
  Array.isArray(value) || isPlainObject(value) || value instanceof Map || value instanceof Set

/** Gives a copy of `data` with the part at `path` replaced or removed, which shares all the rest. */
export function withPart(data: unknown, path: Path, part: unknown): unknown {
  if (!path.length) return part
  const [key, ...rest] = path
  if (!isEditableContainer(data) || !has(data, key)) {
    throw new Error('The data has changed, and this part is gone. Cancel, and choose it again.')
  }
  if (data instanceof Set) {
    const next = withPart(key, rest, part)
    const members = [...data].map((member) => (Object.is(member, key) ? next : member))
    return new Set(members.filter((member) => member !== REMOVED))
  }
  if (data instanceof Map) {
    const next = withPart(data.get(key), rest, part)
    const copy = new Map(data).set(key, next)
    if (next === REMOVED) copy.delete(key)
    return copy
  }
  const next = withPart(Reflect.get(data, key as string), rest, part)
  if (Array.isArray(data))
    return data.toSpliced(key as number, 1, ...(next === REMOVED ? [] : [next]))
  const copy = Object.setPrototypeOf(
    { ...data, [key as string]: next },
    Object.getPrototypeOf(data),
  )
  if (next === REMOVED) delete copy[key as string]
  return copy
}

function has(data: Container, key: unknown): boolean {
  if (data instanceof Map || data instanceof Set) return data.has(key)
  return Array.isArray(data) ? (key as number) < data.length : Object.hasOwn(data, key as string)
}
