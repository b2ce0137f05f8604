import type { AnyMutation } from '../../mutation/mutation'
import { isEdited } from '../../query/editors'
import { markOverlap } from '../../query/overlap'
import { noop } from '../../runtime/callbacks'
import { isResponse, type Arrival, type Cause } from './arrival'
import type { Change, Move } from './change'
import type { Item } from './item'
import type { Slot } from './slot'
import type { EntityStore } from './store'
import type { View } from './view'

/** Decides how far one query's data can follow what happens to items, and has it refetched beyond that. */
export class ViewTrust {
  readonly #store: EntityStore
  readonly #view: View
  /** When the confirmed data was asked for, when it came, and when another tab last changed it. */
  #requestedAt = 0
  #arrivedAt = 0
  #relayedAt = 0
  #doubt: { mutation: AnyMutation | undefined } | undefined
  /** A number has missed a change, so any response is better than it. */
  #isAdrift = false
  /** Some fields of its item are newer than others. */
  #isMixed = false
  /** The fields that were confirmed under a layer of another kind, whose answer may have them as they were. */
  #shielded: Map<Item, string[]> | undefined

  constructor(store: EntityStore, view: View) {
    this.#store = store
    this.#view = view
  }

  noteArrival(arrival: Arrival, cause: Cause, isOtherData: boolean): void {
    if (isResponse(cause) && !this.#view.query.fetcher.run?.outdated) this.#isAdrift = false
    if (arrival.isRelayed) this.#relayedAt = arrival.at
    if (arrival.isWhole) this.#requestedAt = arrival.at
    if (isOtherData || arrival.isWhole)
      this.#arrivedAt = isResponse(cause) ? this.#store.now() : arrival.at
  }

  /** Looks at what had to be corrected in data that has just come. */
  noteCorrections(slot: Slot, moves: Move[], arrival: Arrival, cause: Cause): void {
    const { changedAt, forgottenAt } = slot.table
    if (!slot.isOpen && arrival.isWhole) this.#isMixed = moves.length > 0
    // A response that may have missed a change to its number has been discarded by now.
    const mayMiscount = slot.countsUnseen && !isResponse(cause) && changedAt > arrival.at
    const isDeleted = !slot.isOpen && moves.some(({ item, to }) => !to && item.age)
    if (mayMiscount || isDeleted || forgottenAt > arrival.at) this.doubt()
  }

  /** Whether a layer of another kind may not change this field. If it tries to, the server must say. */
  shields(item: Item, field: string): boolean {
    return !!this.#shielded?.get(item)?.includes(field) && this.doubt()
  }

  dropShields(): void {
    this.#shielded = undefined
  }

  refetchIfDoubted(): void {
    if (this.#doubt) this.refetch(this.#doubt.mutation)
  }

  /** A query that is being edited is refetched, in place of taking some fields from a summary. */
  takes({ item, covers, news }: Change): boolean {
    const isPartial = (slot: Slot): boolean =>
      !slot.isOpen &&
      slot.holds(item) &&
      this.#view
        .confirmedRows(slot)
        .flat()
        .some((row) =>
          Object.entries(row!).some(
            ([field, value]) => value !== undefined && !covers!.includes(field),
          ),
        )
    if (!covers || !this.#view.slots.some(isPartial)) return true
    this.#isMixed = true
    this.checkForEditor()
    return news!.source === 'write' || !isEdited(this.#view.query)
  }

  /** Decides what of a confirmed change the data can take, and doubts the data if that is not all. */
  judge(change: Change): Move {
    const { item, from, to, isCreated, knownAt, fields } = change
    const { source, at } = change.news!
    const wasUnknown = change.wasUnknown || (change.isRepeat && this.#arrivedAt < knownAt)
    const isHeld = item.slots.some(({ view }) => view === this.#view)
    // A response does not say when its item changed, so a count may be from before that or after.
    const isNewToCounts =
      source === 'write' ||
      item.writes.some(({ isSent }) => isSent) ||
      (source === 'push' ? this.#relayedAt : this.#arrivedAt) <= knownAt
    let isUncounted = wasUnknown || !isNewToCounts
    let isDoubted = change.isDoubted
    for (const slot of this.#view.slots) {
      if (slot.table !== item.table) continue
      let effect = 'unknown'
      if (!slot.isMisdescribed)
        this.#view.guard(() => (effect = slot.effectOf({ ...change, wasUnknown })))
      const guesses = this.guessesOf(slot, change)
      // A field that has only just become known may always have been so.
      isUncounted ||= !!to && guesses.some((field) => !fields.includes(field))
      this.#isAdrift ||= effect === 'number' && isUncounted && !slot.holds(item)
      if (effect === 'number' && !this.#isAdrift) markOverlap(this.#view.query)
      isDoubted ||= effect === 'unknown' || guesses.length > 0
      isDoubted ||= effect === 'number' && (change.isNested || this.#isAdrift)
      if (change.wasUnlisted)
        isDoubted ||= slot.countsUnseen || (source === 'write' && this.#view.misses(slot, change))
    }
    if (isDoubted) this.doubt(change.mutation)
    if (fields.length && this.#view.hasOtherLayers) {
      this.#shielded ??= new Map()
      this.#shielded.set(item, [...(this.#shielded.get(item) ?? []), ...fields])
    }
    const staysOut = source === 'query' && !isHeld && this.#requestedAt > at
    return { item, from, to, isCreated, isUncounted, staysOut, isPushed: source === 'push' }
  }

  /** The fields that a number depends on, and that were not known of an item until this change or its deletion. */
  guessesOf(slot: Slot, { from, to, news, wasFull }: Change): string[] {
    let absent: string[] = []
    if (news && from && !wasFull && slot.countsUnseen)
      this.#view.guard(() => (absent = slot.absentFrom(from)))
    return absent.filter((field) => !to || field in to)
  }

  /** A draft sends a whole item back, so a new version beside old fields would overwrite others' work. */
  checkForEditor(): void {
    if (!this.#isMixed || !isEdited(this.#view.query)) return
    this.#isMixed = false
    this.doubt()
  }

  /** Has the query refetched. The end of a write starts that; with no write, the store does. */
  doubt(mutation?: AnyMutation): true {
    this.#doubt = { mutation }
    this.#store.owesRefetch ||= !mutation
    this.#store.changedViews.add(this.#view)
    return true
  }

  /** Once no write to it is being sent. A query that nobody observes is only marked as stale. */
  refetch(cause: AnyMutation | undefined): void {
    const { query } = this.#view
    this.#doubt = undefined
    if (cause) cause.act(() => query.invalidate())
    else query.invalidate()
    if (!query.isActive() || query.isStatic()) return
    // This follows the request that is under way. To replace it at each message would never finish one.
    if (!cause && query.promise && !query.layers)
      query.fetch(undefined, { trigger: 'follow-up' }).catch(noop)
    else this.#store.writes.oweRefetch(query, false)
  }
}
