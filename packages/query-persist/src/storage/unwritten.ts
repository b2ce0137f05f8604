import { sizeOf, type Encoded } from '../codec'
import { dropRemovalNote, isNotedAsRemoved, noteRemoval } from './removalNotes'
import { isAbsence, isQuotaError, Outage, TOMBSTONE, type Changes } from './store'

/** After this many records in a row have failed alone, the larger ones wait for the next round. */
const FAILURES_IN_A_ROW = 8

interface Change {
  readonly key: string
  readonly value: Encoded | undefined
  /** For a removal: the keys of the records that take its place, which must be in storage first. */
  readonly successors: string[]
  readonly isCurrent: () => boolean
  isWritten: boolean
  /** Why it last failed. Absent until it has. */
  error?: unknown
  /** Those that were refused least go first, so that each gets its turn. */
  timesRefused: number
  hasHadRoomMade: boolean
  /** The key has a removal note, or had one until this change was to be written. */
  isNoted: boolean
}

interface Batch {
  changes: Map<string, Change>
  start(): void
  saved: Promise<void>
}

interface UnwrittenParts {
  write(changes: Changes, isPrecious: boolean): Promise<void>
  makeRoom(size: number): Promise<boolean>
  onKept(): void
}

const isRemoval = ({ value }: Change): boolean => value === undefined
const sizeOfChange = ({ key, value = '' }: Change): number => key.length + sizeOf(value)
const always = (): boolean => true

/** Changes, from when they are asked for until they are in storage. The newest for a key wins. */
export class Unwritten {
  readonly #parts: UnwrittenParts
  readonly #newest = new Map<string, Change>()
  /** Those that have failed, and wait for `retry`. */
  readonly #kept = new Set<Change>()
  #batch: Batch | undefined

  constructor(parts: UnwrittenParts) {
    this.#parts = parts
  }

  get hasKept(): boolean {
    return this.#kept.size > 0
  }

  get(key: string): Pick<Change, 'value'> | undefined {
    const change = this.#newest.get(key)
    return change && this.#isWanted(change) ? change : undefined
  }

