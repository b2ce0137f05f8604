import type { QueryKey } from '../../keys/key'
import type { FetchRun } from '../../query/fetchRun'
import type { AnyQuery } from '../../query/query'
import type { QueryFunction, QueryFunctionContext } from '../../query/queryFunction'
import { afterInvalidation } from '../../query/state'
import {
  readAnySource,
  readIterable,
  type ChunkOf,
  type ChunkReader,
  type StreamSource,
} from './chunkReader'
import { drain, foldChunks, type StreamFold } from './drain'

interface StreamOptions<TSource, TQueryKey extends QueryKey> {
  streamFn: (context: QueryFunctionContext<TQueryKey>) => TSource | Promise<TSource>
  /**
   * What a refetch does with the old data: `reset` drops it first, `append` adds to it, and
   * `replace` shows it until the new stream has ended. The default is `'reset'`.
   */
  refetchMode?: 'append' | 'reset' | 'replace'
}

/**
 * Makes a query function from an async iterable, a `ReadableStream` or a `Response`. The query has
 * data from the first chunk on, and is fetching until the last.
 *
 * @example
 * const queryFn = streamedQuery({
 *   streamFn: ({ signal }) => fetch('/answer', { signal }),
 *   reducer: (text, chunk) => text + chunk,
 *   initialValue: '',
 * })
 */
export function streamedQuery<
  TSource extends StreamSource<unknown>,
  TData = ChunkOf<TSource>[],
  TQueryKey extends QueryKey = QueryKey,
>(
  options: StreamOptions<TSource, TQueryKey> & StreamFold<ChunkOf<TSource>, TData>,
): QueryFunction<TData, TQueryKey> {
  return streamInto(options, readAnySource)
}

/** `streamedQuery` under TanStack Query's name. As there, it leaves a stream's bytes undecoded. */
export function experimental_streamedQuery<
  TQueryFnData = unknown,
  TData = TQueryFnData[],
  TQueryKey extends QueryKey = QueryKey,
>(
  options: StreamOptions<AsyncIterable<TQueryFnData>, TQueryKey> & StreamFold<TQueryFnData, TData>,
): QueryFunction<TData, TQueryKey> {
  return streamInto(options, readIterable)
}

/** What a query held before each fetch, so that a retry does not append the same chunks again. */
const dataBefore = /* @__PURE__ */ new WeakMap<FetchRun, unknown>()

function streamInto(
  options: StreamOptions<unknown, any> & StreamFold<any, any>,
  open: (source: unknown) => ChunkReader | Promise<ChunkReader>,
): QueryFunction<any, any> {
  const { streamFn, refetchMode = 'reset', initialValue = [] } = options

  return async (context) => {
    const { client, queryKey } = context
    const query: AnyQuery | undefined = client.getQueryCache().find({ queryKey })
    const run = query?.fetcher.run
    if (run) run.isStreaming = true
    const isRefetch = !!query?.isFetched()
    if (query && isRefetch && refetchMode === 'reset') {
      query.setState({ ...query.resetState, fetchStatus: 'fetching' })
    } else if (run && refetchMode === 'append') {
      if (dataBefore.has(run)) query.setData(dataBefore.get(run) ?? initialValue)
      else dataBefore.set(run, query.confirmedState.data)
    }

    // Chunks go into the cache as they come, so they add to whatever else was written there.
    const live = isRefetch && refetchMode === 'replace' ? undefined : query
    let folded = initialValue
    const current = (): unknown =>
      live?.state.data === undefined ? folded : live.confirmedState.data
    // Not `context.signal`: reading that would make an unmount cancel the stream.
    await drain(await open(await streamFn(context)), run?.cancellation, (chunks) => {
      folded = foldChunks(options, current(), chunks)
      live?.setData(folded)
      // What a cancel leaves is only a part.
      if (live && run) run.revertTo = afterInvalidation(run.revertTo)
    })
    if (!live && !run?.stopped && !run?.overlapped) query?.setData(folded)
    return current()
  }
}
