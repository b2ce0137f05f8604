import type { QueryListEntry, QueryListTypes } from '@freshet/query-core'
import type { UseSuspenseQueryOptions } from './queryOptions'
import type { UseSuspenseQueryResult } from './queryResult'

/** Until `T` is inferred, an entry is checked as loosely as in `useQueries`. */
type Entry<T> = T extends unknown
  ? | UseSuspenseQueryOptions<
        QueryListTypes<T>['queryFnData'],
        QueryListTypes<T>['error'],
        QueryListTypes<T>['data'],
        QueryListTypes<T>['key']
      >
    | (0 extends 1 & T ? never : unknown extends T ? QueryListEntry<unknown> : never)
  : never

type Result<T> = T extends unknown
  ? UseSuspenseQueryResult<QueryListTypes<T>['data'], QueryListTypes<T>['error']>
  : never

/** The list of queries that `useSuspenseQueries` takes. */
export type SuspenseQueriesOptions<T extends any[]> = [T] extends [never]
  ? T
  : { [I in keyof T]: Entry<T[I]> }

/** The results that `useSuspenseQueries` gives, each with its own types. */
export type SuspenseQueriesResults<T extends any[]> = { [I in keyof T]: Result<T[I]> }
