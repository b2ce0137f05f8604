import type { QueryKey } from '../../keys/key'
import type { PagingOptions } from '../../query/pages'
import { reuseEqualParts } from '../../sharing/replaceEqualDeep'
import { pagesIn, readPath, withPagesIn, writePath, type Path } from '../lists/dataPaths'
import { ListShape } from '../lists/listShape'
import type { Change, Move } from './change'
import { pick, project, withField } from './copies'
import type { Item } from './item'
import type { Copy } from './kind'
import type { Table } from './table'
import type { View } from './view'

/** The options of `one`, `list` and `count`, without their types. */
export interface SlotOptions {
  path?: string | undefined
  totalPath?: string | undefined
  ownFields?: readonly string[] | undefined
  where?: ((item: any, queryKey: QueryKey) => unknown) | undefined
  orderBy?: ((a: any, b: any, queryKey: QueryKey) => number) | undefined
  hasMore?: ((data: any, queryKey: QueryKey) => { before: boolean; after: boolean }) | undefined
}

/** What a confirmed change means beyond the rows: nothing, a number that follows, or what only the server knows. */
export type Effect = 'none' | 'number' | 'unknown'

export const toPath = (text: string | undefined): Path => (text ? text.split('.') : [])

/** One place in one query's data that holds items, or their number. */
export abstract class Slot {
  readonly view: View
  readonly table: Table
  readonly shape: ListShape
  options: SlotOptions
  /** The rows of the last response, as they came. One that has since moved here may have more fields. */
  sent: unknown[][] = []
  /** The data is not as it was described, and is left as it came. */
  isMisdescribed = false
  /** What an item's `slots` is when this is its only one, which saves an array for each. */
  readonly alone: readonly Slot[] = [this]

  protected readonly path: Path

  constructor(view: View, table: Table, options: SlotOptions) {
    this.view = view
    this.table = table
    this.options = options
    this.path = toPath(options.path)
    this.shape = new ListShape(table.kind.getId, options.path ? this.path : undefined)
  }

  /** Whether an item that it does not hold may come to matter to it. */
  abstract get isOpen(): boolean

  /** The items in `data`, by page. Throws if the data is not as it was described. */
  abstract rowsIn(data: unknown): unknown[][]

  /** Gives nothing if `isOnScreen` and a row would have to find its old place again. */
  abstract apply(data: unknown, moves: Move[], isOnScreen?: boolean): unknown

  abstract effectOf(change: Change): Effect

  /** Whether the data could differ with the item in any of these states. */
  abstract dependsOn(item: Item, states: Array<Copy | undefined>): boolean

  /** Whether it has a number that its rows do not give. */
  get countsUnseen(): boolean {
    return false
  }

  /** Notes which part of the whole list the server's data is. */
  measure(_data: unknown, _paging: PagingOptions): void {}

  /** Counts the items that a further page shows to have joined, ahead of their writes' answers. */
  countJoined(data: unknown, _changes: Change[]): unknown {
    return data
  }

  /** Whether the data lacks an item that, as it was, it should have had. */
  misses(_item: Item, _state: Copy): boolean {
    return false
  }

  /** Whether an edit has left the data as the server would not send it. */
  isDistorted(_data: unknown): boolean {
    return false
  }

  sharedPartOf(row: Copy): Copy {
    const { ownFields } = this.options
    return ownFields ? pick(row, (field) => !ownFields.includes(field)) : row
  }

  /** The fields that `where` reads and `state` lacks. */
  absentFrom(state: Copy): string[] {
    const absent: string[] = []
    const get = (_: Copy, field: string): unknown => (
      field in state || absent.push(field),
      state[field]
    )
    if (this.options.where) this.call('where', new Proxy({ ...state }, { get }))
    return absent
  }

  holds(item: Item): boolean {
    return item.slots.includes(this)
  }

  setHeld(item: Item, isHeld: boolean): void {
    if (isHeld === this.holds(item)) return
    if (isHeld) item.slots = item.slots.length ? [...item.slots, this] : this.alone
    else item.slots = item.slots.filter((each) => each !== this)
    if (!isHeld) this.table.store.released.add(item)
  }

  protected matches(state: Copy | undefined): boolean {
    return !!state && !!this.call('where', state)
  }

  protected call(name: 'where' | 'orderBy' | 'hasMore', ...values: unknown[]): any {
    try {
      return (this.options[name] as (...values: unknown[]) => unknown)(
        ...values,
        this.view.queryKey,
      )
    } catch (cause) {
      throw new TypeError(
        `The ${name} of ${this.view.query.queryHash} threw. Have it allow for every ${this.table.kind.name}, also a new one that lacks fields.`,
        { cause },
      )
    }
  }

  protected edit(row: Copy, { item, from, to, isCreated }: Move): Copy {
    if (isCreated) return reuseEqualParts(row, to!)
    const own = this.options.ownFields?.filter((field) => !item.written?.has(field)) ?? []
    const edited = project(row, from, to!, this.table.kind, item.written)
    return reuseEqualParts(
      row,
      own.reduce((copy, field) => withField(copy, field, row[field]), edited),
    )
  }

  protected misdescribed(expected: string, option: 'path' | 'totalPath'): TypeError {
    const path = this.options[option]
    return new TypeError(
      `The data of ${this.view.query.queryHash} has no ${expected}${path ? ` at "${path}"` : ''}. Say where it is in the ${option} of its entities.`,
    )
  }

  protected checkNumbers(data: unknown, option: 'path' | 'totalPath'): void {
    const path = toPath(this.options[option])
    // Some servers only count for the first page.
    if (!pagesIn(data).some((page) => typeof readPath(page, path) === 'number'))
      throw this.misdescribed('number', option)
  }
}

export function addToNumbers(data: unknown, path: Path, delta: number): unknown {
  return withPagesIn(data, (page) => {
    const number = readPath(page, path)
    return delta && typeof number === 'number'
      ? writePath(page, path, Math.max(0, number + delta))
      : page
  })
}
