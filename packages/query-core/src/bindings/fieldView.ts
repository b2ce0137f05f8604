import { hasSameItems } from '../sharing/shallowEqual'

/** A framework's smallest unit of reactivity: readers `track` it, and run again when it `fire`s. */
export interface Signal {
  track(): void
  fire(): void
}

export type Container = Record<PropertyKey, any>

/** Stands for which fields an object has, or which rows an array has. */
const FIELDS: unique symbol = /* @__PURE__ */ Symbol()

/**
 * A read-only object that stays the same while the immutable value behind it is replaced. Each field
 * that is read gets a signal, which fires when that field changes. It is its own Proxy handler.
 */
export class FieldView implements ProxyHandler<object> {
  readonly proxy: any
  readonly #createSignal: () => Signal
  readonly #signals = new Map<PropertyKey, Signal>()
  protected latest: Container

  constructor(value: Container, createSignal: () => Signal) {
    this.latest = value
    this.#createSignal = createSignal
    this.proxy = new Proxy(Array.isArray(value) ? [] : {}, this)
  }

  protected get value(): Container {
    return this.latest
  }

  /** Replaces the value, and tells the readers of the fields that have changed. */
  show(value: Container): void {
    const previous = this.latest
    this.latest = value
    const isSame = (field: PropertyKey): boolean => Object.is(previous[field], value[field])
    for (const signal of this.changedSignals(previous, value, isSame)) signal.fire()
  }

  get(_: object, field: PropertyKey): unknown {
    // Solid's lists follow an array through a symbol, and then read its rows untracked.
    this.#track(typeof field === 'symbol' ? FIELDS : field)
    return this.value[field]
  }

  has(_: object, field: PropertyKey): boolean {
    this.#track(FIELDS)
    return field in this.value
  }

  ownKeys(): Array<string | symbol> {
    this.#track(FIELDS)
    return Reflect.ownKeys(this.value)
  }

  getOwnPropertyDescriptor(target: object, field: PropertyKey): PropertyDescriptor | undefined {
    // A Proxy may not deny what its target has, and an array has a length.
    const fixed = Reflect.getOwnPropertyDescriptor(target, field)
    if (fixed) return fixed
    const own = Reflect.getOwnPropertyDescriptor(this.value, field)
    return own && { configurable: true, enumerable: own.enumerable, get: () => this.proxy[field] }
  }

  set(): boolean {
    return false
  }

  /** With no `isSame`, all have changed. */
  protected changedSignals(
    previous: Container,
    value: Container,
    isSame?: (field: PropertyKey) => boolean,
  ): Signal[] {
    const changed: Signal[] = []
    for (const [field, signal] of this.#signals) {
      const isUnchanged =
        isSame &&
        (field !== FIELDS
          ? isSame(field)
          : Array.isArray(value)
            ? isSame('length') && Object.keys(value).every(isSame)
            : hasSameItems(Object.keys(previous), Object.keys(value)))
      if (!isUnchanged) changed.push(signal)
    }
    return changed
  }

  #track(field: PropertyKey): void {
    let signal = this.#signals.get(field)
    if (!signal) this.#signals.set(field, (signal = this.#createSignal()))
    signal.track()
  }
}
