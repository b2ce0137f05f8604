import { keptValue } from '@freshet/query-core/internal'
import { $PROXY, getOwner, untrack } from 'solid-js'
import { api } from './solidExports'
import { isVersion1 } from './versions'

const isStore = (value: any): boolean => !!value[$PROXY]

/** `value` as it is now. */
export function keep<T>(value: T): T {
  const read = (): T => untrack(() => keptValue(value, isStore))
  const kept = read()
  if (Object.is(kept, value) || isVersion1() || getOwner()) return kept
  try {
    // Solid 2 shows no change until it flushes, and a handler may have made one just before.
    api('flush')()
  } catch {
    // It refuses inside an action, whose changes nobody may see yet.
  }
  return read()
}
