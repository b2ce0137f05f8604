import { keptValue } from '@freshet/query-core/internal'
import { isReactive, toRaw } from 'vue'
import { untracked } from './untracked'
import { unwrap } from './unwrap'

/** Vue wraps an app's subclass of Map or Set too, which is more than data. */
const isReactiveData = (value: object): boolean =>
  isReactive(value) &&
  [Map, Set].every((Class) => !(value instanceof Class) || toRaw(value).constructor === Class)

/** `value` as it is now. Untracked, or an effect that calls `mutate` would write again with each change to it. */
export const keep = <T>(value: T): T => untracked(() => keptValue(value, isReactiveData))

/** A key, or filters, with its refs and getters read. */
export const keepTarget = (target: unknown): any =>
  untracked(() => keptValue(unwrap(target, Array.isArray(target)), isReactiveData))
