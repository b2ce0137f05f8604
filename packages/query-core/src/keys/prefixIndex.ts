import { isPlainObject } from '../runtime/plainObject'
import { hasFields, keyValueOf } from './hash'
import { assertKeyDepth } from './key'
import { isPattern } from './match'

type Key = readonly unknown[]

/** Stands for the end of a key's path: no more segments, or one that can match partially. */
const END: unique symbol = /* @__PURE__ */ Symbol()

/** A segment as a Map key. Segments that hash alike give the same token. */
function tokenAt(key: Key, depth: number): unknown {
  if (depth >= key.length) return END
  const value = keyValueOf(key[depth]) ?? null
  return value && (typeof value === 'object' || typeof value === 'symbol') ? END : value
}

/**
 * The strings and numbers at any depth of `part`. A key has all those of a filter that it matches,
 * unless it has an instance of a class, whose fields may be getters or may change. That gives `END`.
 */
function valuesIn(part: unknown, depth = 0, found: unknown[] = []): unknown[] {
  assertKeyDepth(depth - 1)
  const value = keyValueOf(part)
  if (typeof value === 'string' || typeof value === 'number') found.push(value)
  else if (Array.isArray(value)) for (const item of value) valuesIn(item, depth + 1, found)
  else if (isPlainObject(value)) for (const field in value) valuesIn(value[field], depth + 1, found)
  else if (hasFields(value)) found.push(END)
  return found
}

interface Entry {
  /** It must stay the same for as long as the entry is in the index. */
  readonly keySnapshot: Key
  /** That tells an entry from a level or a list. */
  readonly size?: undefined
}

/**
 * A level of the tree. Under `END` are the entries whose path stops here; under any other token, a
 * further level. An entry that is alone under its token is stored as it is, without a level or a
 * Set, since most keys end in an id of their own.
 */
type Level<T> = Map<unknown, Slot<T>>
type Slot<T> = Level<T> | Set<T> | T | undefined

/**
 * Entries whose paths stop at the same place. A filter may leave out any field of what follows, so
 * no order of those makes a tree. Each entry is listed under every value in the rest of its key.
 */
class Group<T> extends Set<T> {
  readonly lists: Level<T> = new Map()
}

/**
 * Finds entries by the leading primitive segments of their keys, and then by the rarest value in the
 * rest. It narrows the search and no more: the caller still tests each candidate against its filter.
 */
export class PrefixIndex<T extends Entry> {
  readonly #root: Level<T> = new Map()

  add(entry: T, level = this.#root, depth = 0): void {
    const token = tokenAt(entry.keySnapshot, depth)
    const slot = level.get(token)
    if (slot instanceof Map) {
      this.add(entry, slot, depth + 1)
    } else if (slot instanceof Group) {
      slot.add(entry)
      for (const value of valuesIn(entry.keySnapshot.slice(depth))) putOnList(entry, slot, value)
    } else if (slot) {
      level.set(token, token === END ? new Group() : new Map())
      this.add(slot as T, level, depth)
      this.add(entry, level, depth)
    } else {
      level.set(token, entry)
    }
  }

  delete(entry: T, level = this.#root, depth = 0): void {
    const token = tokenAt(entry.keySnapshot, depth)
    const slot = level.get(token)
    if (slot instanceof Map) {
      this.delete(entry, slot, depth + 1)
    } else if (slot instanceof Group) {
      for (const value of valuesIn(entry.keySnapshot.slice(depth)))
        takeOut(entry, slot.lists, value)
    }
    takeOut(entry, level, token)
  }

  /** Every entry that may match `prefix`, in no set order; `undefined` if that is all of them. */
  candidates(prefix: Key): T[] | undefined {
    const slot = this.#descend(prefix, true)
    return slot === this.#root ? undefined : gather(slot, [])
  }

  /** The entry that may have this very key, if there is just one. */
  onlyCandidate(key: Key): T | undefined {
    const slot = this.#descend(key, false)
    return slot?.size ? undefined : (slot as T | undefined)
  }

  #descend(key: Key, isPrefix: boolean): Slot<T> {
    let slot: Slot<T> = this.#root
    let depth = 0
    for (; slot instanceof Map; depth++) {
      if (isPrefix && (depth >= key.length || isPattern(key[depth]))) break
      slot = slot.get(tokenAt(key, depth))
    }
    if (slot instanceof Group && !slot.lists.has(END)) {
      const { lists } = slot
      for (const value of valuesIn(key.slice(depth - 1))) {
        if (value !== END && sizeOf(lists.get(value)) < sizeOf(slot)) slot = lists.get(value)
      }
    }
    return slot
  }
}

const sizeOf = (slot: Slot<Entry>): number => (slot ? (slot.size ?? 1) : 0)

function putOnList<T>(entry: T, group: Group<T>, value: unknown): void {
  const list = group.lists.get(value)
  if (list === group) return
  if (!(list instanceof Set)) group.lists.set(value, list ? new Set([list as T, entry]) : entry)
  // A value that most keys have, such as tRPC's 'query', narrows too little to pay for a list.
  else if (list.add(entry).size > group.size / 2 + 99) group.lists.set(value, group)
}

function takeOut<T extends Entry>(entry: T, level: Level<T>, token: unknown): void {
  const slot = level.get(token)
  if (slot instanceof Set) slot.delete(entry)
  if (slot === entry || !sizeOf(slot)) level.delete(token)
}

function gather<T extends Entry>(slot: Slot<T>, found: T[]): T[] {
  if (slot?.size) for (const inner of slot.values()) gather(inner, found)
  else if (slot) found.push(slot as T)
  return found
}
