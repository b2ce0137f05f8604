import { copyOf, entriesOf, kindOf, setField } from './containers'

/** Each object that a view has handed out, and how to get the value that it shows. */
export const shownBy: WeakMap<object, () => unknown> = /* @__PURE__ */ new WeakMap()

/** What has been part of a draft. Nobody changes it, so it needs no copy. */
const drafted = /* @__PURE__ */ new WeakSet<object>()

export const hasBeenDrafted = (value: unknown): boolean => drafted.has(value as object)

export function noteDrafted(value: any): void {
  if (!kindOf(value) || drafted.has(value)) return
  drafted.add(value)
  for (const [, part] of entriesOf(value)) noteDrafted(part)
}

/**
 * A value as it may enter a draft. Views give way to what they show, and the app's own objects are
 * copied, as they may be a framework's proxies, or be changed once they are in the cache.
 */
export function toPlain(value: any, copies: Map<unknown, unknown> = new Map()): any {
  const kind = kindOf(value)
  if (!kind) return value
  if (shownBy.has(value)) return shownBy.get(value)!()
  if (kind === 'instance' || drafted.has(value)) return value
  if (copies.has(value)) return copies.get(value)

  const copy = kind === 'Map' ? new Map() : kind === 'Set' ? new Set() : copyOf(value)
  copies.set(value, copy)
  for (const [field, part] of entriesOf(value)) {
    const plain = toPlain(part, copies)
    if (kind === 'Map') copy.set(plainDraft(field), plain)
    else if (kind === 'Set') copy.add(plain)
    else setField(copy, field, plain)
  }
  return copy
}

function holdsView(value: any, seen: Set<unknown>): boolean {
  if (shownBy.has(value)) return true
  if (!kindOf(value) || drafted.has(value) || seen.has(value)) return false
  seen.add(value)
  return entriesOf(value).some(([, part]) => holdsView(part, seen))
}

/**
 * Gives a draft of Vue, Svelte or Solid, or anything that holds parts of one, as plain data that
 * later edits leave alone. It shares objects with the cache, so do not change it.
 *
 * @example
 * const copy = structuredClone(plainDraft(note.draft))
 */
export function plainDraft<T>(value: T): T {
  return holdsView(value, new Set()) ? toPlain(value) : value
}
