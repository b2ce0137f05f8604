import { insertInOrder, removeFrom } from '../runtime/sortedArray'
import { isDeepEqual, reuseEqualParts } from '../sharing/replaceEqualDeep'
import { applyLayer, type EditIndex, type Layer } from './layer'
import type { AnyQuery } from './query'

const orderOf = ({ owner }: Layer): number => owner.order

/** A query's confirmed data, and the layers over it. A query only has one while it has layers. */
export class LayerStack {
  confirmed: unknown
  /** In order of submission. */
  readonly all: Layer[] = []
  /** The layers that the server has taken, and that wait for those below them to settle. */
  readonly succeeded: Set<Layer> = new Set()

  readonly #query: AnyQuery
  #edits?: EditIndex
  /** The layers that have come, gone or succeeded since the data was last worked out. */
  #changed: Layer[] = []
  #areAllNewOnTop = true

  constructor(query: AnyQuery) {
    this.#query = query
    this.confirmed = query.state.data
  }

  get isSending(): boolean {
    return this.all.some(({ owner }) => owner.phase === 'sending')
  }

  add(layer: Layer): void {
    const isOnTop = insertInOrder(this.all, layer, orderOf) === this.all.length - 1
    this.#edits ??= layer.updater.edit?.createIndex()
    this.#edits?.put(layer)
    this.#noteChange(layer, isOnTop)
  }

  /** The layer's write has succeeded. */
  confirm(layer: Layer): void {
    if (!this.all.includes(layer)) return
    this.succeeded.add(layer)
    this.#edits?.put(layer)
    this.#noteChange(layer)
  }

  remove(layer: Layer): void {
    if (this.#forget(layer)) this.#noteChange(layer)
  }

  /** For when the next confirmed data is known to hold every write that has succeeded. */
  forgetSucceeded(): void {
    this.succeeded.forEach(this.#forget)
  }

  /** Takes new confirmed data, folds into it what has settled, and gives the data to show, unless the caller knows it. */
  rebase(confirmed: unknown, shown?: unknown): unknown {
    this.confirmed = confirmed
    return this.#finish(this.#fold(), shown ?? this.#replay())
  }

  /** Shows the changes to the layers, and runs as few of the others again as it can. */
  showChanges(): void {
    const changed = this.#changed
    if (!changed.length) return
    const query = this.#query
    const before = this.confirmed
    const folded = this.#fold()
    let data = query.state.data
    if (this.#areAllNewOnTop) {
      data = this.apply(changed, data)
      if (changed.some(({ updater }) => !updater.edit)) data = this.#shared(data)
    } else if (changed.every(({ updater }) => updater.edit)) {
      data = this.#edits!.redo(this, data, folded)
    } else if (changed.length > 1 || !this.#wasForeseen(folded, before)) {
      data = undefined
    }
    data = this.#finish(folded, data ?? this.#replay())
    query.commit({ ...query.state, data }, { type: 'setState', state: { data } })
  }

  /** Applies layers in order. One that throws leaves the stack. */
  apply(layers: readonly Layer[], data: unknown): unknown {
    return (
      this.#edits?.apply(layers, data, this.#forget) ??
      layers.reduce((result, layer) => applyLayer(layer, result, this.#forget), data)
    )
  }

  readonly #forget = (layer: Layer): boolean => {
    this.succeeded.delete(layer)
    this.#edits?.delete(layer)
    return removeFrom(this.all, layer)
  }

  #noteChange(layer: Layer, isNewOnTop = false): void {
    this.#changed.push(layer)
    this.#areAllNewOnTop &&= isNewOnTop
    this.#query.cache.writes.showChanges(this)
  }

  /** Makes confirmed data of the succeeded layers at the bottom, and gives them. */
  #fold(): Layer[] {
    const { all, succeeded } = this
    if (this.confirmed === undefined) {
      // With no data to fold into, a write is only worth keeping for a response that may lack it.
      if (!this.#query.run) this.forgetSucceeded()
      return []
    }
    const firstPending = all.findIndex((layer) => !succeeded.has(layer))
    const folded = all.slice(0, firstPending < 0 ? all.length : firstPending)
    this.confirmed = this.apply(folded, this.confirmed)
    folded.forEach(this.#forget)
    return folded
  }

  /** Whether the one layer that was folded made of the server's answer what it had shown already. */
  #wasForeseen([layer, another]: Layer[], before: unknown): boolean {
    if (!layer || another || !this.all.length) return false
    const unanswered = {
      ...layer,
      owner: { ...layer.owner, phase: 'sending', result: undefined },
    } as const
    return layer === this.#changed[0] && isDeepEqual(applyLayer(unanswered, before), this.confirmed)
  }

  #replay(): unknown {
    return this.#shared(this.apply([...this.all], this.confirmed))
  }

  #finish(folded: Layer[], data: unknown): unknown {
    const query = this.#query
    this.#changed = []
    this.#areAllNewOnTop = true
    this.#edits?.markShown()
    if (!this.all.length) {
      this.confirmed = data
      query.layers = undefined
    }
    if (folded.length) query.fetcher.run?.noteFold(folded, this.confirmed)
    return data
  }

  #shared(data: unknown): unknown {
    const { state, options } = this.#query
    // The app's own sharing function may merge, and has already seen the confirmed data.
    return options.structuralSharing === false ? data : reuseEqualParts(state.data, data)
  }
}
