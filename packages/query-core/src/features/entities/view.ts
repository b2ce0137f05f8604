import type { QueryKey } from '../../keys/key'
import type { DataKeeper } from '../../query/describer'
import type { FetchRun } from '../../query/fetchRun'
import type { PagingOptions } from '../../query/pages'
import type { AnyQuery } from '../../query/query'
import type { QueryState } from '../../query/state'
import { report } from '../../runtime/callbacks'
import { reuseEqualParts } from '../../sharing/replaceEqualDeep'
import { ItemList } from '../lists/itemList'
import {
  arrivalOf,
  correctionsFor,
  isResponse,
  learnRows,
  type Arrival,
  type Cause,
} from './arrival'
import type { Change, Move } from './change'
import { tagOfItem } from './entityLink'
import type { Item } from './item'
import type { Kind } from './kind'
import type { Slot } from './slot'
import type { EntityStore } from './store'
import { ViewLayers } from './viewLayers'
import { ViewTrust } from './viewTrust'

type State = QueryState<unknown, unknown>

/** One described query. It keeps the confirmed data in line with the items, and shows their writes. */
export class View implements DataKeeper {
  readonly query: AnyQuery
  readonly queryKey: QueryKey
  readonly slots: Slot[] = []
  readonly trust: ViewTrust
  /** When its latest request left. */
  leftAt: number

  readonly #store: EntityStore
  readonly #layers = new ViewLayers(this)
  #paging: PagingOptions = {}
  #confirmed: unknown
  /** What it last showed, if that had no layer of another kind in it. */
  #shown: unknown
  #changes: Change[] = []
  #run: WeakKey | undefined
  #hasReported = false

  constructor(store: EntityStore, query: AnyQuery) {
    this.#store = store
    this.query = query
    this.trust = new ViewTrust(store, this)
    this.queryKey = query.queryKey
    this.leftAt = store.createdAt
  }

  /** What its data depends on, for when it has been stored and has no description. */
  get tags(): string[] {
    const namesIn = ({ nested }: Kind): string[] =>
      [...nested.values()].flatMap((kind) => [kind.name, ...namesIn(kind)])
    const tags = this.slots.flatMap((slot) => {
      const { kind } = slot.table
      const rows = slot.isOpen ? undefined : this.confirmedRows(slot).flat()
      return [
        ...(rows?.map((row) => tagOfItem(kind.name, kind.shape.idOf(row))) ?? [kind.name]),
        ...namesIn(kind),
      ]
    })
    return [...new Set(tags)]
  }

  get hasOtherLayers(): boolean {
    return !this.#layers.areAlone
  }

  open(paging: PagingOptions, isNew: boolean): void {
    this.query.keeper = this
    this.#paging = paging
    for (const slot of this.slots) if (slot.isOpen) slot.table.openSlots.add(slot)
    this.#lookAgain({ type: isNew ? 'added' : 'described' })
  }

