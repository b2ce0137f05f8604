import { replaceEqualDeep } from '@freshet/query-core'
import { isPlainObject } from './entries'

/** A side that is missing means that the part was added or removed. */
export interface Change {
  readonly path: string
  readonly before?: unknown
  readonly after?: unknown
}

/** Cyclic data is compared this far, and called changed below. */
const MAX_DEPTH = 20

/** The first `limit` differences between two values. */
export function changesBetween(before: unknown, after: unknown, limit: number): Change[] {
  const changes: Change[] = []
  // Equal parts become the same object, and cost nothing to compare.
  for (const change of compare(before, replaceEqualDeep(before, after), '', 0)) {
    if (changes.push(change) === limit) break
  }
  return changes
}

function* compare(before: unknown, after: unknown, path: string, depth: number): Generator<Change> {
  if (Object.is(before, after)) return
  if (depth < MAX_DEPTH && Array.isArray(before) && Array.isArray(after)) {
    yield* compareLists(before, after, path, depth + 1)
  } else if (depth < MAX_DEPTH && isPlainObject(before) && isPlainObject(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      const field = path ? `${path}.${key}` : key
      if (!Object.hasOwn(after, key)) yield { path: field, before: before[key] }
      else if (!Object.hasOwn(before, key)) yield { path: field, after: after[key] }
      else yield* compare(before[key], after[key], field, depth + 1)
    }
  } else {
    yield { path, before, after }
  }
}

/** An item that comes or goes is one change, and not one for every item that it moves. */
function* compareLists(
  before: unknown[],
  after: unknown[],
  path: string,
  depth: number,
): Generator<Change> {
  let spare = after.length - before.length
  for (let from = 0, to = 0; from < before.length || to < after.length;) {
    const isPair = from < before.length && to < after.length && isSameItem(before[from], after[to])
    if (isPair || !spare) {
      yield* compare(before[from++], after[to], `${path}[${to++}]`, depth)
    } else if (spare > 0) {
      spare--
      yield { path: `${path}[${to}]`, after: after[to++] }
    } else {
      spare++
      yield { path: `${path}[${from}]`, before: before[from++] }
    }
  }
}

function isSameItem(a: unknown, b: unknown): boolean {
  const haveIds = isPlainObject(a) && isPlainObject(b) && a.id !== undefined
  return haveIds ? a.id === b.id : Object.is(replaceEqualDeep(a, b), a)
}
