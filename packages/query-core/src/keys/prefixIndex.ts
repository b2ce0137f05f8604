import { keyValueOf } from './hash'

type Key = readonly unknown[]

/** Stands for the end of a key's path: no more segments, or one that can match partially. */
const END: unique symbol = /* @__PURE__ */ Symbol()

/** A segment as a Map key. Segments that hash alike give the same token. */
function tokenAt(key: Key, depth: number): unknown {
  if (depth >= key.length) return END
  const segment = key[depth]
  if (typeof segment === 'string' || typeof segment === 'number') return segment
  const value = keyValueOf(segment) ?? null
  return value && (typeof value === 'object' || typeof value === 'symbol') ? END : value
}

/**
 * A level of the tree. Under `END` are the entries whose path stops here; under any other token, a
 * further level. An entry that is alone under its token is stored as it is, without a level or a
 * Set, since most keys end in an id of their own.
 */
type Level<T> = Map<unknown, Level<T> | Set<T> | T>

/**
 * Finds entries by the leading primitive segments of their keys. It narrows the search and no more:
 * the caller still tests each candidate against its filter.
 */
export class PrefixIndex<T extends object> {
  readonly #root: Level<T> = new Map()
  readonly #keyOf: (entry: T) => Key

  /** `keyOf` must give the same key for as long as an entry is in the index. */
  constructor(keyOf: (entry: T) => Key) {
    this.#keyOf = keyOf
  }

  add(entry: T, level = this.#root, depth = 0): void {
    const token = tokenAt(this.#keyOf(entry), depth)
    const slot = level.get(token)
    if (!slot) {
      level.set(token, entry)
    } else if (slot instanceof Map) {
      this.add(entry, slot, depth + 1)
    } else if (slot instanceof Set) {
      slot.add(entry)
    } else if (token === END) {
      level.set(token, new Set([slot, entry]))
    } else {
      const next: Level<T> = new Map()
      level.set(token, next)
      this.add(slot, next, depth + 1)
      this.add(entry, next, depth + 1)
    }
  }

  delete(entry: T, level = this.#root, depth = 0): void {
    const token = tokenAt(this.#keyOf(entry), depth)
    const slot = level.get(token)
    if (slot instanceof Map) this.delete(entry, slot, depth + 1)
    else if (slot instanceof Set) slot.delete(entry)
    const isGroup = slot instanceof Map || slot instanceof Set
    if (isGroup ? !slot.size : slot === entry) level.delete(token)
  }

  /** Every entry that may match `prefix`, in no set order; `undefined` if that is all of them. */
  candidates(prefix: Key): T[] | undefined {
    const slot = this.#descend(prefix, true)
    return slot === this.#root ? undefined : slot ? gather(slot, []) : []
  }

  /** The entry that may have this very key, if there is just one. */
  onlyCandidate(key: Key): T | undefined {
    const slot = this.#descend(key, false)
    return slot instanceof Set ? undefined : (slot as T | undefined)
  }

  #descend(key: Key, isPrefix: boolean): Level<T> | Set<T> | T | undefined {
    let slot: Level<T> | Set<T> | T | undefined = this.#root
    for (let depth = 0; slot instanceof Map; depth++) {
      const token = tokenAt(key, depth)
      if (token === END && isPrefix) break
      slot = slot.get(token)
    }
    return slot
  }
}

function gather<T>(slot: Level<T> | Set<T> | T, found: T[]): T[] {
  if (slot instanceof Map || slot instanceof Set) {
    for (const inner of slot.values()) gather(inner, found)
  } else {
    found.push(slot)
  }
  return found
}
