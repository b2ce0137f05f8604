import { readKeys, type HookInputs } from '@freshet/query-core/internal'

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
 * Reads every option and every part of the keys, so that the running computation follows property
 * getters, props and stores.
 */
export function readInputs(inputs: HookInputs<unknown>): HookInputs<unknown> {
  return readKeys({ ...inputs, options: copyOf(inputs.options) })
}
