import { isPlainObject, tagOf } from '../runtime/plainObject'
import { shownBy } from './editableDraft/plainValues'

/** Whether a framework follows changes to this object. */
type IsReactive = (value: object) => boolean

/** Of the subclasses of these, only a framework's own are data. */
function builtInOf(value: any, isReactive: IsReactive): string | undefined {
  const tag = tagOf(value)
  const isData =
    /^(Map|Set|Date)$/.test(tag) && (value.constructor.name === tag || isReactive(value))
  return isData ? tag : undefined
}

/** Props and query results are reactive through their getters. */
const hasGetter = (value: object): boolean =>
  Object.values(Object.getOwnPropertyDescriptors(value)).some(({ get }) => get)

function holdsReactive(root: unknown, isReactive: IsReactive): boolean {
  const found = new Set<any>([root])
  for (const value of found) {
    const hasFields = Array.isArray(value) || isPlainObject(value)
    if (!hasFields && !builtInOf(value, isReactive)) continue
    if (isReactive(value) || shownBy.has(value) || hasGetter(value)) return true
    for (const part of hasFields ? Object.values(value) : (value.values?.() ?? [])) found.add(part)
  }
  return false
}

/**
 * `root` as it is now, whatever happens to the reactive state in it. A part with none keeps its
 * identity, and so do class instances, Files and FormData.
 */
export function keptValue<T>(root: T, isReactive: IsReactive): T {
  const copies = new Map<unknown, unknown>()

  function keep(value: any, isInState?: boolean): any {
    if (copies.has(value)) return copies.get(value)
    const builtIn = builtInOf(value, isReactive)
    if (!builtIn && !Array.isArray(value) && !isPlainObject(value)) return value
    if (!isInState && !holdsReactive(value, isReactive)) return value
    if (builtIn === 'Date') return new Date(+value)

    isInState ||= isReactive(value)
    const copy: any = builtIn
      ? builtIn === 'Map'
        ? new Map()
        : new Set()
      : Array.isArray(value)
        ? [...value]
        : Object.setPrototypeOf(
            Object.fromEntries(Object.entries(value)),
            Object.getPrototypeOf(value),
          )
    copies.set(value, copy)
    if (builtIn === 'Map')
      for (const [key, part] of value) copy.set(keep(key), keep(part, isInState))
    else if (builtIn) for (const part of value) copy.add(keep(part, isInState))
    else for (const field of Object.keys(copy)) copy[field] = keep(copy[field], isInState)
    return copy
  }
  return keep(root)
}
