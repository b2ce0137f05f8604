import type {
  DefaultError,
  OmitKeyof,
  QueriesPlaceholderDataFunction,
  QueryFunction,
  QueryKey,
  SkipToken,
} from '@freshet/query-core'
import type { UseQueryOptions, UseSuspenseQueryOptions } from './queryOptions'
import type { DefinedUseQueryResult, UseQueryResult, UseSuspenseQueryResult } from './queryResult'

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
type TypesOf<T> = T extends readonly [infer TQueryFnData, (infer TError)?, (infer TData)?]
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
  : DefaultError

type Selected<T, TQueryFnData> = 'select' extends keyof T
  ? T extends { select?: (data: any) => infer TData }
    ? TData
    : TQueryFnData
  : TQueryFnData

type EntryOptions<T extends Types> = OmitKeyof<
  UseQueryOptions<T['queryFnData'], T['error'], T['data'], T['key']>,
  'placeholderData' | 'subscribed'
> & {
  placeholderData?: T['queryFnData'] | QueriesPlaceholderDataFunction<T['queryFnData']>
}

type SuspenseEntryOptions<T extends Types> = UseSuspenseQueryOptions<
  T['queryFnData'],
  T['error'],
  T['data'],
  T['key']
>

type HasInitialData<T> = T extends { initialData: infer TInitial }
  ? undefined extends (TInitial extends () => infer TReturned ? TReturned : TInitial)
    ? false
    : true
  : false

type EntryResult<T> = T extends unknown
  ? HasInitialData<T> extends true
    ? DefinedUseQueryResult<TypesOf<T>['data'], TypesOf<T>['error']>
    : UseQueryResult<TypesOf<T>['data'], TypesOf<T>['error']>
  : never

type SuspenseEntryResult<T> = T extends unknown
  ? UseSuspenseQueryResult<TypesOf<T>['data'], TypesOf<T>['error']>
  : never

type OptionsOf<T> = T extends unknown ? EntryOptions<TypesOf<T>> : never
type SuspenseOptionsOf<T> = T extends unknown ? SuspenseEntryOptions<TypesOf<T>> : never

/** Never taken. A branch that is `T` itself is what lets TypeScript infer `T` from the list. */
type InferringFrom<T, TChecked> = [T] extends [never] ? T : TChecked

/** What each entry of a `useQueries` list must be, given what was inferred from it. */
export type QueriesOptions<T extends any[]> = InferringFrom<T, { [I in keyof T]: OptionsOf<T[I]> }>

export type QueriesResults<T extends any[]> = { [I in keyof T]: EntryResult<T[I]> }

export type SuspenseQueriesOptions<T extends any[]> = InferringFrom<
  T,
  { [I in keyof T]: SuspenseOptionsOf<T[I]> }
>

export type SuspenseQueriesResults<T extends any[]> = { [I in keyof T]: SuspenseEntryResult<T[I]> }
