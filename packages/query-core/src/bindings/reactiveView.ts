import { isPlainObject } from '../runtime/plainObject'
import { hasSameItems } from '../sharing/shallowEqual'

/** A framework's smallest unit of reactivity: readers `track` it, and run again when it `fire`s. */
export interface Signal {
  track(): void
  fire(): void
}

/** An untracked variable. During a transition it may hold one value inside it, and another outside. */
export interface Cell<T> {
  get(): T
  set(value: T): void
}

export type CellFactory = <T>(value: T) => Cell<T>

/** How far a view reaches into its value. */
export interface ViewShape {
  createSignal(): Signal
  /** The shape of the view that `field` gets of its own, or nothing to give its value as it is. */
  inner?(field: PropertyKey): ViewShape | undefined
  /** What identifies a row, so that its view follows it when it moves. */
  idOf?(row: any): unknown
  /** The framework's own answer when it asks `value` for one of its symbols. */
  onSymbol?(symbol: symbol, value: object): unknown
  /** Called before `field` is read. */
  onRead?(field: PropertyKey): void
}

type Container = Record<PropertyKey, any>

/** A value, and the views of those of its parts that have been read. */
interface Shown {
  readonly value: Container
  inner?: Map<PropertyKey, ReactiveView>
}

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
  readonly #createCell: CellFactory | undefined
  readonly #cell: Cell<Shown> | undefined
  #latest: Shown

  constructor(value: Container, shape: ViewShape, createCell?: CellFactory) {
    this.#latest = { value }
    this.#createCell = createCell
    this.#cell = createCell?.(this.#latest)
    this.#shape = shape
    this.proxy = new Proxy(Array.isArray(value) ? [] : {}, this)
  }

  get #shown(): Shown {
    return this.#cell?.get() ?? this.#latest
  }

  get #value(): Container {
    return this.#shown.value
  }

  /** Replaces the value, and adds to `changed` the signals to fire once all views are up to date. */
  update(value: Container, changed: Signal[]): void {
    const { value: previous, inner: before } = this.#shown
    // This overwrites what a transition has seen too, so no field can be taken as unchanged.
    const isSplit = this.#shown !== this.#latest
    if (value === previous && !isSplit) return
    const inner = before && this.#carryOver(before, previous, value, changed)
    this.#latest = { value, inner }
    this.#cell?.set(this.#latest)

    const isSame = (field: PropertyKey): boolean => {
      const view = before?.get(field)
      return view ? view === inner!.get(field) : Object.is(previous[field], value[field])
    }
    for (const [field, signal] of this.#signals) {
      const isUnchanged =
        field !== FIELDS
          ? isSame(field)
          : Array.isArray(value)
            ? isSame('length') && Object.keys(value).every(isSame)
            : hasSameItems(Object.keys(previous), Object.keys(value))
      if (!isUnchanged || isSplit) changed.push(signal)
    }
  }

  get(_: object, field: PropertyKey): unknown {
    this.#shape.onRead?.(field)
    // Solid's lists follow an array through a symbol, and then read its rows untracked.
    this.#track(typeof field === 'symbol' ? FIELDS : field)
    const shown = this.#shown
    const value = shown.value[field]
    if (typeof field === 'symbol') return this.#shape.onSymbol?.(field, shown.value) ?? value
    let view = shown.inner?.get(field)
    const shape = !view && kindOf(value) ? this.#shape.inner?.(field) : undefined
    if (shape) {
      view = new ReactiveView(value, shape, this.#createCell)
      ;(shown.inner ??= new Map()).set(field, view)
    }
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
    value: Container,
    changed: Signal[],
  ): Map<PropertyKey, ReactiveView> {
    const { idOf } = this.#shape
    const places =
      idOf && Array.isArray(value) && new Map(value.map((row, i) => [idOf(row), `${i}`]))
    const kept = new Map<PropertyKey, ReactiveView>()
    for (const [field, view] of views) {
      const id = places && idOf(previous[field])
      const place = places && id !== undefined ? places.get(id) : field
      if (place === undefined || kindOf(value[place]) !== kindOf(previous[field])) continue
      view.update(value[place], changed)
      kept.set(place, view)
    }
    return kept
  }
}
