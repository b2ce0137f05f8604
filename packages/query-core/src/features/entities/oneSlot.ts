import { pagesIn, readPath, withPagesIn, writePath } from '../lists/dataPaths'
import type { Change, Move } from './change'
import type { Item } from './item'
import { isCopy } from './kind'
import { Slot, type Effect } from './slot'

/** One item, as a detail view has it. A deleted one stays until the server says what takes its place. */
export class OneSlot extends Slot {
  get isOpen(): boolean {
    return false
  }

  rowsIn(data: unknown): unknown[][] {
    const rows = pagesIn(data).map((page) => readPath(page, this.path))
    if (rows.some((row) => row !== null && (!isCopy(row) || Array.isArray(row))))
      throw this.misdescribed(this.table.kind.name, 'path')
    return [rows.filter(isCopy)]
  }

  apply(data: unknown, moves: Move[]): unknown {
    return withPagesIn(data, (page) => {
      let row = readPath(page, this.path)
      for (const move of moves)
        if (move.to && move.item.ids.includes(this.table.idOf(row))) row = this.edit(row, move)
      return writePath(page, this.path, row)
    })
  }

  effectOf({ item, from, to }: Change): Effect {
    return from && !to && this.holds(item) ? 'unknown' : 'none'
  }

  dependsOn(item: Item): boolean {
    return this.holds(item)
  }
}
