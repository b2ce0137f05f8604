import { isPlainObject } from '../runtime/plainObject'
import { FieldView, type Container, type Signal } from './fieldView'

/** An untracked variable. During a transition it may hold one value inside it, and another outside. */
export interface Cell<T> {
  get(): T
  set(value: T): void
}

type CellFactory = <T>(value: T) => Cell<T>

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

/** For bindings: a shape that gives views of their own to `depth` levels below it. */
export function shapeOfDepth(depth: number, createSignal: () => Signal): ViewShape {
  const inner = depth ? shapeOfDepth(depth - 1, createSignal) : undefined
  return { createSignal, inner: () => inner }
}

/** A value, and the views of those of its parts that have been read. */
interface Shown {
  readonly value: Container
  inner?: Map<PropertyKey, ReactiveView>
}

const kindOf = (value: unknown): unknown =>
  Array.isArray(value) ? Array : isPlainObject(value) && Object

/**
 * A `FieldView` whose parts may have views of their own. `createCell` is given by a framework whose
 * transitions keep the old state on screen beside the new.
 */
export class ReactiveView extends FieldView {
  readonly #shape: ViewShape
  readonly #createCell: CellFactory | undefined
  readonly #cell: Cell<Shown> | undefined
  #newest: Shown

  constructor(value: Container, shape: ViewShape, createCell?: CellFactory) {
    super(value, shape.createSignal)
    this.#newest = { value }
    this.#createCell = createCell
    this.#cell = createCell?.(this.#newest)
    this.#shape = shape
  }

  get #shown(): Shown {
    return this.#cell?.get() ?? this.#newest
  }

  protected override get value(): Container {
    return this.#shown.value
  }

  override show(value: Container): void {
    const changed: Signal[] = []
    this.#update(value, changed)
    for (const signal of changed) signal.fire()
  }

  override get(target: object, field: PropertyKey): unknown {
    this.#shape.onRead?.(field)
    const value: any = super.get(target, field)
    const shown = this.#shown
    if (typeof field === 'symbol') return this.#shape.onSymbol?.(field, shown.value) ?? value
    let view = shown.inner?.get(field)
    const shape = !view && kindOf(value) ? this.#shape.inner?.(field) : undefined
    if (shape) {
      view = new ReactiveView(value, shape, this.#createCell)
      ;(shown.inner ??= new Map()).set(field, view)
    }
    return view ? view.proxy : value
  }

  /** Replaces the value, and adds to `changed` the signals to fire once all views are up to date. */
  #update(value: Container, changed: Signal[]): void {
    const { value: previous, inner: before } = this.#shown
    // This overwrites what a transition has seen too, so no field can be taken as unchanged.
    const isSplit = this.#shown !== this.#newest
    if (value === previous && !isSplit) return
    const inner = before && this.#carryOver(before, previous, value, changed)
    this.#newest = { value: (this.latest = value), inner }
    this.#cell?.set(this.#newest)

    const isSame = (field: PropertyKey): boolean => {
      const view = before?.get(field)
      return view ? view === inner!.get(field) : Object.is(previous[field], value[field])
    }
    for (const signal of this.changedSignals(previous, value, isSplit ? undefined : isSame))
      changed.push(signal)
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
      view.#update(value[place], changed)
      kept.set(place, view)
    }
    return kept
  }
}
