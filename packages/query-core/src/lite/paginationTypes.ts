import type * as main from '../features/pagination/paginationTypes'
import type { QueryKey } from '../keys/key'
import type { DefaultError } from '../runtime/register'
import type { NotCallable, QueryObserverResult, QuerySettings } from './queryTypes'
import type { OptionsSubset, PickEach } from './subset'

/** What the query function of `usePagination` is given. */
export type PageContext<TPageParam = number> = Pick<
  main.PageContext<TPageParam>,
  'queryKey' | 'pageId' | 'pageParam'
>

/** Either numbered pages or cursors. */
type Paging<TPage, TPageParam> = PickEach<
  main.PaginationOptions<TPage, unknown, TPage, TPageParam>,
  'getPageCount' | 'initialPageId' | 'getNextPageParam' | 'initialPageParam'
>

/** A query's options, which hold for each page, and a way to tell which pages there are. */
export type PaginationOptions<
  TPage = unknown,
  TError = DefaultError,
  TData extends TPage = TPage,
  TPageParam = number,
> = OptionsSubset<
  main.PaginationOptions<TPage, TError>,
  QuerySettings &
    Paging<TData, TPageParam> & {
      /** Each page is cached under this with `{ page: pageParam }` added. A new key starts afresh. */
      queryKey: QueryKey
      /** The data of the page to start on. */
      initialData?: NoInfer<NotCallable<TPage>>
      queryFn: (context: PageContext<TPageParam>) => TPage | Promise<TPage>
    }
>

/** What `usePagination` gives. */
export type PaginationResult<TData = unknown, TError = DefaultError> = QueryObserverResult<
  TData,
  TError
> &
  Omit<main.PaginationFields<TData, TError>, 'fetchPage'> & {
    /** `data` is still the page before. */
    isPlaceholderData: boolean
    /** Shows a page, and resolves once it has loaded. It does nothing for a page that does not exist. */
    fetchPage: (pageId: number) => Promise<PaginationResult<TData, TError>>
  }
