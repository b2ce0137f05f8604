import { afterTurns } from '../runtime/turns'
import type { AnyObserverOptions } from './observerOptions'

type Result = Record<PropertyKey, unknown>

/** The fields that were read. An array, as they are a handful and a Set would be several times the size. */
export interface ReadFields {
  names: PropertyKey[]
}

/** Whether a change from `previous` to `next` is one that the listeners care about. */
export function matters(
  previous: object,
  next: object,
  options: AnyObserverOptions,
  read: PropertyKey[] | undefined,
): boolean {
  const option = options.notifyOnChangeProps
  const listed = typeof option === 'function' ? option() : option
  if (listed === 'all' || (!listed && !read?.length)) return true
  const changed = (field: PropertyKey): boolean =>
    field in next && !Object.is(next[field as never], previous[field as never])
  return (listed ?? read!).some(changed) || (!!options.throwOnError && changed('error'))
}

/** Remembers which fields of one observer's results were read. It is its own Proxy handler. */
export class FieldTracker implements ProxyHandler<object> {
  readonly read: ReadFields

  readonly #observer: { catchUp(): void }
  /** The result that was last given out, and what it has become without anybody being told. */
  #shown?: object
  #untold?: object
  #isCatchingUp = false

  constructor(observer: { catchUp(): void }, read: ReadFields = { names: [] }) {
    this.#observer = observer
    this.read = read
  }

  add(field: PropertyKey): void {
    const { read } = this
    if (!read.names.includes(field)) read.names = [...read.names, field]
  }

  noteShown(result: object): void {
    if (result === this.#shown) return
    this.#shown = result
    this.#untold = undefined
    this.#isCatchingUp = false
  }

  noteUntold(previous: object, next: object): void {
    if (previous === (this.#untold ?? this.#shown)) this.#untold = next
  }

  /** A handler or a late child may read a field whose changes have been passed over. */
  get(result: object, field: PropertyKey): unknown {
    this.add(field)
    const value = (result as Result)[field]
    const untold = this.#untold as Result | undefined
    if (!untold || result !== this.#shown || !(field in untold)) return value
    if (!this.#isCatchingUp && !Object.is(value, untold[field])) {
      this.#isCatchingUp = true
      // Not now, as this may be a render.
      afterTurns(1, () => this.#observer.catchUp())
    }
    return untold[field]
  }
}
