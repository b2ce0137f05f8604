import { callGuarded } from './callbacks'

/** A set of listeners. One that throws is reported, and the rest are still told. */
export class Subscribable<TValue> {
  protected listeners = new Set<(value: TValue) => void>()

  constructor() {
    this.subscribe = this.subscribe.bind(this)
  }

  /** Adds a listener, and returns the function that removes it. */
  subscribe(listener: (value: TValue) => void): () => void {
    this.listeners.add(listener)
    this.onSubscribe()
    return () => {
      if (this.listeners.delete(listener)) this.onUnsubscribe()
    }
  }

  hasListeners(): boolean {
    return this.listeners.size > 0
  }

  protected onSubscribe(): void {}

  protected onUnsubscribe(): void {}

  protected emit(value: TValue): void {
    for (const listener of this.listeners) callGuarded(listener, value)
  }
}
