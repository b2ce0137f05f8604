import { hashKey } from '@freshet/query-core'
import type { OptionsTransition } from './transitions'

/** The options of each query that a primitive's options stand for. */
const queriesIn = (options: any): any[] => options?.queries ?? [options?.queryOptions ?? options]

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
  if (Array.isArray(options?.queries)) return { ...options, queries: options.queries.map(bind) }
  return options?.queryOptions
    ? { ...options, queryOptions: bind(options.queryOptions) }
    : bind(options)
}
