// Reading and replacing one part of a query's data, with everything else left as it is.
import type { InfiniteData } from '../../query/pages'

export type Path = readonly PropertyKey[]

export const readPath = (value: any, path: Path): any =>
  path.reduce((part, field) => part?.[field], value)

/** `value` itself, if it has that part already. */
export function writePath(value: any, [field, ...rest]: Path, part: unknown): any {
  if (field === undefined) return part
  const next = writePath(value?.[field], rest, part)
  if (next === value?.[field]) return value
  return Array.isArray(value)
    ? Object.assign([...value], { [field]: next })
    : { ...value, [field]: next }
}

export const isInfinite = (data: any): data is InfiniteData<unknown> =>
  Array.isArray(data?.pages) && Array.isArray(data.pageParams)

/** Data that is not an infinite query's counts as one page. */
export const pagesIn = (data: unknown): any[] => (isInfinite(data) ? data.pages : [data])

export function withPagesIn(data: unknown, change: (page: any, index: number) => unknown): unknown {
  const before = pagesIn(data)
  const pages = before.map(change)
  if (pages.every((page, i) => page === before[i])) return data
  return isInfinite(data) ? { ...data, pages } : pages[0]
}
