import type { Revision } from '../../mutation/participant'
import { isDeepEqual, reuseEqualParts } from '../../sharing/replaceEqualDeep'
import type { SaveOptions } from './autoSyncTypes'
import type { KeptDraft } from './draftRegistry'

/** An unsaved value, and the server's value that the edit started from. */
export class Edits {
  value: unknown
  base: unknown
  /** What failed saves sent. The server may hold any of it. */
  possiblySaved: unknown[] = []

  constructor(value: unknown, base: unknown) {
    this.value = value
    this.base = base
  }

  /** Whether the server is known to hold the value. */
  get areSaved(): boolean {
    return !this.possiblySaved.length && isDeepEqual(this.base, this.value)
  }

  /** Takes in the server's newest value, and says whether somebody else had changed it. May throw. */
  rebase(remote: unknown, merge: SaveOptions['merge']): boolean {
    const { base } = this
    if (remote === undefined || remote === base) return false
    this.base = reuseEqualParts(base, remote)
    const isEcho = [base, ...this.possiblySaved].some((known) => isDeepEqual(known, remote))
    if (isEcho) return false
    const merged = merge?.(remote, this.value, base)
    if (merged !== undefined) this.value = reuseEqualParts(this.value, merged)
    return true
  }

  revise(revision: Revision): void {
    this.value = revision(this.value)
    this.possiblySaved = revision(this.possiblySaved)
  }

  /** What to keep for after a reload, when the fate of a save that is under way is unknown too. */
  toKeep(save: { sent: unknown } | undefined): KeptDraft {
    const { value, base, possiblySaved } = this
    return { value, base, possiblySaved: possiblySaved.concat(save ? [save.sent] : []) }
  }

  /** `sent` was stored as `saved`. Edits made since then are laid over what the server changed. */
  confirm(sent: unknown, saved: unknown): void {
    this.possiblySaved = []
    if (isDeepEqual(this.value, sent)) this.base = this.value = saved
    else this.base = sent
  }
}
