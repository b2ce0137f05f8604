import type { MutationKey, QueryKey } from '../../keys/key'
import type { DefaultError } from '../../runtime/register'
import { listMutation, type AnyListOptions } from './listMutation'
import type {
  GivenMutationOptions,
  KeyedMutationOptions,
  ListItem,
  ListOptions,
  Unsaved,
} from './listOptions'
import { newItem } from './newItem'

interface CreateOptions<TItem, TVariables> {
  /**
   * Gives the item to show until the server has answered, without its id. The default is the variables.
   *
   * @example
   * placeholder: ({ title }) => ({ title, done: false, createdAt: new Date().toISOString() })
   */
  placeholder?: (variables: TVariables) => NoInfer<Unsaved<TItem>>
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
  TVariables = Omit<ListItem<TItem, TQueryKey, TItemsKey, TData>, 'id'>,
  TOnMutateResult = unknown,
  TMutationKey extends MutationKey | undefined = MutationKey | undefined,
>(
  options: ListOptions<
    ListItem<TItem, TQueryKey, TItemsKey, TData>,
    TQueryKey,
    TItemsKey,
    TVariables
  > &
    CreateOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TVariables> &
    GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>,
): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>
export function optimisticCreate({
  position = 'end',
  placeholder,
  ...options
}: AnyListOptions & CreateOptions<any, any>): unknown {
  return listMutation('optimisticCreate', options, (call) => newItem(call, placeholder, position))
}
