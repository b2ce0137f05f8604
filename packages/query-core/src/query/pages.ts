import type { FetchDirection } from './queryFunction'

/** The data of an infinite query: its pages, and the parameter that each was fetched with. */
export interface InfiniteData<TData, TPageParam = unknown> {
  pages: TData[]
  pageParams: TPageParam[]
}

/** Gives the parameter of the page after the last, or nothing if there is none. */
export type GetNextPageParamFunction<TPageParam, TQueryFnData = unknown> = (
  lastPage: TQueryFnData,
  allPages: TQueryFnData[],
  lastPageParam: TPageParam,
  allPageParams: TPageParam[],
) => TPageParam | undefined | null

/** Gives the parameter of the page before the first, or nothing if there is none. */
export type GetPreviousPageParamFunction<TPageParam, TQueryFnData = unknown> = (
  firstPage: TQueryFnData,
  allPages: TQueryFnData[],
  firstPageParam: TPageParam,
  allPageParams: TPageParam[],
) => TPageParam | undefined | null

/** Options that say where an infinite query starts. */
export interface InitialPageParam<TPageParam = unknown> {
  /** The parameter of the first page. */
  initialPageParam: TPageParam
}

/** How an infinite query finds the parameters of its pages. */
export interface InfiniteQueryPageParamsOptions<
  TQueryFnData = unknown,
  TPageParam = unknown,
> extends InitialPageParam<TPageParam> {
  /** Gives the parameter of the page after the last, or nothing if there is none. */
  getNextPageParam: GetNextPageParamFunction<TPageParam, TQueryFnData>
  /** Gives the parameter of the page before the first, or nothing if there is none. */
  getPreviousPageParam?: GetPreviousPageParamFunction<TPageParam, TQueryFnData>
}

export interface PagingOptions extends Partial<InfiniteQueryPageParamsOptions<any, any>> {
  maxPages?: number
  refetchPages?: number
  /** How many pages to load, in place of as many as there are now. */
  pages?: number
}

type Pages = InfiniteData<unknown>

/** The parameter of the page just beyond one end of `data`, or nothing if there is no such page. */
export function adjacentPageParam(
  options: PagingOptions,
  data: Pages | undefined,
  direction: FetchDirection,
): unknown {
  if (!data?.pages?.length) return undefined
  const { pages, pageParams } = data
  const [getParam, edge] =
    direction === 'forward'
      ? [options.getNextPageParam, pages.length - 1]
      : [options.getPreviousPageParam, 0]
  return getParam?.(pages[edge], pages, pageParams[edge], pageParams)
}

/** Adds a page at one end, and drops from the other what goes over `maxPages`. */
export function withPage(
  data: Pages | undefined,
  page: unknown,
  pageParam: unknown,
  direction: FetchDirection,
  maxPages: number | undefined,
): Pages {
  const room = maxPages && maxPages > 0 ? maxPages : Infinity
  const extend = (items: unknown[] = [], item: unknown): unknown[] =>
    direction === 'forward' ? [...items, item].slice(-room) : [item, ...items].slice(0, room)
  return { pages: extend(data?.pages, page), pageParams: extend(data?.pageParams, pageParam) }
}
