import type { DataTag } from '../../keys/key'
import type { InfiniteData, InfiniteQueryPageParamsOptions } from '../../query/pages'
import type { DefaultError } from '../../runtime/register'
import type { RetryOptions } from '../../runtime/retryLoop'
import { asTheyAreNow, readJson } from './httpQuery'
import type { HttpClientOptions, HttpInit } from './options'
import { keyFor, type HttpQueryKey } from './queryKey'
import { rulesForReads } from './retryRules'

/** A first page that is asked for with no parameter says nothing of the type of the others'. */
type KnownParam<TFirst> = [TFirst] extends [null | undefined] ? unknown : TFirst

type GetParam<TPage, TFirst, TParam> = (
  page: TPage,
  allPages: TPage[],
  pageParam: KnownParam<TFirst>,
  allPageParams: Array<KnownParam<TFirst>>,
) => TParam | undefined | null

/** The first page's parameter has a type of its own, so `initialPageParam: null` needs no cast. */
export interface HttpInfiniteQueryInit<TPage, TFirst, TParam> extends HttpInit<TPage> {
  /** The parameter that chooses the page, such as `'cursor'`. It is left out while it is `null`. */
  pageParamName: string
  initialPageParam: TFirst
  getNextPageParam: GetParam<NoInfer<TPage>, NoInfer<TFirst>, TParam>
  getPreviousPageParam?: GetParam<NoInfer<TPage>, NoInfer<TFirst>, TParam>
}

/** The options that a client's `infiniteQuery` gives. */
export interface HttpInfiniteQueryOptions<TPage, TPageParam>
  extends
    InfiniteQueryPageParamsOptions<TPage, TPageParam>,
    Pick<RetryOptions<unknown>, '_retryRules'> {
  queryKey: DataTag<HttpQueryKey, InfiniteData<TPage>, DefaultError>
  queryFn: (context: { signal: AbortSignal; pageParam?: unknown }) => Promise<TPage>
}

export function infiniteQueryWith(
  defaults: HttpClientOptions,
  givenUrl: string | URL,
  given: HttpInfiniteQueryInit<any, any, any>,
): HttpInfiniteQueryOptions<any, any> {
  if (!given?.pageParamName || !given.getNextPageParam) {
    throw new TypeError(
      'infiniteQuery needs pageParamName and getNextPageParam. Write { pageParamName: "cursor", initialPageParam: null, getNextPageParam: (page) => page.next }.',
    )
  }
  const { pageParamName, initialPageParam, getNextPageParam, getPreviousPageParam, ...rest } = given
  const [url, init] = asTheyAreNow(givenUrl, rest)
  // Also tells it from a plain query of the same URL, whose data has another shape.
  const paging = { from: { [pageParamName]: initialPageParam ?? null } }
  return {
    queryKey: keyFor(url, init, defaults, paging) as HttpInfiniteQueryOptions<any, any>['queryKey'],
    queryFn({ signal, pageParam }) {
      const params = { ...init.params, [pageParamName]: pageParam }
      return readJson(url, { ...init, params }, { defaults, signal })
    },
    initialPageParam,
    getNextPageParam,
    ...(getPreviousPageParam && { getPreviousPageParam }),
    _retryRules: (options) => rulesForReads(options, init.signal),
  }
}
