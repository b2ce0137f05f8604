import { onlineManager, type MutationOptions } from '@freshet/query-core'
import { keptValue } from '@freshet/query-core/internal'
import { untrack } from 'svelte'
import { SvelteDate, SvelteMap, SvelteSet } from 'svelte/reactivity'

const isSvelteClass = (value: object): boolean =>
  [SvelteMap, SvelteSet, SvelteDate].some((Class) => value.constructor === Class)

/** Svelte has no test for `$state`, but refuses to set its prototype. To any other object this does nothing. */
function isState(value: object): boolean {
  try {
    Object.setPrototypeOf(value, Object.getPrototypeOf(value))
    return isSvelteClass(value)
  } catch {
    return true
  }
}

/** A store, or a component without runes, changes plain objects in place. */
const mayBeState = (value: object): boolean =>
  isSvelteClass(value) || ![Map, Set, Date].some((Class) => value instanceof Class)

type Options = MutationOptions<any, any, any, any>

const mayWait = ({ durable, optimistic, undoTimeout, scope, retry }: Options): unknown =>
  durable || optimistic || undoTimeout || scope || retry || !onlineManager.isOnline()

/** `value` as it is now. For a write that may wait, even plain objects are copied. */
export const keep = <T>(value: T, options?: Options): T =>
  untrack(() => keptValue(value, options && mayWait(options) ? mayBeState : isState))
