import { hashKey } from '@freshet/query-core'
import type { QueryKey } from './options'
import { toKey } from './translateArguments'

/** The text by which the cache finds a key's query. */
export function hashQueryKey(queryKey: QueryKey): string {
  return hashKey(toKey(queryKey))
}

/** Whether a value is an `Error`. */
export function isError(value: unknown): value is Error {
  return value instanceof Error
}
