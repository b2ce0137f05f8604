import { callGuarded } from './callbacks'
import { Opaque } from './opaque'

type Listener<TValue> = (value: TValue) => void

/** A set of listeners. One that throws is reported, and the rest are still told. */
export class Subscribable<TValue> extends Opaque {
  /** Most observers have one listener for life, and a Set would be their largest part. */
  #listeners: Listener<TValue> | Set<Listener<TValue>> | undefined

  constructor() {
    super()
    this.subscribe = this.subscribe.bind(this)
  }

  /** Adds a listener, and returns the function that removes it. */
  subscribe(listener: Listener<TValue>): () => void {
    const others = this.#listeners
    const isFirst = !this.hasListeners()
    if (others instanceof Set) others.add(listener)
    else this.#listeners = others ? new Set([others, listener]) : listener
    if (isFirst) this.onSubscribe()
    return () => {
      const current = this.#listeners
      if (current === listener) this.clearListeners()
      else if (!(current instanceof Set && current.delete(listener))) return
      if (!this.hasListeners()) this.onUnsubscribe()
    }
  }

  hasListeners(): boolean {
    const listeners = this.#listeners
    return listeners instanceof Set ? listeners.size > 0 : !!listeners
  }

  /** The first listener has come. */
  protected onSubscribe(): void {}

  /** The last listener has left. */
  protected onUnsubscribe(): void {}

  protected clearListeners(): void {
    if (this.#listeners instanceof Set) this.#listeners.clear()
    this.#listeners = undefined
  }

  protected emit(value: TValue): void {
    const listeners = this.#listeners
    if (listeners instanceof Set) listeners.forEach((each) => callGuarded(each, this.newest(value)))
    else if (listeners) callGuarded(listeners, value)
  }

  /** What to tell a listener in place of `value`, which the one before may have outdated. */
  protected newest(value: TValue): TValue {
    return value
  }
}
