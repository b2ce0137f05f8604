import { isPlainObject, type PlainObject } from '../../runtime/plainObject'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'

/** A field or an item that one side does not have. */
const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

type Parts = Map<unknown, unknown>

/**
 * Combines the changes that two sides made to `base`: objects field by field, and lists whose items
 * have an `id` item by item. Where both changed the same value, the local side wins.
 *
 * @example
 * mergeThreeWay({ a: 1, b: 0 }, { a: 0, b: 2 }, { a: 0, b: 0 }) // { a: 1, b: 2 }
 */
export function mergeThreeWay<T>(remote: T, local: T, base: T | undefined): T {
  if (isDeepEqual(remote, base) || isDeepEqual(remote, local)) return local
  if (isDeepEqual(local, base)) return remote
  if (isPlainObject(remote) && isPlainObject(local)) {
    const fieldsOf = (object: PlainObject): Parts => new Map(Object.entries(object))
    const merged = mergeParts(
      fieldsOf(remote),
      fieldsOf(local),
      fieldsOf(isPlainObject(base) ? base : {}),
    )
    return Object.fromEntries(merged)
  }
  const [theirs, ours, common] = [remote, local, base].map(itemsById)
  return theirs && ours ? (mergeLists(theirs, ours, common ?? new Map()) as T) : local
}

/** Whether both sides changed the same value, so that a merge would lose one of the changes. */
export function changesOverlap(a: unknown, b: unknown, base: unknown): boolean {
  return !isDeepEqual(mergeThreeWay(a, b, base), mergeThreeWay(b, a, base))
}

function itemsById(list: unknown): Parts | undefined {
  if (!Array.isArray(list) || !list.every((item) => item?.id != null)) return undefined
  const items = new Map(list.map((item) => [item.id, item]))
  return items.size === list.length ? items : undefined
}

function mergeParts(remote: Parts, local: Parts, base: Parts): Parts {
  const merged: Parts = new Map()
  for (const name of new Set([...local.keys(), ...remote.keys()])) {
    const partOf = (parts: Parts): unknown => (parts.has(name) ? parts.get(name) : ABSENT)
    const part = mergeThreeWay(partOf(remote), partOf(local), partOf(base))
    if (part !== ABSENT) merged.set(name, part)
  }
  return merged
}

/** The order is the local one if that side moved anything. What only the other has follows its neighbour. */
function mergeLists(remote: Parts, local: Parts, base: Parts): unknown[] {
  const items = mergeParts(remote, local, base)
  const inBoth = (a: Parts, b: Parts): unknown[] => [...a.keys()].filter((id) => b.has(id))
  const movedLocally = !isDeepEqual(inBoth(local, base), inBoth(base, local))
  const [leading, other] = movedLocally ? [local, remote] : [remote, local]

  const followers = new Map<unknown, unknown[]>([[ABSENT, []]])
  let group = followers.get(ABSENT)!
  for (const id of other.keys()) {
    if (leading.has(id)) followers.set(id, (group = []))
    else group.push(id)
  }
  return [ABSENT, ...leading.keys()]
    .flatMap((id) => [id, ...(followers.get(id) ?? [])])
    .filter((id) => items.has(id))
    .map((id) => items.get(id))
}
