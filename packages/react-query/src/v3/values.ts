import { hashKey } from '@freshet/query-core'
import type { QueryKey } from './options'
import { toKey } from './translateArguments'

export function hashQueryKey(queryKey: QueryKey): string {
  return hashKey(toKey(queryKey))
}

export function isError(value: unknown): value is Error {
  return value instanceof Error
}
