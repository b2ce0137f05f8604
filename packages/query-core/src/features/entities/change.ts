import type { AnyMutation } from '../../mutation/mutation'
import type { News } from './age'
import type { Item } from './item'
import type { Copy } from './kind'

/** One item going from one state to another. Nothing stands for an item that does not exist. */
export interface Move {
  readonly item: Item
  readonly from: Copy | undefined
  readonly to: Copy | undefined
  /** The item has just been created, so its row is `to` and no longer the placeholder. */
  readonly isCreated?: boolean
  /** A count may have this move in it already. */
  readonly isUncounted?: boolean
  readonly keepsTotal?: boolean
  /** It was pushed, so a list that should have had the item takes it now. */
  readonly isPushed?: boolean
  /** The data is newer than the move, so a list that lacks the item is right to. */
  readonly staysOut?: boolean
}

export type Confirmed = Pick<Item, 'value' | 'age'>

/** What has happened to one item since the queries were last brought in line with it. */
export class Change {
  readonly item: Item
  /** The confirmed item and the item on screen, before and after. */
  from: Copy | undefined
  to: Copy | undefined
  shownFrom: Copy | undefined
  shownTo: Copy | undefined
  /** When `from` was last known to be true. */
  readonly knownAt: number
  readonly wasFull: boolean
  /** The fields of the copy that it came with. The item's others may be out of date. */
  covers: string[] | undefined
  /** What changed the confirmed item, if anything did. */
  news: News | undefined
  /** The write that it came from. */
  mutation: AnyMutation | undefined
  /** The fields that a write has confirmed. */
  fields: string[] = []
  isCreated = false
  /** The client did not know the item, and so which counts it was in. */
  wasUnknown = false
  /** It was pushed, and says what a response had said first. */
  isRepeat = false
  /** More fields of the item have become known, which is no change to it. */
  isRefined = false
  /** A list lacks it that should have had it, so that list is out of date, and the counts may be. */
  wasUnlisted = false
  /** It came from a nested item, which may also be in items that no query holds. */
  isNested = false
  /** The client cannot tell what the server now has. */
  isDoubted = false

  constructor(item: Item, { value, age }: Confirmed) {
    this.item = item
    this.from = value
    this.shownFrom = item.shown
    this.wasFull = item.isFull
    this.knownAt = age?.at ?? 0
  }
}
