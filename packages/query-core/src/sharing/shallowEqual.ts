/** Whether every field of `next` has the same value in `previous`, which may have more fields. */
export function hasSameFields<T extends object>(next: T, previous: T): boolean {
  for (const field in next) if (!Object.is(next[field], previous[field])) return false
  return true
}

export function shallowEqual<T extends object>(a: T, b: T): boolean {
  return Object.keys(a).length === Object.keys(b).length && hasSameFields(a, b)
}

export function hasSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => item === b[i]))
}
