import type { MutationKey, QueryKey } from '../../keys/key'
import type { DefaultError } from '../../runtime/register'
import { claimChosenId } from './chosenIds'
import { listMutation, readId, type AnyListOptions } from './listMutation'
import type {
  GivenMutationOptions,
  KeyedMutationOptions,
  ListItem,
  ListOptions,
} from './listOptions'
import { temporaryIdOf, trackCreation, withId } from '../temporaryIds/temporaryIds'

interface CreateOptions {
  /** The default is `'end'`, which in an infinite query is the end of the last page loaded. */
  position?: 'start' | 'end'
}

/**
 * Options for a mutation that adds an item to a list. The item shows at once with a temporary id,
 * and then as what the mutation function returns.
 *
 * @example
 * const add = useMutation(optimisticCreate({ queryKey: ['tasks'], mutationFn: postTask }))
 * add.mutate({ title: 'Water the plants' })
 */
export function optimisticCreate<
  TItem = unknown,
  TData = TItem,
  TError = DefaultError,
  TQueryKey extends QueryKey = QueryKey,
  TItemsKey extends string = string,
  TVariables extends object = Omit<ListItem<TItem, TQueryKey, TItemsKey, TData>, 'id'>,
  TOnMutateResult = unknown,
  TMutationKey extends MutationKey | undefined = MutationKey | undefined,
>(
  options: ListOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TQueryKey, TItemsKey> &
    CreateOptions &
    GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>,
): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>
export function optimisticCreate({
  position,
  ...options
}: AnyListOptions & CreateOptions): unknown {
  return listMutation(options, (call) => {
    const { mutation, variables, idOf } = call
    if (typeof variables !== 'object' || variables === null) {
      throw new TypeError('optimisticCreate takes the new item. Write mutate({ title: "…" }).')
    }
    const draft = withId(variables, temporaryIdOf(mutation), options.getId ?? readId)
    // With no item in the answer, an id that the app chose itself is the real one.
    const confirmed = (result: unknown): unknown =>
      [result, variables].find((item) => idOf(item) !== undefined)
    const created = trackCreation(mutation, (result) => idOf(confirmed(result)))
    claimChosenId(call, created)

    return (pages, result) => {
      const item = (mutation.write!.phase === 'succeeded' && confirmed(result)) || draft
      const id = idOf(item)
      // A first load or a new page may have brought it already.
      if (pages.some((items) => items.some((other) => idOf(other) === id))) return pages
      const page = position === 'start' ? 0 : pages.length - 1
      return pages.map((items, i) =>
        i !== page ? items : position === 'start' ? [item, ...items] : [...items, item],
      )
    }
  })
}
