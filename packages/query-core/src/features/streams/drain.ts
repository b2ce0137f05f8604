import { noop } from '../../runtime/callbacks'
import { Deferred } from '../../runtime/deferred'
import { timeoutManager, type ManagedTimerId } from '../../runtime/timeoutManager'
import type { ChunkReader } from './chunkReader'

/** Without a reducer, the data is the list of chunks. */
export type StreamFold<TChunk, TData> =
  | { reducer?: never; initialValue?: never }
  | { reducer: (accumulated: TData, chunk: TChunk) => TData; initialValue: TData }

export function foldChunks({ reducer }: StreamFold<any, any>, data: any, chunks: unknown[]): any {
  return reducer ? chunks.reduce((sum, chunk) => reducer(sum, chunk), data) : [...data, ...chunks]
}

/**
 * Showing a batch costs as much as all the data so far. So the gap between batches grows with it, by
 * a millisecond for this many chunks, and the total stays in proportion to the stream's length.
 */
const CHUNKS_PER_MS = 1000

/** Hands over every chunk, in batches, until the source ends or fails or `signal` aborts. */
export async function drain(
  reader: ChunkReader,
  signal: AbortSignal | undefined,
  onBatch: (chunks: unknown[]) => void,
): Promise<void> {
  const interrupted = new Deferred<void>()
  const interrupt = (): void => interrupted.reject(signal!.reason)
  let isOver = false
  let batch: unknown[] = []
  let count = 0
  let nextBatchAt = -Infinity
  let timer: ManagedTimerId | undefined
  const gap = (): number => Math.floor(count / CHUNKS_PER_MS)

  function flush(): void {
    if (timer !== undefined) timeoutManager.clearTimeout(timer)
    const chunks = batch
    batch = []
    timer = undefined
    if (chunks.length && !signal?.aborted) onBatch(chunks)
    nextBatchAt = Date.now() + gap()
  }

  function flushOnTimer(): void {
    try {
      flush()
    } catch (error) {
      interrupted.reject(error)
    }
  }

  async function pump(): Promise<void> {
    if (signal?.aborted) throw signal.reason
    for (let step; !(step = await reader.next()).done && !isOver; count++) {
      batch.push(step.value)
      // The clock may have been set back.
      const wait = Math.min(nextBatchAt - Date.now(), gap())
      if (wait < 0) flush()
      else timer ??= timeoutManager.setTimeout(flushOnTimer, wait)
    }
  }

  signal?.addEventListener('abort', interrupt)
  try {
    await Promise.race([pump(), interrupted.promise])
  } catch (error) {
    // Not awaited: a generator only hears of it at its next `yield`.
    Promise.resolve(reader)
      .then(({ stop }) => stop())
      .catch(noop)
    throw error
  } finally {
    isOver = true
    signal?.removeEventListener('abort', interrupt)
    flush()
  }
}
