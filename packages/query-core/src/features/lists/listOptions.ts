import type { AnyDataTag, InferDataFromTag, MutationKey, QueryKey } from '../../keys/key'
import type { DeclaredMutation } from '../../observers/declaredMutation'
import type { MutationObserverOptions } from '../../observers/mutationObserver'
import type { QueryFilters } from '../../query/filters'
import type { InfiniteData } from '../../query/pages'

type ItemOfArray<T> = T extends ReadonlyArray<infer TItem> ? TItem : never

type ItemOfList<TList, TItemsKey> = TList extends readonly unknown[]
  ? TList[number]
  : ItemOfArray<TList[keyof TList & TItemsKey]>

type ItemOfData<TData, TItemsKey> =
  TData extends InfiniteData<infer TPage>
    ? ItemOfList<TPage, TItemsKey>
    : ItemOfList<TData, TItemsKey>

/** A list's item: what a tagged key says, or else the app, or else the mutation function's result. */
export type ListItem<
  TItem,
  TQueryKey extends QueryKey,
  TItemsKey,
  TData,
> = TQueryKey extends AnyDataTag
  ? ItemOfData<InferDataFromTag<unknown, TQueryKey>, TItemsKey>
  : unknown extends TItem
    ? [TData] extends [object]
      ? NoInfer<TData>
      : any
    : TItem

export type IdOf<TItem> = 0 extends 1 & TItem
  ? string | number
  : TItem extends { id: infer TId }
    ? TId
    : string | number

/** An item without the field that the temporary id goes into. With `getId`, that may be any. */
export type Unsaved<TItem> = 0 extends 1 & TItem
  ? object
  : TItem extends { id: unknown }
    ? Omit<TItem, 'id'>
    : Partial<TItem>

/** Says which lists a helper edits, and how to find their items. */
export interface ListOptions<TItem, TQueryKey, TItemsKey, TVariables = any> {
  /** The list's key, or a function that gives it for a write's variables. */
  queryKey: TQueryKey | ((variables: TVariables) => TQueryKey)
  /** False also edits every list whose key starts with `queryKey`. The default is true. */
  exact?: boolean
  /** Narrows the queries that are edited. */
  predicate?: QueryFilters['predicate']
  /** The default reads `id`. */
  getId?: (item: TItem) => unknown
  /** The field that holds the items, in data that has several arrays. */
  itemsKey?: TItemsKey
}

/** Mutation options that remember whether they have a key, which they need to serve as filters. */
export type KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey> =
  DeclaredMutation<TData, TError, TVariables, TOnMutateResult> &
    (undefined extends TMutationKey ? unknown : { mutationKey: MutationKey })

export type GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey> = Omit<
  MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>,
  'mutationKey'
> & { mutationKey?: TMutationKey }
