import type { MutationKey, QueryKey } from '../../keys/key'
import type { DefaultError } from '../../runtime/register'
import { deletedItem } from './deletedItem'
import { listMutation, type AnyListOptions } from './listMutation'
import type {
  GivenMutationOptions,
  IdOf,
  KeyedMutationOptions,
  ListItem,
  ListOptions,
} from './listOptions'

/**
 * Options for a mutation that removes an item from a list, by its id. If it fails or is cancelled,
 * the item is back in its place.
 *
 * @example
 * const remove = useMutation(optimisticDelete({ queryKey: ['tasks'], mutationFn: deleteTask, undoTimeout: 5000 }))
 * remove.mutate(7)
 */
export function optimisticDelete<
  TItem = unknown,
  TData = unknown,
  TError = DefaultError,
  TQueryKey extends QueryKey = QueryKey,
  TItemsKey extends string = string,
  TVariables = IdOf<ListItem<TItem, TQueryKey, TItemsKey, TData>>,
  TOnMutateResult = unknown,
  TMutationKey extends MutationKey | undefined = MutationKey | undefined,
>(
  options: ListOptions<
    ListItem<TItem, TQueryKey, TItemsKey, TData>,
    TQueryKey,
    TItemsKey,
    TVariables
  > &
    GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>,
): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>
export function optimisticDelete(options: AnyListOptions): unknown {
  return listMutation('optimisticDelete', options, deletedItem)
}
