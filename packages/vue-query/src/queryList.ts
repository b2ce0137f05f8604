import type {
  AnyDataTag,
  QueriesPlaceholderDataFunction,
  QueriesResults,
  QueryKey,
  QueryListTypes,
} from '@freshet/query-core'
import type { SecondTag } from '@freshet/query-core/internal'
import type { MaybeRef, MaybeRefOrGetter, Ref } from 'vue'
import type { UndefinedInitialQueryOptions } from './options'

type Unref<T> = T extends Ref<infer TValue> ? TValue : T

type EachUnref<T> = { [K in keyof T]: Unref<T[K]> }

/** An entry as the core sees it. */
type Read<T> = EachUnref<Unref<T>>

/** An entry's key is inferred from its query function, so a tag on it is one that the function takes. */
type AsGiven<TKey> = TKey extends AnyDataTag ? TKey & SecondTag<TKey> : TKey

type EntryOptions<T extends Record<'queryFnData' | 'error' | 'data' | 'key', any>> = Omit<
  UndefinedInitialQueryOptions<T['queryFnData'], T['error'], T['data'], AsGiven<T['key']>>,
  'queryKey' | 'placeholderData' | 'suspense'
> & {
  queryKey: MaybeRefOrGetter<QueryKey>
  placeholderData?: MaybeRef<
    T['queryFnData'] | QueriesPlaceholderDataFunction<T['queryFnData']> | undefined
  >
}

type Entry<T> = T extends unknown ? MaybeRef<EntryOptions<QueryListTypes<Read<T>>>> : never

/** The first branch is never taken. Being `T` itself, it lets TypeScript infer `T` from the list. */
export type UseQueriesOptions<T extends any[]> = [T] extends [never]
  ? T
  : { [I in keyof T]: Entry<T[I]> }

/** The results that `useQueries` gives, each with its own types. */
export type UseQueriesResults<T extends any[]> = QueriesResults<{ [I in keyof T]: Read<T[I]> }>
