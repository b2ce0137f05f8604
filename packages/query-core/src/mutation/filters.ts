import { hashKey } from '../keys/hash'
import type { KeyPattern, KeyPrefix, MutationKey, QueryKey } from '../keys/key'
import { fillPatterns, partialMatchKey } from '../keys/match'
import type { DefaultError } from '../runtime/register'
import type { AnyMutation, Mutation } from './mutation'
import type { MutationStatus } from './state'

/** Selects mutations. Every condition that is given must hold. */
export interface MutationFilters<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
  TOnMutateResult = unknown,
> {
  /** The start of the key. An object in it matches any object that has its fields, and a RegExp any string that it fits. */
  mutationKey?: KeyPrefix<MutationKey> | KeyPattern<MutationKey>
  /** Match the whole key, and nothing longer. */
  exact?: boolean
  status?: MutationStatus
  predicate?: (mutation: Mutation<TData, TError, TVariables, TOnMutateResult>) => boolean
}

/** Whether a mutation meets the filters. */
export function matchMutation(filters: MutationFilters, mutation: AnyMutation): boolean {
  const { exact, status, predicate } = filters
  const wanted = filters.mutationKey as QueryKey | undefined
  const key = mutation.options.mutationKey as QueryKey | undefined
  const keyMatches =
    !wanted ||
    (!!key &&
      (exact ? hashKey(key) === hashKey(fillPatterns(wanted, key)) : partialMatchKey(key, wanted)))
  return (
    keyMatches &&
    (!status || status === mutation.state.status) &&
    (!predicate || !!predicate(mutation))
  )
}
