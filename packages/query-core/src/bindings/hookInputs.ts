import { isOptionsObject } from '../client/defaults'
import type { QueryClient } from '../client/queryClient'
import { hashKey } from '../keys/hash'
import { skipToken } from '../query/queryFunction'

/** All that a hook's result depends on. */
export interface HookInputs<TOptions> {
  client: QueryClient
  options: TOptions
  isRestoring?: boolean
  /** Kept by `targetOf`, as reactive state within a key may change afterwards. */
  target?: string
}

/**
 * For bindings: a hook's options, with `change` made to each part that names queries or mutations.
 * Those are a list's entries, or its `filters` or `queryOptions`, or else the options themselves.
 */
export function mapQueries(options: any, change: (part: any) => unknown): any {
  // An app may keep fields of its own among a query's options, under any name.
  if (options?.queryKey) return change(options)
  if (Array.isArray(options?.queries)) return { ...options, queries: options.queries.map(change) }
  const name = options?.filters ? 'filters' : 'queryOptions'
  return options?.[name] ? { ...options, [name]: change(options[name]) } : change(options)
}

/** For bindings: the parts that `mapQueries` would change. */
export function queriesIn(options: unknown): any[] {
  const parts: unknown[] = []
  mapQueries(options, (part) => parts.push(part))
  return parts
}

/** Which keys the inputs name and which of those are turned off, as text to compare. */
export function targetOf(inputs: HookInputs<unknown>): string {
  const describe = (part: any): string => {
    // An app's own hash function is for whole keys, not for the prefixes in filters.
    const hash = part?.queryFn
      ? inputs.client.defaultQueryOptions(part).queryHash
      : hashKey([part?.queryKey ?? part?.mutationKey ?? part?.key])
    return part?.enabled === false || part?.queryFn === skipToken ? `off ${hash}` : hash
  }
  return (inputs.target ??= queriesIn(inputs.options).map(describe).join())
}

/**
 * For bindings: hashes the keys in `inputs`. Inside a tracking scope, that makes a change to
 * reactive state within a key count as a change of options.
 */
export function readKeys<TOptions>(inputs: HookInputs<TOptions>): HookInputs<TOptions> {
  targetOf(inputs)
  return inputs
}

/** Anything but an object is left for the core to refuse. */
const copyOf = (options: any): any => (isOptionsObject(options) ? { ...options } : options)

/**
 * For bindings: reads every option and every part of the keys, so that the running computation follows property
 * getters, props and stores.
 */
export function readInputs(inputs: HookInputs<unknown>): HookInputs<unknown> {
  const options = mapQueries(copyOf(inputs.options), copyOf)
  for (const name of ['mutationOptions', 'autoSaveOptions'])
    if (options?.[name]) options[name] = copyOf(options[name])
  return readKeys({ ...inputs, options })
}
