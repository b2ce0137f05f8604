import type { Change, Move } from './change'
import type { Item } from './item'
import type { Copy } from './kind'
import { addToNumbers, Slot, type Effect } from './slot'

/** How many items meet `where`. */
export class CountSlot extends Slot {
  get isOpen(): boolean {
    return true
  }

  override get countsUnseen(): boolean {
    return true
  }

  rowsIn(data: unknown): unknown[][] {
    this.checkNumbers(data, 'path')
    return []
  }

  apply(data: unknown, moves: Move[]): unknown {
    if (!this.options.where) return data
    let delta = 0
    for (const { from, to, isUncounted } of moves)
      if (!isUncounted) delta += +this.matches(to) - +this.matches(from)
    return addToNumbers(data, this.path, delta)
  }

  effectOf({ from, to, news, wasUnknown }: Change): Effect {
    if (!this.options.where) return news!.source === 'query' ? 'none' : 'unknown'
    return wasUnknown || this.matches(from) !== this.matches(to) ? 'number' : 'none'
  }

  dependsOn(_: Item, [first, ...others]: Array<Copy | undefined>): boolean {
    if (!this.options.where) return true
    const isCounted = this.matches(first)
    return others.some((state) => this.matches(state) !== isCounted)
  }
}
