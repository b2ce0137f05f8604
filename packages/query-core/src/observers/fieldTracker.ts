import type { AnyObserverOptions } from './observerOptions'

/** Remembers which fields of a result were read. It is its own Proxy handler. */
export class FieldTracker implements ProxyHandler<object> {
  /** An array, as a component reads a handful of fields and a Set would be several times the size. */
  #read: PropertyKey[] = []

  add(field: PropertyKey): void {
    if (!this.#read.includes(field)) this.#read = [...this.#read, field]
  }

  get(result: object, field: PropertyKey): unknown {
    this.add(field)
    return (result as Record<PropertyKey, unknown>)[field]
  }

  /** Whether a change from `previous` to `next` is one that the listeners care about. */
  matters(previous: object, next: object, options: AnyObserverOptions): boolean {
    const option = options.notifyOnChangeProps
    const listed = typeof option === 'function' ? option() : option
    if (listed === 'all' || (!listed && !this.#read.length)) return true
    const changed = (field: PropertyKey): boolean =>
      field in next && !Object.is(next[field as never], previous[field as never])
    return (listed ?? this.#read).some(changed) || (!!options.throwOnError && changed('error'))
  }
}
