// Programs that compile on the first release, and that a type shaped like TanStack Query's would
// refuse. They are why the rows marked † in docs/migration.md stay.
import {
  skipToken,
  type DehydratedState,
  type MutationFunctionContext,
  type MutationObserverResult,
  type QueryState,
} from '@freshet/query-core'
import type { CreateQueryResult } from '@freshet/svelte-query'
import {
  usePrefetchInfiniteQuery,
  usePrefetchQuery,
  type UndefinedInitialQueryOptions,
} from '@freshet/vue-query'
import type { Readable } from 'svelte/store'
import { expectTypeOf, test } from 'vitest'
import { paging, queryFn, queryKey, task, type Task } from './fixtures'

test('a mutation context can be extended, and always has its signal and its key', () => {
  interface Signed extends MutationFunctionContext {
    user: string
  }
  expectTypeOf<Signed['signal']>().toEqualTypeOf<AbortSignal>()
  expectTypeOf<MutationFunctionContext>().toExtend<{
    signal: AbortSignal
    idempotencyKey: string
  }>()
})

test('a mutation result can be given to whatever needs `cancel`', () => {
  expectTypeOf<MutationObserverResult>().toExtend<{ cancel(): void }>()
})

test('a dehydrated query may leave its time out', () => {
  const entry = { queryKey, queryHash: '', state: {} as QueryState }
  expectTypeOf([entry, { ...entry, dehydratedAt: undefined }]).toExtend<
    DehydratedState['queries']
  >()
})

test("Vue's prefetches take `skipToken`, and a number of pages", () => {
  usePrefetchQuery({ queryKey, queryFn: skipToken })
  usePrefetchQuery(() => ({ queryKey, queryFn: task.id ? queryFn : skipToken }))
  usePrefetchInfiniteQuery({ queryKey, queryFn: skipToken, ...paging })
  usePrefetchInfiniteQuery({ queryKey, queryFn, ...paging, pages: 2 })
})

test("Vue's `…Initial…Options` are objects, which can be extended and read", () => {
  interface Labelled extends UndefinedInitialQueryOptions<Task> {
    label: string
  }
  expectTypeOf<Labelled>().toHaveProperty('queryKey')
})

test("Svelte's `CreateQueryResult` is a store", () => {
  expectTypeOf<CreateQueryResult<Task>>().toExtend<Readable<{ data: Task | undefined }>>()
})
