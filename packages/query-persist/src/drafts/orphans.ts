import type { KeptDraft } from '@freshet/query-core/internal'
import { draftOf, recordOf, versionOf } from './draftRecord'
import type { StoredDraft } from './storedDrafts'

/**
 * The drafts of tabs that have gone. Each stays in storage as it is until an editor takes it, so it
 * goes to whichever tab opens one first.
 */
export class Orphans {
  readonly #onTaken: (version: string) => void
  /** Newest first. */
  #all: Array<StoredDraft & { draft: KeptDraft }> = []
  /** A read of storage that began before one was taken still has it. */
  readonly #taken = new Set<string>()

  constructor(onTaken: (version: string) => void) {
    this.#onTaken = onTaken
  }

  set(found: StoredDraft[]): void {
    this.#all = found
      .filter(({ record }) => !this.#taken.has(versionOf(record)))
      .sort((a, b) => b.record.editedAt - a.record.editedAt)
      .map((each) => ({ ...each, draft: draftOf(each.record) }))
  }

  of(isWanted: (queryHash: string) => boolean): KeptDraft[] {
    return this.#all.flatMap(({ record, draft }) => (isWanted(record.queryHash) ? [draft] : []))
  }

  /** An editor that takes a draft keeps it again at once, and both changes go into one transaction. */
  replace(draft: KeptDraft, next: KeptDraft | undefined): void {
    const orphan = this.#all.find((each) => each.draft === draft)
    if (!orphan || next === draft) return
    const { store, key, record } = orphan
    store.write(key, next && recordOf(next, record))
    if (next) return void (orphan.draft = next)
    this.forget(versionOf(record))
    this.#onTaken(versionOf(record))
  }

  replaceEach(change: (queryHash: string, draft: KeptDraft) => KeptDraft | undefined): void {
    for (const { record, draft } of this.#all) this.replace(draft, change(record.queryHash, draft))
  }

  forget(version: string): void {
    this.#taken.add(version)
    this.#all = this.#all.filter(({ record }) => versionOf(record) !== version)
  }
}
