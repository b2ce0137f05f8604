import { courseOf } from '../../mutation/context'
import type { MutationFunction, MutationFunctionContext } from '../../mutation/options'
import { readAnySource, type ChunkOf, type StreamSource } from './chunkReader'
import { drain, foldChunks, type StreamFold } from './drain'

/**
 * Makes a mutation function from an async iterable, a `ReadableStream` or a `Response`. The
 * mutation's `data` grows while it is pending, and stays if the stream fails.
 *
 * @example
 * const mutationFn = streamedMutation({
 *   streamFn: (question: string, { signal }) => fetch('/ask', { method: 'POST', body: question, signal }),
 *   reducer: (text, chunk) => text + chunk,
 *   initialValue: '',
 * })
 */
export function streamedMutation<
  TSource extends StreamSource<unknown>,
  TData = ChunkOf<TSource>[],
  TVariables = void,
>(
  options: {
    streamFn: (
      variables: TVariables,
      context: MutationFunctionContext,
    ) => TSource | Promise<TSource>
  } & StreamFold<ChunkOf<TSource>, TData>,
): MutationFunction<TData, TVariables> {
  const { streamFn, initialValue = [] as TData } = options

  return async (variables, context) => {
    const { mutation } = courseOf(context)
    let data = initialValue
    const show = (): void => mutation.dispatch({ type: 'chunk', data })
    // A retry starts afresh.
    if (mutation.state.data !== undefined) show()
    await drain(
      await readAnySource(await streamFn(variables, context)),
      context.signal,
      (chunks) => {
        data = foldChunks(options, data, chunks)
        show()
      },
    )
    return data
  }
}
