/** One part of a value. `key` finds it in its parent: a field, an index, a Map's key or a Set's member. */
export interface Entry {
  readonly key: unknown
  readonly value: unknown
}

/** The parts of a value, read one at a time, as there may be millions. */
export interface Entries {
  readonly size: number
  at(index: number): Entry
}

/** Stands for a field that could not be read. */
export class Unreadable {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)

const NONE: Entries = { size: 0, at: () => ({ key: undefined, value: undefined }) }

/** Listing the keys of a large value takes long enough to be worth doing once. */
const LARGE = 1000
const ofLargeValues = new WeakMap<object, Entries>()

export function entriesOf(value: unknown): Entries {
  if (!isObject(value)) return NONE
  try {
    const entries = ofLargeValues.get(value) ?? list(value)
    if (entries.size > LARGE && !isList(value)) ofLargeValues.set(value, entries)
    return entries
  } catch {
    // A revoked Proxy.
    return NONE
  }
}

function list(value: object): Entries {
  if (isList(value)) return { size: value.length, at: (key) => ({ key, value: value[key] }) }
  if (value instanceof Set) {
    const members = [...value]
    return { size: members.length, at: (index) => ({ key: members[index], value: members[index] }) }
  }
  if (isKeyedCollection(value)) {
    const pairs = [...value]
    return {
      size: pairs.length,
      at: (index) => ({ key: pairs[index]![0], value: pairs[index]![1] }),
    }
  }
  const keys = [...new Set([...hiddenFieldsOf(value), ...Object.keys(value)])]
  return {
    size: keys.length,
    at: (index) => ({ key: keys[index], value: read(value, keys[index]!) }),
  }
}

function isKeyedCollection(value: object): value is Iterable<[unknown, unknown]> {
  return [Map, Headers, URLSearchParams, FormData].some((type) => value instanceof type)
}

function hiddenFieldsOf(value: object): string[] {
  if (value instanceof Error)
    return ['message', 'cause', 'errors', 'stack'].filter((key) => key in value)
  return value instanceof Blob ? ['name', 'size', 'type'].filter((key) => key in value) : []
}

function read(value: object, key: string): unknown {
  try {
    return Reflect.get(value, key)
  } catch (error) {
    return new Unreadable(error)
  }
}
