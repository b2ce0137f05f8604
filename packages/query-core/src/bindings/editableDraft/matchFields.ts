import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import { kindOf, valueAt } from './containers'

const idOf = (value: any): unknown => value?.id ?? undefined

/** Whether `after` may be a later version of `before`. The server may have given it its id. */
const mayBecome = (before: unknown, after: unknown): boolean =>
  kindOf(before) === kindOf(after) && [undefined, idOf(after)].includes(idOf(before))

/** The same for equal rows, and seldom for others. */
const outlineOf = (row: object): string =>
  Object.values(row)
    .map((value) => (typeof value === 'object' ? '' : String(value)))
    .sort()
    .join()

/** For each row's index in `before`, its index in `after`: by identity, id, content and then place. */
function matchRows(before: any[], after: any[], mayGuess: boolean): Map<number, number> {
  const matches = new Map<number, number>()
  const rowsOf = (list: unknown[]): Set<number> =>
    new Set([...list.keys()].filter((i) => kindOf(list[i])))
  const [lost, free] = [rowsOf(before), rowsOf(after)]
  function pair(from: number, to: number): void {
    matches.set(from, to)
    lost.delete(from)
    free.delete(to)
  }
  function pairInPlace(isSame: (a: unknown, b: unknown) => boolean): void {
    for (const i of lost) if (free.has(i) && isSame(before[i], after[i])) pair(i, i)
  }
  function pairBy(keyOf: (row: any) => unknown, isSame: (a: unknown, b: unknown) => boolean): void {
    const groups = new Map<unknown, number[]>()
    for (const i of free) {
      const key = keyOf(after[i])
      if (key !== undefined && !groups.get(key)?.push(i)) groups.set(key, [i])
    }
    for (const i of lost) {
      const to = groups
        .get(keyOf(before[i]))
        ?.find((j) => free.has(j) && isSame(before[i], after[j]))
      if (to !== undefined) pair(i, to)
    }
  }

  pairInPlace(Object.is)
  pairBy((row) => row, Object.is)
  pairBy(idOf, mayBecome)
  if (mayGuess) {
    pairInPlace(isDeepEqual)
    pairBy(outlineOf, isDeepEqual)
    if (before.length === after.length) pairInPlace(mayBecome)
  }
  return matches
}

/** Stands for the field of a part that is gone. A Map may have `undefined` as a key. */
export const GONE: unique symbol = /* @__PURE__ */ Symbol()

/**
 * Gives a function that says in which field of `after` a part of `before` is now. Unless it may
 * guess, a row is only known by its identity or its id.
 */
export function matchFields(before: any, after: any, mayGuess = true): (field: any) => unknown {
  const kind = kindOf(before)
  if (kind !== 'list' && kind !== 'Set') {
    return (field) => (mayBecome(valueAt(before, field), valueAt(after, field)) ? field : GONE)
  }
  const matches = matchRows([...before], [...after], mayGuess)
  return (field) => matches.get(Number(field))?.toString() ?? GONE
}
