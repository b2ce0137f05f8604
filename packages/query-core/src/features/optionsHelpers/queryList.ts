import type { QueryKey } from '../../keys/key'
import type {
  QueriesPlaceholderDataFunction,
  QueryObserverOptions,
} from '../../observers/observerOptions'
import type { DefinedQueryObserverResult, QueryObserverResult } from '../../observers/queryResult'
import type { QueryFunction, SkipToken } from '../../query/queryFunction'
import type { DefaultError } from '../../runtime/register'

type Known<T, TFallback> = unknown extends T ? TFallback : T

interface Types<TQueryFnData = any, TError = any, TData = any, TQueryKey = any> {
  queryFnData: TQueryFnData
  error: TError
  data: TData
  key: TQueryKey
}

/**
 * The types of one entry of a list. The entry is either the query's options, or a type argument
 * that spells them out: `[TQueryFnData, TError?, TData?]` or `{ queryFnData, error?, data? }`.
 */
export type QueryListTypes<T> = T extends readonly [
  infer TQueryFnData,
  (infer TError)?,
  (infer TData)?,
]
  ? Spelled<TQueryFnData, TError, TData>
  : 'queryKey' extends keyof T
    ? Inferred<T>
    : T extends { queryFnData?: infer TQueryFnData; error?: infer TError; data?: infer TData }
      ? Spelled<TQueryFnData, TError, TData>
      : Spelled<unknown, unknown, unknown>

type Spelled<TQueryFnData, TError, TData> = Types<
  TQueryFnData,
  Known<TError, DefaultError>,
  Known<TData, TQueryFnData>,
  QueryKey
>

// These only test the entry's shape. A test of the data's type would stall inside a generic hook.
type Inferred<T> = T extends { queryFn?: QueryFunction<infer TQueryFnData, infer TKey> | SkipToken }
  ? Types<TQueryFnData, ErrorOf<T>, Selected<T, TQueryFnData>, TKey>
  : Spelled<unknown, unknown, unknown>

type ErrorOf<T> = T extends {
  throwOnError?: boolean | ((error: infer TError, query: any) => boolean)
}
  ? Known<TError, DefaultError>
  : RetriedError<T>

/** Suspense options have no `throwOnError`. */
type RetriedError<T> = T extends {
  retry?: boolean | number | ((count: any, error: infer TError) => boolean)
}
  ? Known<TError, DefaultError>
  : DefaultError

type Selected<T, TQueryFnData> = 'select' extends keyof T
  ? T extends { select?: (data: any) => infer TData }
    ? TData
    : TQueryFnData
  : TQueryFnData

type EntryOptions<T extends Types> = Omit<
  QueryObserverOptions<T['queryFnData'], T['error'], T['data'], T['queryFnData'], T['key']>,
  'placeholderData' | 'suspense'
> & {
  placeholderData?: T['queryFnData'] | QueriesPlaceholderDataFunction<T['queryFnData']>
}

/**
 * What `initialData` comes to. Declared options have it from two types, whose intersection holds
 * such members as `Task & (() => Task | undefined)`. Those are data, not functions.
 */
type Initial<TInitial, TData> =
  TInitial extends Known<TData, never>
    ? TInitial
    : TInitial extends () => infer TReturned
      ? TReturned
      : TInitial

type HasInitialData<T> = T extends { initialData: infer TInitial }
  ? undefined extends Initial<TInitial, QueryListTypes<T>['queryFnData']>
    ? false
    : true
  : false

type EntryResult<T> = T extends unknown
  ? HasInitialData<T> extends true
    ? DefinedQueryObserverResult<QueryListTypes<T>['data'], QueryListTypes<T>['error']>
    : QueryObserverResult<QueryListTypes<T>['data'], QueryListTypes<T>['error']>
  : never

/**
 * An entry with a method or an unannotated callback is checked once before anything is inferred from
 * it. The functions of declared options that are spread into it must get through that check.
 */
type Unread<T, TOptions> = 0 extends 1 & T
  ? never
  : unknown extends T
    ? { [K in keyof TOptions]: TOptions[K] | object }
    : never

/** What one entry of a list must be, given what was inferred from it. */
export type QueryListEntry<T> = T extends unknown
  ? EntryOptions<QueryListTypes<T>> | Unread<T, EntryOptions<QueryListTypes<T>>>
  : never

/** The first branch is never taken. Being `T` itself, it lets TypeScript infer `T` from the list. */
export type QueriesOptions<T extends any[]> = [T] extends [never]
  ? T
  : { [I in keyof T]: QueryListEntry<T[I]> }

/** The results for a list of queries, each with its own types. */
export type QueriesResults<T extends any[]> = { [I in keyof T]: EntryResult<T[I]> }