  under(prefix: string): Changes {
    return [...this.#newest.values()]
      .filter((change) => change.key.startsWith(prefix) && this.#isWanted(change))
      .map(({ key, value }) => [key, value])
  }

  /** The calls of one tick share a write. Resolves to false if a change is no longer wanted, or has no store. */
  async write(changes: Changes, successors: string[], isCurrent: () => boolean): Promise<boolean> {
    const batch = (this.#batch ??= this.#newBatch())
    for (const [key, value] of changes) {
      const change =
        value === undefined
          ? this.#add(key, value, successors, successors.length ? isCurrent : always)
          : this.#add(key, value, [], isCurrent)
      batch.changes.set(key, change)
    }
    await batch.saved
    const failed = changes
      .map(([key]) => batch.changes.get(key)!)
      .filter(({ isWritten }) => !isWritten)
    const kept = failed.find((change) => this.#isWanted(change))
    if (kept) throw kept.error
    return !failed.length
  }

  /** One attempt, with no room made. Only an outage has the changes kept. */
  async writeExpendable(changes: Changes): Promise<boolean> {
    this.startBatch()
    const added = changes.map(([key, value]) => this.#add(key, value, [], always))
    const failure = await this.#attempt(added, { isPrecious: false })
    if (!failure) return true
    const isOutage = failure.error instanceof Outage
    if (isOutage && !isAbsence(failure.error)) this.#keepFailed(added)
    else this.#dropAll(added)
    if (isOutage) return false
    throw failure.error
  }

  /** Hands the waiting changes to the store, so that the next call to it comes after them. */
  startBatch(): void {
    this.#batch?.start()
  }

  /** Takes on a removal that another tab, or an earlier page, could only note. */
  adoptRemoval(key: string): void {
    if (this.#newest.has(key) || !isNotedAsRemoved(key)) return
    const change = this.#add(key, undefined, [], always)
    change.isNoted = true
    this.#keep(change)
  }

  /** Says whether any kept change is now in storage. */
  async retry(): Promise<boolean> {
    const changes = [...this.#kept]
    this.#kept.clear()
    await this.#saveApart(changes)
    this.#keepFailed(changes)
    return changes.some(({ isWritten }) => isWritten)
  }

  drop(key: string): void {
    this.#kept.delete(this.#newest.get(key)!)
    this.#newest.delete(key)
  }

  #add(
    key: string,
    value: Change['value'],
    successors: string[],
    isCurrent: () => boolean,
  ): Change {
    const change: Change = {
      key,
      value,
      successors,
      isCurrent,
      isWritten: false,
      timesRefused: 0,
      hasHadRoomMade: false,
      isNoted: false,
    }
    this.drop(key)
    this.#newest.set(key, change)
    return change
  }

  #newBatch(): Batch {
    const changes = new Map<string, Change>()
    let start!: () => void
    const saved = new Promise<void>((resolve) => {
      start = () => {
        if (this.#batch?.changes !== changes) return
        this.#batch = undefined
        resolve(this.#save([...changes.values()]))
      }
    })
    void Promise.resolve().then(start)
    return { changes, start, saved }
  }

  /** Drops a change that has been overtaken since it failed. */
  #isWanted(change: Change): boolean {
    if (this.#newest.get(change.key) !== change) return false
    if (!('error' in change) && !change.isNoted) return true
    // Whoever took the note away has deleted the record, or written a new one.
    const isOvertaken = isRemoval(change) && change.isNoted && !isNotedAsRemoved(change.key)
    if (change.isCurrent() && !isOvertaken) return true
    this.drop(change.key)
    return false
  }

  async #save(changes: Change[]): Promise<void> {
    // Removals last, for a store with no transactions.
    changes.sort((a, b) => Number(isRemoval(a)) - Number(isRemoval(b)))
    const failure = await this.#attemptWithRoom(changes)
    if (isAbsence(failure?.error)) return this.#dropAll(changes)
    if (failure && !(failure.error instanceof Outage)) {
      const isAlone = changes.length === 1
      await (isAlone ? this.#bury(changes.filter(isRemoval)) : this.#saveApart(changes))
    }
    this.#keepFailed(changes)
  }

  async #saveApart(changes: Change[]): Promise<void> {
    const remove = async (removals: Change[]): Promise<void> => {
      await this.#attemptInHalves(removals)
      await this.#bury(removals)
    }
    const removals = changes.filter(isRemoval)
    await remove(removals.filter(({ successors }) => !successors.length))
    await this.#attemptInHalves(changes.filter((change) => !isRemoval(change)))
    await remove(removals.filter((change) => change.successors.length && !this.#mustWait(change)))
  }

  /** Writes tombstones over the records that are still there. Where that fails too, notes must do. */
  async #bury(removals: Change[]): Promise<void> {
    const left = removals.filter((change) => this.#isWanted(change))
    await this.#attemptInHalves(
      left.filter(({ error }) => !(error instanceof Outage)),
      TOMBSTONE,
    )
    for (const change of left) this.#note(change)
  }

  /** Narrows a failure down to the records that cause it. */
  async #attemptInHalves(changes: Change[], tombstone?: string): Promise<void> {
    let failuresLeft = FAILURES_IN_A_ROW
    const attempt = async (group: Change[]): Promise<void> => {
      if (!failuresLeft) return
      const failure = await this.#attemptWithRoom(group, tombstone)
      if (!failure) failuresLeft = FAILURES_IN_A_ROW
      else if (failure.error instanceof Outage) failuresLeft = 0
      else if (group.length === 1) {
        group[0]!.timesRefused++
        failuresLeft--
      } else {
        await attempt(group.slice(0, group.length >> 1))
        await attempt(group.slice(group.length >> 1))
      }
    }
    await attempt(
      changes.sort((a, b) => a.timesRefused - b.timesRefused || sizeOfChange(a) - sizeOfChange(b)),
    )
  }

  /** A record that was refused in spite of the room made for it does not cost the cached queries again. */
  async #attemptWithRoom(
    changes: Change[],
    tombstone?: string,
  ): Promise<{ error: unknown } | undefined> {
    for (;;) {
      const failure = await this.#attempt(changes, { tombstone })
      if (!isQuotaError(failure?.error)) return failure
      const needy = changes.filter((change) => !isRemoval(change) && !change.hasHadRoomMade)
      const size = needy.reduce((sum, change) => sum + sizeOfChange(change), 0)
      if (size && (await this.#parts.makeRoom(size))) continue
      for (const change of needy) change.hasHadRoomMade = true
      return failure
    }
  }

  async #attempt(
    changes: Change[],
    { tombstone, isPrecious = true }: { tombstone?: string; isPrecious?: boolean },
  ): Promise<{ error: unknown } | undefined> {
    const wanted = changes.filter((change) => this.#isWanted(change))
    if (!wanted.length) return undefined
    // First, or another tab could take the new record for the one to delete.
    for (const change of wanted)
      if (!isRemoval(change)) change.isNoted = dropRemovalNote(change.key)
    try {
      await this.#parts.write(
        wanted.map(({ key, value }) => [key, value ?? tombstone]),
        isPrecious,
      )
    } catch (error) {
      for (const change of wanted) {
        change.error = error
        if (change.isNoted && !isRemoval(change) && this.#newest.get(change.key) === change)
          noteRemoval(change.key)
      }
      return { error }
    }
    for (const change of wanted) {
      change.isWritten = true
      if (this.#newest.get(change.key) !== change) continue
      this.drop(change.key)
      if (isRemoval(change)) dropRemovalNote(change.key)
    }
    return undefined
  }

  #mustWait({ successors }: Change): boolean {
    return successors.some((key) => this.get(key)?.value !== undefined)
  }

  #note(change: Change): void {
    if (isRemoval(change) && this.#isWanted(change) && !this.#mustWait(change))
      change.isNoted ||= noteRemoval(change.key)
  }

  #dropAll(changes: Change[]): void {
    for (const change of changes) if (this.#isWanted(change)) this.drop(change.key)
  }

  #keepFailed(changes: Change[]): void {
    for (const change of changes) {
      this.#note(change)
      if (this.#isWanted(change)) this.#keep(change)
    }
  }

  #keep(change: Change): void {
    this.#kept.add(change)
    this.#parts.onKept()
  }
}