  /** A restored query learns how its pages go on when it is first used. */
  setPaging(paging: PagingOptions): void {
    const isNews = !this.#paging.getNextPageParam && paging.getNextPageParam
    if (!isNews) return
    this.#paging = paging
    for (const slot of this.slots) this.guard(() => slot.measure(this.#confirmed, paging))
    this.#shown = undefined
    this.#store.changedViews.add(this)
    this.#store.schedule()
  }

  close(): void {
    this.query.keeper = undefined
    this.#store.changedViews.delete(this)
    this.#store.writes.batch(() => this.#layers.items.forEach((item) => this.#layers.set(item, [])))
    for (const slot of this.slots) {
      slot.table.openSlots.delete(slot)
      for (const row of this.confirmedRows(slot).flat()) {
        const item = slot.table.find(slot.table.idOf(row))
        if (item) slot.setHeld(item, false)
      }
    }
  }

  noteRequest(run: FetchRun): void {
    // The retry of many pages keeps those that it has.
    if (!this.query.queryType || this.#run !== run.result) this.leftAt = this.#store.now()
    if (this.query.queryType) this.#run = run.result
  }

  receive(state: State, cause: Cause): State {
    let { data } = state
    this.#store.writes.batch(() => {
      const isFirstLook = cause.type === 'added' || cause.type === 'described'
      if (isFirstLook || isResponse(cause) || data !== this.#confirmed)
        this.#takeIn(data, arrivalOf(this.#store, this.query, state, cause, this.leftAt), cause)
      data = this.#show()
    })
    return data === state.data ? state : { ...state, data }
  }

  /** A layer of another kind, such as autosave's, joins the confirmed data without a word. */
  noticeFolds(): void {
    const { layers, state } = this.query
    if ((layers ? layers.confirmed : state.data) !== this.#confirmed)
      this.#lookAgain({ type: 'folded' })
    if (this.#layers.areAlone) this.trust.dropShields()
  }

  /** Whether a change to an item that `slot` may not hold could matter to it. */
  cares(slot: Slot, change: Change): boolean {
    const { item, from, shownFrom, wasUnknown, isRepeat } = change
    const isUncertain =
      wasUnknown || isRepeat || change.wasUnlisted || (change.isDoubted && !item.age)
    if (isUncertain || this.#layers.has(item) || this.trust.guessesOf(slot, change).length)
      return true
    return this.#dependsOn(slot, item, [from, shownFrom])
  }

  hear(change: Change): void {
    this.#changes.push(change)
    this.#store.changedViews.add(this)
  }

  /** Changes the query once, for all that it has heard. */
  update(): void {
    const { query } = this
    const changes = this.#changes.splice(0)
    const before = this.#confirmed
    const isAsShown = query.state.data === (query.layers ? this.#shown : before)
    const confirmed = changes.filter(({ news }) => news)
    const moves = confirmed
      .filter((change) => this.trust.takes(change))
      .map((change) => this.trust.judge(change))
    if (changes.some(({ news, isDoubted }) => isDoubted && !news)) this.trust.doubt()
    const hadLayers = !!query.layers
    const isPlain =
      moves.length === confirmed.length &&
      moves.every((move) => !move.isUncounted && !move.staysOut) &&
      !changes.some(({ isRefined }) => isRefined)
    const wasAlone = this.#layers.areAlone
    // Only the items that changed are worked out again, on the data that is on screen.
    const shown =
      isAsShown &&
      wasAlone &&
      isPlain &&
      (hadLayers || changes.some(({ item }) => item.allWrites.length))
        ? this.apply(query.state.data, changes.map(shownMoveOf), true)
        : undefined
    for (const { item } of changes) this.#lay(item)
    const isSettled = !this.#layers.size && wasAlone
    this.#confirmed =
      isSettled && moves.length && shown !== undefined ? shown : this.apply(before, moves)
    this.#noteHeld(moves)
    for (const { item } of moves) this.#lay(item)
    const hasLayers = hadLayers || !!query.layers
    const data = this.#show(isSettled && !moves.length ? undefined : shown)
    if (this.#confirmed !== before && query.promise)
      query.fetcher.run!.noteFold([], this.#confirmed)
    if (hasLayers || data !== query.state.data)
      query.commit({ ...query.state, data }, { type: 'setState', state: { data } })
    for (const slot of this.#confirmed === before ? [] : this.slots)
      this.guard(
        () => slot.isDistorted(this.#confirmed) && this.trust.doubt(confirmed.at(-1)?.mutation),
      )
    this.trust.refetchIfDoubted()
  }

  /** Gives nothing if `isOnScreen`, and the moves cannot be made on top of others. */
  apply(data: unknown, moves: Move[], isOnScreen = false): unknown {
    for (const slot of this.slots) {
      const own = moves.filter(({ item }) => item.table === slot.table)
      if (own.length && data != null && !slot.isMisdescribed)
        this.guard(() => (data = slot.apply(data, own, isOnScreen)))
    }
    return data
  }

  confirmedRows(slot: Slot): unknown[][] {
    return this.#rowsOf(slot, this.#confirmed)
  }

  hasRow(slot: Slot, data: unknown, { ids }: Item): boolean {
    const list = new ItemList(this.#rowsOf(slot, data), slot.shape)
    return ids.some((id) => list.get(id).length)
  }

  #lookAgain(cause: Cause): void {
    const { query } = this
    const { confirmedState, layers } = query
    const { data } = this.receive(confirmedState, cause)
    if (
      data !== query.state.data ||
      layers !== query.layers ||
      this.#confirmed !== confirmedState.data
    )
      query.commit({ ...query.state, data }, { type: 'setState', state: { data } })
    this.#store.schedule()
  }

  #takeIn(data: unknown, arrival: Arrival, cause: Cause): void {
    const store = this.#store
    const old = this.#confirmed
    const isShielded = (item: Item, field: string): boolean =>
      cause.type === 'folded' && this.trust.shields(item, field)
    this.#hasReported = false
    const learnt = this.slots.map((slot) => {
      slot.isMisdescribed = false
      const pages = this.#rowsOf(slot, data, true)
      const { rows, lacksIds } = learnRows(
        slot,
        pages,
        this.#rowsOf(slot, old),
        arrival,
        isShielded,
      )
      if (lacksIds) this.#refuse(slot, idsMissing(slot))
      this.guard(() => slot.measure(data, this.#paging))
      return rows
    })
    store.workOut()
    const changes = this.#changes.splice(0)
    if (changes.some(({ isDoubted }) => isDoubted)) this.trust.doubt()

    this.#confirmed = data
    this.slots.forEach((slot, i) => {
      if (data == null || slot.isMisdescribed) return
      if (isResponse(cause) && !arrival.isWhole)
        this.guard(() => (this.#confirmed = slot.countJoined(this.#confirmed, changes)))
      const moves = correctionsFor(slot, learnt[i]!, arrival, isShielded)
      if (moves.length) this.guard(() => (this.#confirmed = slot.apply(this.#confirmed, moves)))
      this.#noteHeld(moves)
      this.trust.noteCorrections(slot, moves, arrival, cause)
    })
    if (this.#confirmed !== data) this.#confirmed = this.#shared(old, this.#confirmed)
    this.trust.noteArrival(arrival, cause, data !== old)

    const pending = this.slots.flatMap((slot, i) =>
      slot.isOpen ? [...slot.table.pending] : learnt[i]!.map(([item]) => item),
    )
    for (const item of [...this.#layers.items, ...pending]) this.#lay(item)
  }

  /** Whether the server's data lacks an item that it should have had, as the item was. */
  misses(slot: Slot, { item, from }: Change): boolean {
    let isMissed = false
    const isCurrent = this.#confirmed != null && !this.#changes.length && !slot.isMisdescribed
    if (from && isCurrent) this.guard(() => (isMissed = slot.misses(item, from)))
    return isMissed
  }

  #lay(item: Item): void {
    const writes = item.allWrites
    const bears = (slot: Slot): boolean =>
      slot.table === item.table && this.#dependsOn(slot, item, [])
    this.#layers.set(item, writes.length && this.slots.some(bears) ? writes : [])
  }

  #dependsOn(slot: Slot, item: Item, earlier: Array<Item['value']>): boolean {
    const { value, shown, writes } = item
    // A write to an item that is not known may bear on any list.
    if (writes.length && !item.age && !item.isBeingCreated) return slot.isOpen
    const states = [value, shown, ...earlier, ...writes.map(({ after }) => after)]
    try {
      return slot.dependsOn(item, states)
    } catch (error) {
      this.#report(error)
      return true
    }
  }

  /** Gives the data to show over the confirmed data. `known` is that, if the caller has worked it out. */
  #show(known?: unknown): unknown {
    const { layers, state } = this.query
    const confirmed = this.#confirmed
    this.#shown = undefined
    if (!layers) return confirmed
    if (!this.#layers.areAlone) return layers.rebase(confirmed)
    this.#shown = this.#layers.size
      ? (known ?? this.#shared(state.data, this.apply(confirmed, this.#layers.moves)))
      : confirmed
    return layers.rebase(confirmed, this.#shown)
  }

  #shared(old: unknown, data: unknown): unknown {
    return this.query.options.structuralSharing === false ? data : reuseEqualParts(old, data)
  }

  #noteHeld(moves: Move[]): void {
    for (const slot of this.slots) {
      for (const { item } of moves)
        if (item.table === slot.table) slot.setHeld(item, this.hasRow(slot, this.#confirmed, item))
    }
  }

  #rowsOf(slot: Slot, data: unknown, isNew = false): unknown[][] {
    try {
      return data == null ? [] : slot.rowsIn(data)
    } catch (error) {
      if (isNew) this.#refuse(slot, error)
      return []
    }
  }

  #refuse(slot: Slot, error: unknown): void {
    slot.isMisdescribed = true
    this.#report(error)
  }

  guard(action: () => unknown): void {
    try {
      action()
    } catch (error) {
      this.#report(error)
    }
  }

  /** Once for each version of the data, and not for each row. */
  #report(error: unknown): void {
    if (!this.#hasReported) report(error)
    this.#hasReported = true
  }
}

const shownMoveOf = ({ item, shownFrom, shownTo, isCreated, news }: Change): Move => ({
  item,
  from: shownFrom,
  to: shownTo,
  isPushed: news?.source === 'push',
  isCreated,
})

const idsMissing = ({ view, table }: Slot): TypeError =>
  new TypeError(
    `The data of ${view.query.queryHash} has a ${table.kind.name} with no id. Have the server send it, or give defineEntity a getId.`,
  )
