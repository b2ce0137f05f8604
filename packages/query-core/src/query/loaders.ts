import { advise } from '../runtime/advice'
import type { FetchRun } from './fetchRun'
import { adjacentPageParam, withPage, type InfiniteData, type PagingOptions } from './pages'
import {
  skipToken,
  type FetchDirection,
  type QueryFunction,
  type QueryFunctionContext,
} from './queryFunction'

/** How one fetch gets its data: from a single call, from every page, or from one more page. */
export interface Loader {
  /** Makes one attempt. */
  readonly load: (context: QueryFunctionContext) => unknown
  /** Whether the next attempt builds on data that was fetched earlier. */
  readonly keepsOldData?: () => boolean
  /** Fits what was loaded to the query's data as it is on arrival. */
  readonly rebase?: (loaded: unknown) => unknown
}

type Pages = InfiniteData<unknown>

export function loaderFor(run: FetchRun): Loader {
  if (!run.query.queryType) return { load: (context) => queryFnOf(run)(context) }
  const data = run.query.confirmedState.data as Pages | undefined
  return run.direction && data?.pages?.length
    ? adjacentPageLoader(run, data, run.direction)
    : allPagesLoader(run, data)
}

/** A retry takes the newest function, whose closure may hold a fresher token, if there is one. */
function queryFnOf({ options, query, streamedIn }: FetchRun): QueryFunction {
  const { queryFn } = options
  const newest = query.options.queryFn
  // The pages of one fetch come from one function.
  if (query.queryType && typeof queryFn === 'function') return queryFn
  if (typeof newest === 'function') return newest
  if (typeof queryFn === 'function') return queryFn
  return () => {
    // With nothing to retry with, the server's failure is the one to show.
    if (streamedIn) return streamedIn
    advise(queryFn === skipToken ? 'skipped-query-fetched' : 'missing-query-fn', query)
    throw new Error(`Missing queryFn: '${query.queryHash}'`)
  }
}

const pagingOptionsOf = ({ options, query }: FetchRun): PagingOptions =>
  options._type ? options : query.options

async function fetchPage(
  run: FetchRun,
  pageParam: unknown,
  direction: FetchDirection,
): Promise<unknown> {
  return await queryFnOf(run)(Object.assign(run.createContext(), { pageParam, direction }))
}

/** Loads the pages again, each from the one before, since the old cursors may no longer hold. */
function allPagesLoader(run: FetchRun, old: Pages | undefined): Loader {
  const options = pagingOptionsOf(run)
  const wanted = options.pages ?? old?.pages?.slice(0, options.refetchPages).length ?? 1
  // Kept between attempts, so that a retry starts at the page that failed.
  let loaded: Pages | undefined
  let count = 0

  return {
    keepsOldData: () => count > 0,
    async load() {
      do {
        const param = loaded
          ? adjacentPageParam(options, loaded, 'forward')
          : (old?.pageParams?.[0] ?? options.initialPageParam)
        if (loaded && param == null) break
        const page = await fetchPage(run, param, 'forward')
        loaded = withPage(loaded, page, param, 'forward', options.maxPages)
      } while (++count < wanted && !run.stopped)
      return loaded
    },
  }
}

function adjacentPageLoader(run: FetchRun, old: Pages, direction: FetchDirection): Loader {
  const options = pagingOptionsOf(run)
  let addPageTo = (data: Pages | undefined): Pages | undefined => data

  return {
    keepsOldData: () => true,
    async load() {
      const param = adjacentPageParam(options, old, direction)
      if (param != null) {
        const page = await fetchPage(run, param, direction)
        addPageTo = (data) => withPage(data, page, param, direction, options.maxPages)
      }
      return addPageTo(old)
    },
    rebase(loaded) {
      const current = run.query.confirmedState.data as Pages | undefined
      return current === old ? loaded : (addPageTo(current) ?? loaded)
    },
  }
}
