import { isPlainObject, tagOf } from '../../runtime/plainObject'

export const PREFIX = 'freshet-temporary-'

/** The prefix and an idempotency key, so that what a user types is not taken for an id. */
const TEMPORARY_ID =
  /freshet-temporary-(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-z]{8,}(?:-[\da-z]+){2})/g

type Replace = (temporaryId: string, isWhole: boolean) => unknown

/** An id that is the whole text keeps its type. One inside a URL or a sentence becomes text. */
function inText(text: string, replace: Replace): unknown {
  if (!text.includes(PREFIX)) return text
  return text.match(TEMPORARY_ID)?.[0] === text
    ? replace(text, true)
    : text.replace(TEMPORARY_ID, (id) => String(replace(id, false)))
}

function entriesOf(value: any): Array<[unknown, unknown]> {
  if (isPlainObject(value)) return Object.entries(value)
  const isForm = typeof value.append === 'function' && typeof value.entries === 'function'
  return isForm || ['Array', 'Map', 'Set'].includes(tagOf(value)) ? [...value.entries()] : []
}

function rebuild(original: any, entries: Array<[any, any]>): unknown {
  if (Array.isArray(original)) return entries.map(([, part]) => part)
  if (isPlainObject(original)) {
    return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(original))
  }
  const copy = new original.constructor()
  for (const entry of entries) (copy.append ?? copy.add ?? copy.set).apply(copy, entry)
  return copy
}

/** Replaces the temporary ids at any depth. A part that has none is kept as it is. */
export function replaceIds<T>(value: T, replace: Replace, seen = new Map<unknown, unknown>()): T {
  if (typeof value === 'string') return inText(value, replace) as T
  if (typeof value !== 'object' || value === null) return value
  if (seen.has(value)) return seen.get(value) as T
  // Until it is done, a part that refers back to it gets it as it is.
  seen.set(value, value)
  let hasChanged = false
  const entries = entriesOf(value).map((entry) =>
    entry.map((part) => {
      const replaced = replaceIds(part, replace, seen)
      hasChanged ||= !Object.is(replaced, part)
      return replaced
    }),
  )
  if (hasChanged) seen.set(value, rebuild(value, entries as Array<[unknown, unknown]>))
  return seen.get(value) as T
}

/** Each id, and whether it stands anywhere as a whole value, and not only inside a text. */
export function temporaryIdsIn(value: unknown): Map<string, boolean> {
  const ids = new Map<string, boolean>()
  replaceIds(value, (id, isWhole) => (ids.set(id, isWhole || !!ids.get(id)), id))
  return ids
}
