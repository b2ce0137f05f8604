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

/** Which keys the inputs name and which of those are turned off, as text to compare. */
export function targetOf(inputs: HookInputs<any>): string {
  const { client, options } = inputs
  const describe = (part: any): string => {
    // An app's own hash function is for whole keys, not for the prefixes in filters.
    const hash = part?.queryFn
      ? client.defaultQueryOptions(part).queryHash
      : hashKey([part?.queryKey ?? part?.mutationKey ?? part?.key])
    return part?.enabled === false || part?.queryFn === skipToken ? `off ${hash}` : hash
  }
  inputs.target ??= (options?.queries ?? [options?.filters ?? options?.queryOptions ?? options])
    .map(describe)
    .join()
  return inputs.target!
}

/**
 * For bindings: hashes the keys in `inputs`. Inside a tracking scope, that makes a change to
 * reactive state within a key count as a change of options.
 */
export function readKeys<TOptions>(inputs: HookInputs<TOptions>): HookInputs<TOptions> {
  targetOf(inputs)
  return inputs
}

/** The options that hold options of their own. */
const NESTED = ['filters', 'queryOptions', 'mutationOptions', 'autoSaveOptions']

/** Anything but an object is left for the core to refuse. */
function copyOf(options: any): unknown {
  if (!options || typeof options !== 'object' || Array.isArray(options)) return options
  const copy = { ...options }
  if (Array.isArray(copy.queries)) copy.queries = copy.queries.map(copyOf)
  for (const name of NESTED) if (copy[name]) copy[name] = copyOf(copy[name])
  return copy
}

/**
 * For bindings: reads every option and every part of the keys, so that the running computation follows property
 * getters, props and stores.
 */
export function readInputs(inputs: HookInputs<unknown>): HookInputs<unknown> {
  return readKeys({ ...inputs, options: copyOf(inputs.options) })
}
