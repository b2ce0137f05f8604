import type { QueryClient } from '../../client/queryClient'
import type { MutationObserverOptions } from '../../observers/mutationObserver'
import type { WithKey } from './outboxWrite'

/**
 * Sets each of these options as the defaults for its `mutationKey`, which is how a stored write finds
 * its functions after a reload. Give the same options to `useMutation`.
 *
 * @example
 * registerMutations(client, [addTask, editTask])
 */
export function registerMutations(
  client: QueryClient,
  mutations: ReadonlyArray<MutationObserverOptions<any, any, any, any> & WithKey>,
): void {
  const faulty = Array.isArray(mutations)
    ? mutations.findIndex((each) => !Array.isArray(each?.mutationKey))
    : 0
  if (faulty >= 0) {
    throw new TypeError(
      `registerMutations takes a list of options that each have a mutationKey, and item ${faulty} has none. Write [{ mutationKey: ["addTask"], mutationFn }].`,
    )
  }
  for (const { mutationKey, ...options } of mutations)
    client.setMutationDefaults(mutationKey, options)
}
