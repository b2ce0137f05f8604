import { keptValue } from '@freshet/query-core/internal'
import { effect, isReactive, stop, toRaw } from 'vue'
import { unwrap } from './unwrap'

/** Or an effect that calls `mutate` would send the write again with each change to its variables. */
function untracked<T>(read: () => T): T {
  let value!: T
  stop(effect(() => (value = read())))
  return value
}

/** Vue wraps an app's subclass of Map or Set too, which is more than data. */
const isReactiveData = (value: object): boolean =>
  isReactive(value) &&
  [Map, Set].every((Class) => !(value instanceof Class) || toRaw(value).constructor === Class)

/** `value` as it is now. */
export const keep = <T>(value: T): T => untracked(() => keptValue(value, isReactiveData))

/** A key, or filters, with its refs and getters read. */
export const keepTarget = (target: unknown): any =>
  untracked(() => keptValue(unwrap(target, Array.isArray(target)), isReactiveData))
