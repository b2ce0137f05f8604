import type { Revision } from '../../mutation/participant'
import { isDeepEqual, reuseEqualParts } from '../../sharing/replaceEqualDeep'
import type { DraftConflict } from './autoSyncTypes'
import type { DurableSave, KeptDraft } from './draftRegistry'
import type { DraftSettings } from './draftSettings'
import { changesOverlap, mergeThreeWay } from './mergeThreeWay'

type MergeRules = Pick<DraftSettings, 'merge' | 'cannotAsk'>

/** An unsaved value, and the server's value that the edit started from. */
export class Edits {
  value: unknown
  base: unknown
  /** What failed saves sent. The server may hold any of it. */
  possiblySaved: unknown[] = []
  /** While there is one, `base` stays as it was. */
  conflict: DraftConflict<unknown> | undefined
  /** From before the reload, and not known to have ended. */
  durableSave: DurableSave | undefined
  /** The server may hold something that the user wrote later, which a merge must not overwrite. */
  mayBeOvertaken = false
  /** `base` shows other writes that may yet be taken back. What they changed is not the user's. */
  baseHasLayers: boolean
  /** They come from a page that has gone, so unlike what is being typed, they do not simply win. */
  #areRecovered = false
  #hasFailedHere = false

  constructor(value: unknown, base: unknown, baseHasLayers = false) {
    this.baseHasLayers = baseHasLayers
    this.value = value
    this.base = base
  }

  static recover(kept: KeptDraft): Edits {
    const { value, base, conflictsWith: remote } = kept
    const edits = new Edits(value, base)
    edits.possiblySaved = [...kept.possiblySaved]
    edits.conflict = remote === undefined ? undefined : { remote, base }
    edits.durableSave = kept.durableSave
    edits.mayBeOvertaken = !!kept.mayBeOvertaken
    edits.#areRecovered = true
    return edits
  }

  /** Whether the server is known to hold the value. */
  get areSaved(): boolean {
    return !this.conflict && !this.possiblySaved.length && isDeepEqual(this.base, this.value)
  }

  /** Takes in the server's newest value, and says whether somebody else had changed it. May throw. */
  rebase(remote: unknown, rules: MergeRules, isBeingSaved: boolean): boolean {
    if (remote === undefined) return false
    if (this.#areRecovered) return !isBeingSaved && this.#rebaseRecovered(remote, rules)
    const { base } = this
    if (remote === base) return false
    const isEcho = this.#isKnown(remote)
    this.base = reuseEqualParts(base, remote)
    const merge = rules.merge ?? (this.baseHasLayers ? mergeThreeWay : undefined)
    if (!isEcho) this.#takeMerged(merge?.(remote, this.value, base))
    return !isEcho
  }

  /** The user has chosen these edits over the value that they conflict with. */
  overrule(): void {
    if (this.conflict) this.base = this.conflict.remote
    this.conflict = undefined
  }

  noteFailedSave(sent: unknown): void {
    this.possiblySaved.push(sent)
    this.#hasFailedHere = true
  }

  revise(revision: Revision): void {
    this.value = revision(this.value)
    this.base = revision(this.base)
    this.possiblySaved = revision(this.possiblySaved)
  }

  /** What to keep for after a reload, when the fate of a save that is under way is unknown too. */
  toKeep(save?: { sent: unknown; durableKey: string | undefined }): KeptDraft {
    const { value, base, possiblySaved, conflict, mayBeOvertaken } = this
    return {
      value,
      base,
      possiblySaved: possiblySaved.concat(save ? [save.sent] : []),
      conflictsWith: conflict?.remote,
      mayBeOvertaken,
      durableSave: save?.durableKey
        ? { idempotencyKey: save.durableKey, sent: save.sent }
        : this.durableSave,
    }
  }

  /** `sent` was stored as `saved`. Edits made since then are laid over what the server changed. */
  confirm(sent: unknown, saved: unknown): void {
    this.#areRecovered = this.mayBeOvertaken = false
    this.conflict = undefined
    this.possiblySaved = []
    if (isDeepEqual(this.value, sent)) this.base = this.value = saved
    else this.base = sent
  }

  #isKnown(remote: unknown): boolean {
    return [this.base, ...this.possiblySaved].some((known) => isDeepEqual(known, remote))
  }

  #takeMerged(merged: unknown): void {
    if (merged !== undefined) this.value = reuseEqualParts(this.value, merged)
  }

  #rebaseRecovered(remote: unknown, { merge, cannotAsk }: MergeRules): boolean {
    const { value, base, conflict } = this
    if (this.areSaved) this.value = remote
    const isHeld = isDeepEqual(this.value, remote)
    const isNews = !isHeld && !this.#isKnown(remote)
    // After a save from this page, `remote` may only be what the app wrote in `onMutate`.
    if (isHeld && !this.#hasFailedHere)
      this.possiblySaved = this.possiblySaved.filter((sent) => !isDeepEqual(sent, remote))
    if (isNews) {
      if (conflict && !cannotAsk && isDeepEqual(conflict.remote, remote)) return false
      // It stands unless a merge comes to its end.
      this.conflict = { remote, base }
      const wouldOverwrite = this.mayBeOvertaken && changesOverlap(remote, value, base)
      if (!merge || (wouldOverwrite && !cannotAsk)) return false
      this.#takeMerged(wouldOverwrite ? merge(value, remote, base) : merge(remote, value, base))
    }
    this.conflict = undefined
    this.base = reuseEqualParts(base, remote)
    return isNews
  }
}
