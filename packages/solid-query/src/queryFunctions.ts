import { hashKey } from '@freshet/query-core'
import { mapQueries, queriesIn } from '@freshet/query-core/internal'
import type { OptionsTransition } from './transitions'

const keyOf = (query: any): string => hashKey([query?.queryKey ?? query?.key])

/**
 * Has the query functions in `options` see the new screen's state while a transition waits. One
 * that reads `props.id` would otherwise store the old screen's data under the new key, on a retry
 * or a refetch. `getNewest` gives the new screen's options.
 */
export function withQueryFunctionsIn(
  transition: OptionsTransition,
  options: any,
  getNewest: () => unknown,
): unknown {
  function bind(query: any): unknown {
    const name = query?.queryFn ? 'queryFn' : 'load'
    const fetch = query?.[name]
    if (typeof fetch !== 'function') return query
    const isAhead = (): boolean =>
      transition.hasOptions && queriesIn(getNewest()).some((each) => keyOf(each) === keyOf(query))
    return {
      ...query,
      [name]: (...args: unknown[]) =>
        isAhead() ? transition.read(() => fetch(...args)) : fetch(...args),
    }
  }
  return mapQueries(options, bind)
}
