import { hashKey } from '../keys/hash'
import { assertKey, type QueryKey } from '../keys/key'
import { partialMatchKey } from '../keys/match'
import { snapshotKey } from '../keys/snapshot'
import type { MutationOptions } from '../mutation/options'
import type { MutationObserverOptions } from '../observers/mutationObserver'
import type { AnyObserverOptions, QueryObserverOptions } from '../observers/observerOptions'
import type { QueryCache } from '../query/queryCache'
import { skipToken } from '../query/queryFunction'
import { misuse } from '../runtime/misuse'
import type { DefaultError } from '../runtime/register'
import type { OmitKeyof } from '../runtime/typeOperators'
import type { DehydrateOptions, HydrateOptions } from './hydrationOptions'

/** The options that a client gives all its queries and mutations. */
export interface DefaultOptions<TError = DefaultError> {
  queries?: OmitKeyof<QueryObserverOptions<unknown, TError>, 'suspense' | 'queryKey'>
  mutations?: MutationObserverOptions<unknown, TError, unknown, unknown>
  hydrate?: HydrateOptions['defaultOptions']
  dehydrate?: DehydrateOptions
}

/** Options by key prefix. Where several prefixes match, the one set later wins. */
export class KeyDefaults {
  readonly #byHash = new Map<string, { prefix: QueryKey; options: object }>()

  set(prefix: readonly unknown[], options: object): void {
    this.#byHash.set(hashKey(prefix as QueryKey), {
      prefix: snapshotKey(prefix) as QueryKey,
      options,
    })
  }

  get(key: readonly unknown[]): object {
    const merged = {}
    if (!this.#byHash.size) return merged
    for (const { prefix, options } of this.#byHash.values()) {
      if (partialMatchKey(key as QueryKey, prefix)) Object.assign(merged, options)
    }
    return merged
  }
}

/** Fills in the options that follow from the others. */
export function completeQueryOptions(
  options: AnyObserverOptions,
  cache: QueryCache,
): AnyObserverOptions {
  assertKey(options.queryKey, 'queryKey')
  options._defaulted = true
  options.queryHash ||= options.queryKeyHashFn
    ? options.queryKeyHashFn(options.queryKey)
    : cache.hashOf(options.queryKey)
  options.refetchOnReconnect ??= options.networkMode !== 'always'
  options.throwOnError ??= !!options.suspense
  // A persister may have the answer without the network.
  if (options.persister) options.networkMode ??= 'offlineFirst'
  if (options.queryFn === skipToken) options.enabled = false
  return options
}

export const isOptionsObject = (options: unknown): boolean =>
  typeof options === 'object' && options !== null && !Array.isArray(options)

export function assertOptionsObject(options: unknown): void {
  if (!isOptionsObject(options)) throw misuse('query-options-not-object')
}

export function assertMutationOptions(
  options: MutationOptions<any, any, any, any> | undefined,
): void {
  if (options && !isOptionsObject(options)) throw misuse('mutation-options-not-object')
  if (options?.mutationKey) assertKey(options.mutationKey, 'mutationKey')
}
