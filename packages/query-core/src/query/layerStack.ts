import { report } from '../runtime/callbacks'
import { reuseEqualParts } from '../sharing/replaceEqualDeep'
import type { AnyQuery } from './query'

/** What a query needs to know of the mutation behind a layer. */
export interface LayerOwner {
  /** Its place in the order of submission. */
  readonly order: number
  /** `sending` lasts from the first attempt to the outcome of the last. */
  readonly phase: 'unsent' | 'sending' | 'succeeded' | 'dropped'
  readonly result: unknown
  /** Another tab may be sending it, whatever its phase here. */
  readonly isDurable: boolean
}

export interface Layer {
  readonly owner: LayerOwner
  readonly updater: (data: any, result: any) => unknown
}

/** A query's confirmed data, and the layers over it. A query only has one while it has layers. */
export class LayerStack {
  confirmed: unknown
  /** In order of submission. */
  all: Layer[] = []

  readonly #query: AnyQuery

  constructor(query: AnyQuery) {
    this.#query = query
    this.confirmed = query.state.data
  }

  get isSending(): boolean {
    return this.all.some(({ owner }) => owner.phase === 'sending')
  }

  /** The layers whose write the server may have. */
  get sent(): Layer[] {
    return this.all.filter(({ owner }) => owner.phase !== 'unsent' || owner.isDurable)
  }

  add(layer: Layer): void {
    const layers = this.all
    let place = layers.length
    while (place && layers[place - 1]!.owner.order > layer.owner.order) place--
    layers.splice(place, 0, layer)
    if (place < layers.length - 1) return this.update()

    // On top, it needs none of the others to run again.
    const data = applyLayer(layer, this.#query.state.data)
    if (data === BROKEN) layers.pop()
    this.#show(data === BROKEN ? this.rebase(this.confirmed) : this.#shared(data))
  }

  /** Shows the effect of an owner having succeeded or been dropped. */
  update(): void {
    this.#show(this.rebase(this.confirmed))
  }

  /** For when the next confirmed data is known to hold every write that has succeeded. */
  forgetSucceeded(): void {
    this.all = this.all.filter(({ owner }) => owner.phase !== 'succeeded')
  }

  /** Takes new confirmed data, folds into it what has settled, and gives the data to show. */
  rebase(confirmed: unknown): unknown {
    const query = this.#query
    const folded: Layer[] = []
    const pending: Layer[] = []
    let data = confirmed
    for (const layer of this.all) {
      const { phase } = layer.owner
      const next = phase === 'dropped' ? BROKEN : applyLayer(layer, data)
      if (next === BROKEN) continue
      data = next
      // With no data to fold into, a write is only worth keeping for a response that may lack it.
      const mustWait = data === undefined ? query.promise : pending.length
      if (phase !== 'succeeded' || mustWait) {
        pending.push(layer)
      } else {
        folded.push(layer)
        confirmed = data
      }
    }
    data = this.#shared(data)
    this.all = pending
    this.confirmed = pending.length ? confirmed : data
    if (!pending.length) query.layers = undefined
    if (folded.length) query.fetcher.run?.noteFold(folded, this.confirmed)
    return data
  }

  #shared(data: unknown): unknown {
    const { state, options } = this.#query
    // The app's own sharing function may merge, and has already seen the confirmed data.
    return options.structuralSharing === false ? data : reuseEqualParts(state.data, data)
  }

  #show(data: unknown): void {
    this.#query.commit({ ...this.#query.state, data }, { type: 'setState', state: { data } })
  }
}

const BROKEN: unique symbol = /* @__PURE__ */ Symbol()

export function applyLayer({ owner, updater }: Layer, data: unknown): unknown {
  if (data === undefined) return data
  try {
    const next = updater(data, owner.result)
    return next === undefined ? data : next
  } catch (error) {
    report(error)
    return BROKEN
  }
}
