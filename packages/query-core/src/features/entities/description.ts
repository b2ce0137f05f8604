import type { EntityDescription } from '../../query/describer'
import type { QueryOptions } from '../../query/options'
import type { AnyQuery } from '../../query/query'
import { report } from '../../runtime/callbacks'
import { Opaque } from '../../runtime/opaque'
import { entityMisuse } from './entityMisuse'
import type { Kind } from './kind'
import type { Slot, SlotOptions } from './slot'
import { EntityStore, viewOf } from './store'
import type { Table } from './table'
import { View } from './view'

type SlotClass = new (view: View, table: Table, options: SlotOptions) => Slot

/** A class, so that a binding which copies options leaves it whole. */
export class Description extends Opaque implements EntityDescription {
  readonly #kind: Kind
  readonly #slotClass: SlotClass
  readonly #options: SlotOptions

  constructor(kind: Kind, slotClass: SlotClass, options: SlotOptions = {}) {
    super()
    this.#kind = kind
    this.#slotClass = slotClass
    this.#options = options
  }

  describe(query: AnyQuery, options: QueryOptions<any, any, any, any>): void {
    const all = [options.entities].flat()
    if (!all.every((each) => each instanceof Description)) return reportMisuse(query)
    const view = viewOf(query)
    // Each render makes its descriptions anew.
    if (view?.slots.length === all.length && all.every((each, i) => each.#renew(view.slots[i]!)))
      return view.setPaging(options)
    view?.close()
    const store = EntityStore.of(query.client)
    const next = new View(store, query)
    for (const each of all) {
      const table = store.tableOf(each.#kind, `The query ${query.queryHash}`)
      next.slots.push(new each.#slotClass(next, table, each.#options))
    }
    next.open(options, query.options === options)
  }

  #renew(slot: Slot): boolean {
    const { path, totalPath } = this.#options
    const isSame =
      slot instanceof this.#slotClass &&
      slot.table.kind === this.#kind &&
      slot.options.path === path &&
      slot.options.totalPath === totalPath
    if (isSame) slot.options = this.#options
    return isSame
  }
}

export function reportMisuse({ queryHash }: AnyQuery): void {
  report(entityMisuse('bad-entities-option', undefined, queryHash))
}
