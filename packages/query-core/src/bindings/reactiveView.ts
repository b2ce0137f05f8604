import { isPlainObject } from '../runtime/plainObject'
import { hasSameItems } from '../sharing/shallowEqual'

/** A framework's smallest unit of reactivity: readers `track` it, and run again when it `fire`s. */
export interface Signal {
  track(): void
  fire(): void
}

/** How far a view reaches into its value. */
export interface ViewShape {
  createSignal(): Signal
  /** The shape of the view that `field` gets of its own, or nothing to give its value as it is. */
  inner?(field: PropertyKey): ViewShape | undefined
  /** The field that identifies a row, so that its view follows it when it moves. */
  rowKey?: string
  /** Called before `field` is read. */
  onRead?(field: PropertyKey): void
}

type Container = Record<PropertyKey, any>

/** Stands for which fields an object has, or which rows an array has. */
const FIELDS: unique symbol = /* @__PURE__ */ Symbol()

const kindOf = (value: unknown): unknown =>
  Array.isArray(value) ? Array : isPlainObject(value) && Object

/**
 * A read-only object that stays the same while the immutable value behind it is replaced. Each field
 * that is read gets a signal, which fires when that field changes. It is its own Proxy handler.
 */
export class ReactiveView implements ProxyHandler<object> {
  readonly proxy: any
  readonly #shape: ViewShape
  readonly #signals = new Map<PropertyKey, Signal>()
  #inner: Map<PropertyKey, ReactiveView> | undefined
  #value: Container

  constructor(value: Container, shape: ViewShape) {
    this.#value = value
    this.#shape = shape
    this.proxy = new Proxy(Array.isArray(value) ? [] : {}, this)
  }

  /** Replaces the value, and adds to `changed` the signals to fire once all views are up to date. */
  update(value: Container, changed: Signal[]): void {
    const previous = this.#value
    if (value === previous) return
    this.#value = value
    const before = this.#inner
    if (before) this.#inner = this.#carryOver(before, previous, changed)

    const isSame = (field: PropertyKey): boolean => {
      const view = before?.get(field)
      return view ? view === this.#inner!.get(field) : Object.is(previous[field], value[field])
    }
    for (const [field, signal] of this.#signals) {
      const isUnchanged =
        field !== FIELDS
          ? isSame(field)
          : Array.isArray(value)
            ? isSame('length') && Object.keys(value).every(isSame)
            : hasSameItems(Object.keys(previous), Object.keys(value))
      if (!isUnchanged) changed.push(signal)
    }
  }

  get(_: object, field: PropertyKey): unknown {
    this.#shape.onRead?.(field)
    // Solid's lists follow an array through a symbol, and then read its rows untracked.
    this.#track(typeof field === 'symbol' ? FIELDS : field)
    const value = this.#value[field]
    let view = this.#inner?.get(field)
    const shape = !view && kindOf(value) ? this.#shape.inner?.(field) : undefined
    if (shape) (this.#inner ??= new Map()).set(field, (view = new ReactiveView(value, shape)))
    return view ? view.proxy : value
  }

  has(_: object, field: PropertyKey): boolean {
    this.#track(FIELDS)
    return field in this.#value
  }

  ownKeys(): Array<string | symbol> {
    this.#track(FIELDS)
    return Reflect.ownKeys(this.#value)
  }

  getOwnPropertyDescriptor(target: object, field: PropertyKey): PropertyDescriptor | undefined {
    // A Proxy may not deny what its target has, and an array has a length.
    if (field in target && field === 'length')
      return Reflect.getOwnPropertyDescriptor(target, field)
    if (!Object.hasOwn(this.#value, field)) return undefined
    const enumerable = Object.prototype.propertyIsEnumerable.call(this.#value, field)
    return { configurable: true, enumerable, get: () => this.proxy[field] }
  }

  set(): boolean {
    return false
  }

  #track(field: PropertyKey): void {
    let signal = this.#signals.get(field)
    if (!signal) this.#signals.set(field, (signal = this.#shape.createSignal()))
    signal.track()
  }

  #carryOver(
    views: Map<PropertyKey, ReactiveView>,
    previous: Container,
    changed: Signal[],
  ): Map<PropertyKey, ReactiveView> {
    const value = this.#value
    const { rowKey } = this.#shape
    const places =
      rowKey && Array.isArray(value) && new Map(value.map((row, i) => [row?.[rowKey], `${i}`]))
    const kept = new Map<PropertyKey, ReactiveView>()
    for (const [field, view] of views) {
      const id = places && previous[field][rowKey]
      const place = places && id !== undefined ? places.get(id) : field
      if (place === undefined || kindOf(value[place]) !== kindOf(previous[field])) continue
      view.update(value[place], changed)
      kept.set(place, view)
    }
    return kept
  }
}
