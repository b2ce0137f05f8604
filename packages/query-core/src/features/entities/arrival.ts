// New confirmed data of one query: what it says of the items, and what they say of it.
import type { AnyQuery } from '../../query/query'
import type { QueryAction, QueryState } from '../../query/state'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import { ItemList } from '../lists/itemList'
import type { News } from './age'
import type { Move } from './change'
import { pick, project } from './copies'
import type { Item } from './item'
import { isCopy, type Copy } from './kind'
import type { Slot } from './slot'
import type { EntityStore } from './store'

/** Why a query's confirmed data is looked at: an action, its first description, or a layer's success. */
export type Cause = QueryAction<unknown, unknown> | { type: 'added' | 'described' | 'folded' }

export const isResponse = (cause: Cause): boolean => cause.type === 'success' && !cause.manual

export interface Arrival extends News {
  /** All of it is as new as `at`, and not only the parts that differ from the data before. */
  readonly isWhole: boolean
  readonly isWholeResponse?: boolean
  /** Another tab has changed the data, and left its date alone. */
  readonly isRelayed?: boolean
}

/** `leftAt` is when the query's latest request left. */
export function arrivalOf(
  store: EntityStore,
  query: AnyQuery,
  { dataUpdatedAt, dataUpdateCount }: QueryState<unknown, unknown>,
  cause: Cause,
  leftAt: number,
): Arrival {
  const source = 'query'
  if (isResponse(cause)) {
    const isWhole = !query.fetcher.run?.direction
    return { source, at: leftAt, isWhole, isWholeResponse: isWhole }
  }
  const now = store.now()
  const isFirstLook = cause.type === 'added' || cause.type === 'described'
  const isSet = cause.type === 'success' && cause.dataUpdatedAt !== undefined
  const hasNewDate = query.state.data === undefined || query.state.dataUpdatedAt !== dataUpdatedAt
  if (!isFirstLook && !(hasNewDate && (isSet || cause.type === 'setState'))) {
    const isHandMade = cause.type !== 'folded' && !isSet
    return { source, at: now, isWhole: false, isHandMade, isRelayed: isSet }
  }
  // Initial data with no date is called new, but may be as old as the page.
  const { initialData, initialDataUpdatedAt } = query.options
  const isUndated =
    !dataUpdateCount && initialData !== undefined && initialDataUpdatedAt === undefined
  const at = isUndated ? 0 : Math.min(dataUpdatedAt, now)
  const isRestored =
    !isUndated && at < store.createdAt && !query.sent && (isSet || cause.type === 'described')
  // Initial data has never been updated.
  return { source, at, isWhole: true, isHandMade: !dataUpdateCount, isRestored }
}

/** The rows of new data with their items, but for those whose age is in dispute. */
export type Rows = Array<[Item, Copy]>

type IsShielded = (item: Item, field: string) => boolean

/**
 * Tells the items what the new rows say, and has `slot` hold them in place of the old. `isShielded` names
 * the fields that the rows may not change.
 */
export function learnRows(
  slot: Slot,
  pages: unknown[][],
  oldPages: unknown[][],
  arrival: Arrival,
  isShielded: IsShielded,
): { rows: Rows; lacksIds: boolean } {
  const { table } = slot
  const [list, oldList] = [pages, oldPages].map((each) => new ItemList(each, slot.shape))
  // A field that the query's last response had, and this one lacks, has been cleared.
  const sentList = arrival.isWholeResponse ? new ItemList(slot.sent, slot.shape) : undefined
  if (sentList) slot.sent = pages
  const news = slot.isOpen ? arrival : { ...arrival, isFull: !arrival.isHandMade }
  const rows: Rows = []
  let lacksIds = false
  for (const page of pages) {
    for (const given of page) {
      const id = table.idOf(given)
      if (id === undefined || !isCopy(given)) {
        lacksIds ||= given != null
        continue
      }
      const row = slot.sharedPartOf(given)
      const item = table.itemOf(row)
      const old = item.age && (oldList!.get(id)[0] as Copy | undefined)
      const isNews = (field: string): boolean =>
        !isDeepEqual(old![field], row[field]) && !isShielded(item, field)
      let fields = arrival.isWhole || !old || old === given ? row : pick(row, isNews)
      const sent = item.age && sentList?.get(id)[0]
      if (sent && sent !== given)
        for (const field in sent) if (!(field in given)) fields = { ...fields, [field]: undefined }
      const isRepeat = old === given && !arrival.isWhole
      if (isRepeat || table.learn(item, row, news, fields)) rows.push([item, row])
      slot.setHeld(item, true)
    }
  }
  for (const page of oldPages) {
    if (pages.includes(page)) continue
    for (const row of page) {
      const id = table.idOf(row)
      const item = list!.get(id).length ? undefined : table.find(id)
      if (item && !item.ids.some((each) => list!.get(each).length)) slot.setHeld(item, false)
    }
  }
  return { rows, lacksIds }
}

/** The moves that bring data from the time `at` in line with what is known by now. */
export function correctionsFor(
  slot: Slot,
  rows: Rows,
  arrival: Arrival,
  isShielded: IsShielded,
): Move[] {
  const { table } = slot
  const { kind, changed, changedAt } = table
  const { at } = arrival
  const moves: Move[] = []
  // The pages that were there before have been counted already.
  const keepsTotal = !arrival.isWhole
  for (const [item, row] of rows) {
    const to = item.value
    if (to === row) continue
    const age = table.ageOf(row, arrival)
    const isOutdated = (field: string): boolean =>
      row[field] !== to![field] &&
      (item.writes.length > 0 ||
        kind.nested.has(field) ||
        item.hasNewer(field, age) ||
        isShielded(item, field))
    const from = to ? { ...to, ...pick(row, isOutdated) } : row
    if (!to || project(row, from, to, kind) !== row) moves.push({ item, from, to, keepsTotal })
  }
  for (const item of slot.isOpen && changedAt > at ? changed : []) {
    if (item.changedAt > at && item.value && !slot.holds(item))
      moves.push({ item, from: undefined, to: item.value, isUncounted: true, keepsTotal })
  }
  return moves
}
