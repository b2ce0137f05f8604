// Carrying fields from one copy of an item to another.
import { isPlainObject } from '../../runtime/plainObject'
import { isDeepEqual, reuseEqualParts } from '../../sharing/replaceEqualDeep'
import { BY_ID, type Copy, type Kind } from './kind'

export const withField = (copy: Copy, field: string, value: unknown): Copy =>
  Object.is(copy[field], value) ? copy : { ...copy, [field]: value }

export const pick = (copy: Copy, isWanted: (field: string) => unknown): Copy =>
  Object.fromEntries(Object.entries(copy).filter(([field]) => isWanted(field)))

/** Whether `part` is `whole` with some fields left out. */
export function isPartOf(part: unknown, whole: unknown): boolean {
  if (part === whole || !isPlainObject(part) || !isPlainObject(whole)) return false
  const fields = Object.keys(part)
  return (
    fields.length < Object.keys(whole).length &&
    fields.every((field) => isDeepEqual(part[field], whole[field]))
  )
}

/**
 * `next` in place of the field's value `old`. Where both are copies of one item, such as a task's owner,
 * the fields that only `old` has stay, and with `keepsShape` it gains none.
 */
export function mergePart(old: any, next: any, kind: Kind | undefined, keepsShape: boolean): any {
  if (old === next || typeof old !== 'object' || typeof next !== 'object') return next
  const shape = kind?.shape ?? BY_ID
  if (Array.isArray(old) && Array.isArray(next)) {
    const byId = new Map(old.map((each) => [shape.idOf(each), each]))
    byId.delete(undefined)
    const merged = next.map((each) => mergePart(byId.get(shape.idOf(each)), each, kind, keepsShape))
    return reuseEqualParts(old, merged)
  }
  const id = shape.idOf(old)
  if (id === undefined || id !== shape.idOf(next)) return reuseEqualParts(old, next)
  return Object.keys(keepsShape ? old : next).reduce<Copy>(
    (copy, field) =>
      Object.hasOwn(next, field)
        ? withField(
            copy,
            field,
            mergePart(old[field], next[field], kind?.nested.get(field), keepsShape),
          )
        : copy,
    old,
  )
}

/** The fields that were written or added, each with whether no copy had it before. */
export type WrittenFields = ReadonlyMap<string, boolean>

/** `row` with what changed between two states of its item. It gains no field that it was sent without. */
export function project(
  row: Copy,
  from: Copy | undefined,
  to: Copy,
  kind: Kind,
  written?: WrittenFields,
): Copy {
  for (const field of Object.keys({ ...from, ...to })) {
    const value = to[field]
    if (from && from[field] === value) continue
    if (!Object.hasOwn(row, field) && !written?.get(field)) continue
    const part = written?.has(field)
      ? reuseEqualParts(row[field], value)
      : mergePart(row[field], value, kind.nested.get(field), true)
    row = withField(row, field, part)
  }
  return row
}
