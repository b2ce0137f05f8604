import type { QueryKey } from '../../keys/key'
import type { QueryObserverOptions } from '../../observers/observerOptions'
import type { QueryObserverResult } from '../../observers/queryResult'
import type { QueryFunctionContext, SkipToken } from '../../query/queryFunction'
import type { DefaultError } from '../../runtime/register'

/** What the query function of `usePagination` is given. */
export interface PageContext<TPageParam = number> extends Omit<
  QueryFunctionContext,
  'pageParam' | 'direction'
> {
  /** The page's number, from 1. */
  pageId: number
  /** The page's cursor. For numbered pages, the same as `pageId`. */
  pageParam: TPageParam
}

interface NumberedPages<TPage> {
  /** How many pages there are, as any one of them says. */
  getPageCount: (page: TPage) => number
  /** The page to start on. The default is 1. */
  initialPageId?: number
  getNextPageParam?: never
  initialPageParam?: never
}

interface CursorPages<TPage, TPageParam> {
  /** The cursor of the first page. */
  initialPageParam: TPageParam
  /** The cursor of the page after this one, or nothing if it is the last. */
  getNextPageParam: (page: TPage, pageParam: TPageParam) => TPageParam | undefined | null
  getPageCount?: never
  initialPageId?: never
}

/** A query's options, which hold for each page, and a way to tell which pages there are. */
export type PaginationOptions<
  TPage = unknown,
  TError = DefaultError,
  TData = TPage,
  TPageParam = number,
> = Omit<QueryObserverOptions<TPage, TError, TData, TPage>, 'queryKey' | 'queryFn'> & {
  /** Each page is cached under this with `{ page: pageParam }` added. A new key starts afresh. */
  queryKey: QueryKey
  queryFn: ((context: PageContext<TPageParam>) => TPage | Promise<TPage>) | SkipToken
  /** Load the next page as soon as this one is there. The default is false. */
  prefetchNextPage?: boolean
} & (NumberedPages<TPage> | CursorPages<TPage, TPageParam>)

/** What `usePagination` adds to a query's result. */
export interface PaginationFields<TData, TError> {
  /** The page that was asked for. While `isPlaceholderData`, `data` is still the one before. */
  pageId: number
  /** The ids of the pages that are known to exist: with cursors, those seen so far and the next. */
  pages: readonly number[]
  hasPage: (pageId: number) => boolean
  /** Shows a page, and resolves once it has loaded. It does nothing for a page that does not exist. */
  fetchPage: (pageId: number) => Promise<PaginationResult<TData, TError>>
}

/** What `usePagination` gives. */
export type PaginationResult<TData = unknown, TError = DefaultError> = QueryObserverResult<
  TData,
  TError
> &
  PaginationFields<TData, TError>
