import { copyPlainObject, isPlainObject, type PlainObject } from '../runtime/plainObject'

/** Data that goes deeper than this is taken to be cyclic. */
const MAX_DEPTH = 500

/** A part with more containers than this is remembered, in case the data refers to it again. */
const COSTLY_PART = 64

/**
 * Gives a value equal to `next` that reuses every part of `previous` which is deeply equal to its
 * counterpart: `previous` itself if nothing changed. Rows of a list are paired by `id`, so they keep
 * their identity when they move. Cyclic or very deep data is returned as it is.
 *
 * @example
 * const rows = replaceEqualDeep(oldRows, [{ id: 9 }, ...structuredClone(oldRows)])
 * rows[1] === oldRows[0] // true
 */
export function replaceEqualDeep<T>(previous: unknown, next: T, depth = 0): T {
  return shareWhole(previous, next, depth, false)
}

/** `replaceEqualDeep` that copies no more than it must, so what a layer hid comes back as it was. */
export function reuseEqualParts<T>(previous: unknown, next: T): T {
  return shareWhole(previous, next, 0, true)
}

export function isDeepEqual(a: unknown, b: unknown): boolean {
  return Object.is(reuseEqualParts(a, b), a)
}

function shareWhole<T>(previous: unknown, next: T, depth: number, isSparing: boolean): T {
  if (typeof previous !== 'object' || previous === null) return next
  const pass: Pass = { isSparing, visits: 0, costlyParts: undefined }
  try {
    return share(pass, previous, next, depth) as T
  } catch (error) {
    // Sharing any part of a cycle would leave its back references pointing at another copy.
    if (error === pass) return next
    throw error
  }
}

/** What one walk has seen. A literal, whose shape outlives it, so a collection undoes no optimising. */
interface Pass {
  readonly isSparing: boolean
  visits: number
  costlyParts: Map<object, unknown> | undefined
}

/** Parts with no counterpart are walked too, since a cycle may close through them. */
function share(pass: Pass, previous: unknown, next: unknown, depth: number): unknown {
  if (previous === next || typeof next !== 'object' || next === null) return next
  // Ends the whole pass.
  if (depth > MAX_DEPTH) throw pass
  const known = pass.costlyParts?.get(next)
  if (known) return known

  const visitsBefore = pass.visits++
  let shared: unknown = next
  if (Array.isArray(next)) {
    if (isPlainList(next)) {
      shared = shareList(pass, isPlainList(previous) ? previous : undefined, next, depth + 1)
    }
  } else if (isPlainObject(next)) {
    shared = shareObject(pass, isPlainObject(previous) ? previous : undefined, next, depth + 1)
  } else if (next instanceof Date && previous instanceof Date && isSameDate(previous, next)) {
    shared = previous
  }
  if (depth && pass.visits - visitsBefore > COSTLY_PART)
    (pass.costlyParts ??= new Map()).set(next, shared)
  return shared
}

function shareObject(
  pass: Pass,
  previous: PlainObject | undefined,
  next: PlainObject,
  depth: number,
): PlainObject {
  const fieldsBefore = previous ? Object.keys(previous) : []
  let copy: PlainObject | undefined
  let equal = true
  let count = 0
  for (const field in next) {
    const value = next[field]
    // Fields mostly keep their order, which settles this without a lookup.
    const existed = fieldsBefore[count++] === field || (previous && Object.hasOwn(previous, field))
    const before = existed ? previous![field] : undefined
    const shared = share(pass, before, value, depth)
    equal &&= !!existed && Object.is(shared, before)
    if (typeof value === 'object' && shared !== value)
      (copy ??= copyPlainObject(next))[field] = shared
  }
  if (!previous) return next
  return equal && count === fieldsBefore.length && hasSameSymbols(previous, next)
    ? previous
    : (copy ?? (pass.isSparing ? next : copyPlainObject(next)))
}

function shareList(
  pass: Pass,
  previous: unknown[] | undefined,
  next: unknown[],
  depth: number,
): unknown[] {
  if (!previous) {
    for (const row of next) share(pass, undefined, row, depth)
    return next
  }
  let copy: unknown[] | undefined
  let equal = previous.length === next.length
  let rows: Map<unknown, unknown> | undefined

  for (let i = 0; i < next.length; i++) {
    const row = next[i]
    const before = previous[i]
    let shared = row
    if (typeof row === 'object' && row !== null && row !== before) {
      const id = idOf(row)
      const hasMoved = id !== undefined && id !== idOf(before)
      const counterpart = hasMoved
        ? ((rows ??= indexRows(previous)).get(id) ?? (pass.isSparing ? undefined : before))
        : before
      shared = share(pass, counterpart, row, depth)
      // A row with no id is known to have moved only if it is the very same object.
      if (id === undefined && shared !== before && (rows ??= indexRows(previous)).has(row))
        shared = row
      if (shared !== row) (copy ??= next.slice())[i] = shared
    }
    equal &&= Object.is(shared, before)
  }
  return equal ? previous : (copy ?? (pass.isSparing ? next : next.slice()))
}

/** Holes and extra fields would not survive a comparison or a copy by index. */
const isPlainList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Object.values(value).length === value.length

const idOf = (row: unknown): unknown => (row as PlainObject | null | undefined)?.id ?? undefined

function indexRows(rows: unknown[]): Map<unknown, unknown> {
  const index = new Map<unknown, unknown>()
  for (const row of rows) if (typeof row === 'object') index.set(idOf(row) ?? row, row)
  return index
}

/** A Date with fields holds more than its time, such as a zone. */
const isSameDate = (a: Date, b: Date): boolean =>
  a.constructor === b.constructor && Object.is(+a, +b) && !Object.keys({ ...a, ...b }).length

function hasSameSymbols(a: Record<symbol, unknown>, b: Record<symbol, unknown>): boolean {
  for (const symbol of Object.getOwnPropertySymbols(a)) if (a[symbol] !== b[symbol]) return false
  for (const symbol of Object.getOwnPropertySymbols(b)) if (a[symbol] !== b[symbol]) return false
  return true
}
