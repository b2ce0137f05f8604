import {
  registerMutations as registerPlainMutations,
  type OutboxResult,
  type QueryClient,
} from '@freshet/query-core'
import { keepingOutboxSource } from '@freshet/query-core/internal'
import { toValue, type MaybeRefOrGetter } from 'vue'
import { toFieldRefs, useSource } from './bridge'
import { keep } from './keep'
import type { UseOutboxReturnType } from './results'
import { unwrap } from './unwrap'

type KeyedOptions = Parameters<typeof registerPlainMutations>[1][number]

/**
 * Gives the durable writes that are pending, and the writes that have failed and are kept, as
 * read-only refs.
 *
 * @example
 * const { status, pending, failed, resume } = useOutbox()
 */
export function useOutbox(queryClient?: QueryClient): UseOutboxReturnType {
  const live = useSource<OutboxResult>(keepingOutboxSource(keep), undefined, queryClient)
  return toFieldRefs(live, 'mutations')
}

/**
 * Sets each of these options as the defaults for its `mutationKey`, which is how a stored write finds
 * its functions after a reload. Refs and getters are read once, now.
 *
 * @example
 * registerMutations(client, [addTask, editTask])
 */
export function registerMutations(
  client: QueryClient,
  mutations: ReadonlyArray<MaybeRefOrGetter<KeyedOptions>>,
): void {
  // The core says what is wrong with anything but a list.
  const plain = Array.isArray(mutations) ? mutations.map((each) => toValue(each)) : mutations
  registerPlainMutations(client, unwrap(plain))
}
