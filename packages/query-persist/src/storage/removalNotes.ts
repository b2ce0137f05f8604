/**
 * Notes in `localStorage` of records that are to count as deleted, though their store took no change.
 * An item each, so that tabs cannot overwrite each other's.
 */
const PREFIX = 'removed:'

function withNotes<T>(use: (notes: Storage) => T): T | undefined {
  try {
    // Through `window`, as Node warns of any look at its own.
    const notes = globalThis.window?.localStorage
    return notes ? use(notes) : undefined
  } catch {
    return undefined
  }
}

/** Says whether the note was taken. */
export const noteRemoval = (key: string): boolean =>
  withNotes((notes) => {
    notes.setItem(PREFIX + key, '1')
    return true
  }) ?? false

export const isNotedAsRemoved = (key: string): boolean =>
  withNotes((notes) => notes.getItem(PREFIX + key)) != null

/** Says whether there was a note. */
export function dropRemovalNote(key: string): boolean {
  const isNoted = isNotedAsRemoved(key)
  if (isNoted) withNotes((notes) => notes.removeItem(PREFIX + key))
  return isNoted
}

export const notedRemovals = (prefix: string): string[] =>
  (withNotes(Object.keys) ?? [])
    .filter((name) => name.startsWith(PREFIX + prefix))
    .map((name) => name.slice(PREFIX.length))
