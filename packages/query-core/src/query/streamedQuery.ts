import type { QueryKey } from '../keys/key'
import type { QueryFunction, QueryFunctionContext } from './queryFunction'

interface StreamSource<TChunk, TQueryKey extends QueryKey> {
  streamFn: (
    context: QueryFunctionContext<TQueryKey>,
  ) => AsyncIterable<TChunk> | Promise<AsyncIterable<TChunk>>
  /**
   * What a refetch does with the old data: `reset` drops it first, `append` adds to it, and
   * `replace` shows it until the new stream has ended. The default is `'reset'`.
   */
  refetchMode?: 'append' | 'reset' | 'replace'
}

/** Without a reducer, the data is the list of chunks. */
type StreamFold<TChunk, TData> =
  | { reducer?: never; initialValue?: never }
  | { reducer: (accumulated: TData, chunk: TChunk) => TData; initialValue: TData }

const appendChunk = (chunks: any, chunk: unknown): any => [...chunks, chunk]

/**
 * Makes a query function from an async iterable. The query has data from the first chunk on, and is
 * fetching until the last.
 *
 * @example
 * useQuery({ queryKey: ['answer'], queryFn: experimental_streamedQuery({ streamFn: askModel }) })
 */
export function streamedQuery<
  TQueryFnData = unknown,
  TData = TQueryFnData[],
  TQueryKey extends QueryKey = QueryKey,
>(
  options: StreamSource<TQueryFnData, TQueryKey> & StreamFold<TQueryFnData, TData>,
): QueryFunction<TData, TQueryKey> {
  const { streamFn, refetchMode = 'reset', reducer = appendChunk } = options
  const { initialValue = [] as TData } = options

  return async (context) => {
    const { client, queryKey } = context
    const query = client.getQueryCache().find<TData>({ queryKey })
    const ownFetch = query?.promise
    // Asking the signal would count as using it, and make an unmount cancel the stream.
    const isCancelled = (): boolean => query?.promise !== ownFetch
    const isRefetch = !!query?.isFetched()
    if (query && isRefetch && refetchMode === 'reset') {
      query.setState({ ...query.resetState, fetchStatus: 'fetching' })
    }

    // Chunks go into the cache as they come, so they add to whatever else was written there.
    const live = isRefetch && refetchMode === 'replace' ? undefined : query
    let folded = initialValue
    const current = (): TData =>
      live?.state.data === undefined ? folded : live.confirmedState.data!
    for await (const chunk of await streamFn(context)) {
      if (isCancelled()) break
      folded = reducer(current(), chunk)
      live?.setData(folded)
    }
    if (!live && !isCancelled()) query?.setData(folded)
    return current()
  }
}
