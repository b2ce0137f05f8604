import type { MutationKey, QueryKey } from '../../keys/key'
import type { DefaultError } from '../../runtime/register'
import { changedItem } from './changedItem'
import { listMutation, type AnyListOptions } from './listMutation'
import type {
  GivenMutationOptions,
  IdOf,
  KeyedMutationOptions,
  ListItem,
  ListOptions,
} from './listOptions'

interface UpdateOptions<TItem, TVariables> {
  /** Gives the changed item, and must be pure. The default merges the changes into it. */
  updater?: (item: TItem, variables: TVariables) => NoInfer<TItem>
}

/**
 * Options for a mutation that changes an item of a list. If the mutation function returns the item,
 * its fields are taken too.
 *
 * @example
 * const edit = useMutation(optimisticUpdate({ queryKey: ['tasks'], mutationFn: patchTask }))
 * edit.mutate({ id: 7, done: true })
 */
export function optimisticUpdate<
  TItem = unknown,
  TData = unknown,
  TError = DefaultError,
  TQueryKey extends QueryKey = QueryKey,
  TItemsKey extends string = string,
  TVariables extends { id: unknown } = {
    id: IdOf<ListItem<TItem, TQueryKey, TItemsKey, TData>>
  } & Partial<ListItem<TItem, TQueryKey, TItemsKey, TData>>,
  TOnMutateResult = unknown,
  TMutationKey extends MutationKey | undefined = MutationKey | undefined,
>(
  options: ListOptions<
    ListItem<TItem, TQueryKey, TItemsKey, TData>,
    TQueryKey,
    TItemsKey,
    TVariables
  > &
    UpdateOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TVariables> &
    GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>,
): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>
export function optimisticUpdate({
  updater,
  ...options
}: AnyListOptions & UpdateOptions<any, any>): unknown {
  return listMutation('optimisticUpdate', options, (call) => changedItem(call, updater))
}
