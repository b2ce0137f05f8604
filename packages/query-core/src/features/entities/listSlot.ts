import { adjacentPageParam, type PagingOptions } from '../../query/pages'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import { isInfinite, pagesIn, readPath } from '../lists/dataPaths'
import { ItemList } from '../lists/itemList'
import { isTemporaryId } from '../temporaryIds/temporaryIds'
import type { Change, Move } from './change'
import type { Item } from './item'
import type { Copy } from './kind'
import { addToNumbers, Slot, toPath, type Effect } from './slot'

/** The items that meet `where`, in the order of `orderBy`: all of them, or the pages that have loaded. */
export class ListSlot extends Slot {
  #hasMoreBefore = false
  #hasMoreAfter = false
  /** It is one page by number, whose rows shift with any change to the pages before it. */
  #isOnePage = false
  /** The server's first and last rows, between which the list is known even after they have left it. */
  #first: unknown
  #last: unknown
  #paging: PagingOptions = {}

  get isOpen(): boolean {
    return true
  }

  override get countsUnseen(): boolean {
    return !this.#isWhole && !!this.options.totalPath
  }

  get #isWhole(): boolean {
    return !this.#hasMoreBefore && !this.#hasMoreAfter
  }

  rowsIn(data: unknown): unknown[][] {
    const pages = this.shape.pagesOf(data)
    if (!pages) throw this.misdescribed('array', 'path')
    if (this.options.totalPath && pages.length) this.checkNumbers(data, 'totalPath')
    return pages
  }

  override measure(data: unknown, paging: PagingOptions): void {
    this.#paging = paging
    const { totalPath, hasMore } = this.options
    const pages = (data !== undefined && this.shape.pagesOf(data)) || []
    this.#first = pages.find(({ length }) => length)?.[0]
    this.#last = pages.findLast(({ length }) => length)?.at(-1)
    const total = totalPath && readPath(pagesIn(data)[0], toPath(totalPath))
    const isShort = total > pages.reduce((sum, { length }) => sum + length, 0)
    let more = { before: isShort, after: isShort }
    if (!pages.length) more = { before: false, after: !!totalPath }
    else if (hasMore) more = this.call('hasMore', data)
    else if (isInfinite(data)) {
      const { getNextPageParam, getPreviousPageParam, initialPageParam, maxPages } = paging
      const leads = (direction: 'forward' | 'backward'): boolean =>
        adjacentPageParam(paging, data, direction) != null
      more = {
        before: getPreviousPageParam
          ? leads('backward')
          : !!maxPages && !isDeepEqual(data.pageParams[0], initialPageParam),
        // A restored query has no functions until it is used.
        after: getNextPageParam ? leads('forward') : isShort || !totalPath,
      }
    }
    this.#hasMoreBefore = more.before
    this.#hasMoreAfter = more.after
    this.#isOnePage = pages.length > 0 && !isInfinite(data) && !this.#isWhole
  }

  apply(data: unknown, moves: Move[], isOnScreen = false): unknown {
    const pages = this.shape.pagesOf(data)
    if (!pages) return data
    const { where, orderBy, totalPath } = this.options
    const list = new ItemList(pages, this.shape)
    // A later page may have been loaded after a write that the first has yet to count.
    const rowsAreTotal = this.#isWhole && pages.length === 1
    let delta = 0
    for (const move of moves) {
      const { item, from, to } = move
      const id = item.ids.find((each) => list.get(each).length)
      const row = list.get(id)[0] as Copy | undefined
      // The server may have left it out for a reason that the client does not know.
      if (!row && (!where || move.staysOut || (!move.isPushed && this.#belongs(from)))) continue
      const wasIn = !!row || (!rowsAreTotal && this.matches(from))
      const isIn = !!to && (!where || this.matches(to) || this.#isKeptByServer(row, from, to))
      if (!move.keepsTotal && (row || this.#isWhole || !move.isUncounted)) delta += +isIn - +wasIn
      const order = row && isIn && this.#order(from ?? row, to)
      // A placeholder that lacked the field of the order has yet to find its place.
      if (order === 0 || (Number.isNaN(order) && !move.isCreated)) {
        list.change(id, (each) => this.edit(each, move))
        continue
      }
      if (row) list.change(id, () => undefined)
      if (!isIn || !this.#covers(to!)) continue
      if (isOnScreen && this.holds(item) && item.value && !this.#order(item.value, to))
        return undefined
      list.add(row ? this.edit(row, move) : to, 'end')
    }
    const edited = this.shape.withPages(data, list.finish(orderBy && this.#order))
    return totalPath ? addToNumbers(edited, toPath(totalPath), delta) : edited
  }

  override countJoined(data: unknown, changes: Change[]): unknown {
    const { totalPath } = this.options
    const joined = changes.filter(
      ({ item, from, to }) =>
        item.table === this.table &&
        item.writes.some(({ isSent }) => isSent) &&
        from &&
        !this.matches(from) &&
        this.matches(to),
    )
    return totalPath ? addToNumbers(data, toPath(totalPath), joined.length) : data
  }

  effectOf({ item, from, to, news, wasUnknown, isNested, isCreated }: Change): Effect {
    const isHeld = this.holds(item)
    const isOwn = news!.source === 'write'
    if (!this.options.where) {
      const mayDiffer = !!to || isHeld || !this.#isWhole
      return mayDiffer && (isOwn || wasUnknown) ? 'unknown' : 'none'
    }
    const wasIn = isHeld || this.matches(from)
    const isIn = this.matches(to)
    if (isNested && wasIn !== isIn) return 'unknown'
    if (isIn && !isHeld && !isCreated && this.#covers(to!) && this.#isTooThin(to!)) return 'unknown'
    const hasMoved = wasIn && isIn && !!from && !!this.#order(from, to)
    if (this.#isWhole || (wasIn === isIn && !hasMoved && !wasUnknown)) return 'none'
    const goesBeyond = isIn && (isHeld || !wasIn) && !this.#covers(to!)
    if (this.#isOnePage || (isOwn && goesBeyond)) return 'unknown'
    return this.options.totalPath && !hasMoved ? 'number' : 'none'
  }

  dependsOn(item: Item, states: Array<Copy | undefined>): boolean {
    return !this.options.where || states.some((state) => this.matches(state)) || this.holds(item)
  }

  override misses(item: Item, state: Copy): boolean {
    return !!this.options.where && this.#belongs(state) && !this.holds(item)
  }

  override isDistorted(data: unknown): boolean {
    const { hasMore } = this.options
    if (!isInfinite(data)) return this.#isWhole && !!hasMore && this.call('hasMore', data).after
    if (!this.#hasMoreAfter || !this.#paging.getNextPageParam) return false
    // A page that has lost a row may look like the last.
    try {
      return adjacentPageParam(this.#paging, data, 'forward') == null
    } catch {
      return true
    }
  }

  #belongs(state: Copy | undefined): boolean {
    return this.matches(state) && this.#covers(state!)
  }

  /** Whether a copy lacks a field that the server sends in each of the first rows. */
  #isTooThin(state: Copy): boolean {
    const [first, ...others] = (this.sent[0]?.slice(0, 8) ?? []) as Array<Copy | null>
    return Object.keys(first ?? {}).some(
      (field) => !(field in state) && others.every((row) => row && field in row),
    )
  }

  readonly #order = (a: any, b: any): number => {
    if (!this.options.orderBy) return 0
    const order = this.call('orderBy', a, b)
    return Number.isNaN(order) ? this.call('orderBy', this.#numbered(a), this.#numbered(b)) : order
  }

  /** For an order that subtracts ids: a new item will get a higher one than any before it. */
  #numbered(state: Copy): Copy {
    const id = this.shape.idOf(state)
    if (!isTemporaryId(id)) return state
    const [creation] = this.table.find(id)?.writes ?? []
    return this.shape.withId(state, 2 ** 48 + 1000 * (creation?.effects.order ?? 0))
  }

  /** A row that never met `where` is there for a reason that the client does not know. */
  #isKeptByServer(row: Copy | undefined, from: Copy | undefined, to: Copy): boolean {
    if (!row || !from || this.matches(from) || this.matches(row)) return false
    return !this.absentFrom(from).some((field) => field in to)
  }

  /** Whether an item's place is in the part of the list that has loaded. With no order, it is the end. */
  #covers(state: Copy): boolean {
    if (!this.options.orderBy) return !this.#hasMoreAfter
    const isWithin = (edge: unknown, side: number): boolean => {
      const order = edge === undefined ? -1 : side * this.#order(state, edge)
      return order > 0 || (!order && this.shape.idOf(edge) === this.shape.idOf(state))
    }
    return (
      (!this.#hasMoreBefore || isWithin(this.#first, 1)) &&
      (!this.#hasMoreAfter || isWithin(this.#last, -1))
    )
  }
}
