import type { QueryClient } from '../../client/queryClient'
import type { MutationKey } from '../../keys/key'
import type { Patch } from '../../mutation/options'
import type { EntityDescription } from '../../query/describer'
import type { DefaultError } from '../../runtime/register'
import type {
  GivenMutationOptions,
  IdOf,
  KeyedMutationOptions,
  Unsaved,
} from '../lists/listOptions'

/** An item as one query has it, which may be without some fields, at any depth. */
type CopyOf<T> =
  T extends ReadonlyArray<infer TPart>
    ? ReadonlyArray<CopyOf<TPart>>
    : T extends { id: unknown }
      ? { [K in keyof T]?: CopyOf<T[K]> }
      : T

type ItemCopy<TItem> = { [K in keyof TItem]?: CopyOf<TItem[K]> }

/** Data that has `TPart` at the end of a path such as `'data.items'`. */
type Holding<TPath, TPart> = TPath extends undefined
  ? TPart
  : TPath extends `${infer TField}.${infer TRest}`
    ? { readonly [K in TField]: Holding<TRest, TPart> }
    : { readonly [K in TPath & string]: TPart }

/** A description may serve many keys through `setQueryDefaults`, so its key has no one type. */
type AnyKey = readonly any[]

type ElementOf<T> = NonNullable<T extends ReadonlyArray<infer TPart> ? TPart : T>

/** What `defineEntity` takes. */
export interface EntityOptions<TItem> {
  /** Names the entity in errors and in the devtools. No two may share one. */
  name: string
  /** The default reads `id`. */
  getId?: (item: TItem) => unknown
  /** Gives a value that grows with each change, by which the newer of two copies is known. */
  getVersion?: (item: TItem) => number | bigint | string | Date | undefined
  /** The fields that hold another entity, or an array of them. */
  nested?: {
    [K in keyof TItem]?: {
      readonly name: string
      get(client: QueryClient, id: never): ItemCopy<ElementOf<TItem[K]>> | undefined
    }
  }
}

/** Where a query's data has a count of items, and which items it counts. */
export interface EntityCountOptions<TItem, TPath> {
  /** Where in the data it is, such as `'items'` or `'data.items'`. In an infinite query, in each page. */
  path?: TPath
  /** The server's filter, for one item. Without it the query is refetched after each write. */
  where?: (item: TItem, queryKey: AnyKey) => boolean
}

interface OwnFields {
  /** Fields that mean something else here, such as a shortened text. Other copies neither get nor change them. */
  ownFields?: readonly string[]
}

/** Where a query's data has a list of items, and which belong in it, in what order. */
export interface EntityListOptions<TItem, TPath, TTotalPath>
  extends EntityCountOptions<TItem, TPath>, OwnFields {
  /** Where in the data the number of all the matching items is. */
  totalPath?: TTotalPath
  /** The server's order, as `sort` takes it. Without it, an item joins the list at its end. */
  orderBy?: (a: TItem, b: TItem, queryKey: AnyKey) => number
  /** For a list that is one page. The default goes by the total, or by an infinite query's parameters. */
  hasMore?: (data: any, queryKey: AnyKey) => { before: boolean; after: boolean }
}

/** The placeholder is needed if the variables are not a whole item. */
type PlaceholderOption<TItem, TVariables> = {
  /** Gives the item to show until the server has answered, without its id. The default is the variables. */
  placeholder?: (variables: TVariables) => Unsaved<TItem>
} & ([TVariables] extends [Unsaved<TItem>] ? unknown : { placeholder: unknown })

/** A kind of item, such as a task, that several queries may hold. */
export interface Entity<TItem> {
  readonly name: string

  /** For `entities`: the data is one item. */
  one<const TPath extends string | undefined = undefined>(
    options?: { path?: TPath } & OwnFields,
  ): EntityDescription<Holding<NoInfer<TPath>, ItemCopy<TItem> | null> | null>

  /** For `entities`: the data is a list of items. */
  list<
    const TPath extends string | undefined = undefined,
    const TTotalPath extends string | undefined = undefined,
  >(
    options?: EntityListOptions<TItem, TPath, TTotalPath>,
  ): EntityDescription<
    | (Holding<NoInfer<TPath>, ReadonlyArray<ItemCopy<TItem>>> &
        (TTotalPath extends undefined ? unknown : Holding<NoInfer<TTotalPath>, number>))
    | null
  >

  /** For `entities`: the data is a number of items. */
  count<const TPath extends string | undefined = undefined>(
    options?: EntityCountOptions<TItem, TPath>,
  ): EntityDescription<Holding<NoInfer<TPath>, number> | null>

  /** Options for a mutation that adds an item. It shows at once with a temporary id. */
  create<
    TData = TItem,
    TError = DefaultError,
    TVariables = Unsaved<TItem>,
    TOnMutateResult = unknown,
    TMutationKey extends MutationKey | undefined = MutationKey | undefined,
  >(
    options: GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey> &
      PlaceholderOption<TItem, TVariables>,
  ): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>

  /** Options for a mutation that changes an item: `mutate({ id, ...changes })`. */
  update<
    TData = unknown,
    TError = DefaultError,
    TVariables extends { id: unknown } = { id: IdOf<TItem> } & Partial<TItem>,
    TOnMutateResult = unknown,
    TMutationKey extends MutationKey | undefined = MutationKey | undefined,
  >(
    options: GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey> & {
      /** Gives the changed item, and must be pure. The default merges the changes into it. */
      updater?: (item: TItem, variables: TVariables) => TItem
    },
  ): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>

  /** Options for a mutation that removes an item: `mutate(id)`. */
  delete<
    TData = unknown,
    TError = DefaultError,
    TVariables = IdOf<TItem>,
    TOnMutateResult = unknown,
    TMutationKey extends MutationKey | undefined = MutationKey | undefined,
  >(
    options: GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>,
  ): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>

  /**
   * Inside any `optimistic`: changes an item wherever it is. `updater` must be pure.
   *
   * @example
   * optimistic: (ids, patch) => ids.forEach((id) => Task.patch(patch, id, (task) => ({ ...task, done: true })))
   */
  patch<TResult>(
    patch: Patch<TResult>,
    id: EntityId<TItem>,
    updater: (item: TItem, result: TResult | undefined) => TItem,
  ): void

  /** Takes in an item as the server now has it, as from a socket. */
  put(client: QueryClient, item: TItem): void
  /** Takes in that the server has deleted an item. */
  remove(client: QueryClient, id: EntityId<TItem>): void
  /** The fullest copy that a query holds, with the pending writes applied. It fetches nothing. */
  get(client: QueryClient, id: EntityId<TItem>): TItem | undefined
}

/** A real id or a temporary one. */
export type EntityId<TItem> = IdOf<TItem> | string
