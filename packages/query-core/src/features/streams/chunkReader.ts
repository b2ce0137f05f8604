import { asyncIteratorOf } from '../../runtime/asyncIterable'
import { MAX_BYTES } from '../../runtime/maxBytes'
import { declaredCharset } from '../http/charset'
import { withoutCredentials } from '../http/credentials'
import { readBytes } from '../http/readBytes'
import { jsonOf } from '../http/response'

/** Where chunks come from. The bytes of a `Response` or a `ReadableStream` arrive as text. */
export type StreamSource<TChunk> =
  | AsyncIterable<TChunk>
  | ReadableStream<TChunk>
  | Response
  // The type of `response.body`.
  | null

/** The chunks that a reducer is given. */
export type ChunkOf<TSource> = TSource extends Response
  ? string
  : TSource extends ReadableStream<infer TChunk>
    ? 0 extends 1 & TChunk
      ? any
      : TChunk extends Uint8Array
        ? string
        : TChunk
    : TSource extends AsyncIterable<infer TChunk>
      ? TChunk
      : never

export interface ChunkReader {
  next(): Promise<IteratorResult<unknown>>
  /** Tells the source that no more is wanted. */
  stop(): unknown
}

export function readIterable(source: any): ChunkReader {
  const iterator = (asyncIteratorOf(source) ?? source?.[Symbol.iterator])?.call(source)
  if (!iterator) {
    throw new TypeError(
      'streamFn must give an async iterable, a ReadableStream or a Response. Write async function* or return fetch(url).',
    )
  }
  return { next: () => iterator.next(), stop: () => iterator.return?.() }
}

/** Through a reader, which unlike an iterator can be cancelled while it waits, and is in every browser. */
function readStream(stream: ReadableStream, charset?: string): ChunkReader {
  const reader = stream.getReader()
  let decoder: TextDecoder | undefined
  return {
    stop: () => reader.cancel(),
    async next() {
      for (;;) {
        const { done, value } = await reader.read()
        if (!done && !ArrayBuffer.isView(value)) return { value }
        // A character that is split across chunks comes out with its last byte.
        const text = (decoder ??= new TextDecoder(charset)).decode(value, { stream: !done })
        if (text) return { value: text }
        if (done) return { done, value: undefined }
      }
    },
  }
}

export async function readAnySource(source: any): Promise<ChunkReader> {
  if (source === null) return readIterable([])
  if (typeof source?.getReader === 'function') return readStream(source)
  if (typeof source?.ok !== 'boolean') return readIterable(source)
  const response: Response = source
  if (!response.ok)
    jsonOf({
      response,
      bytes: await readBytes(response, MAX_BYTES),
      request: withoutCredentials(response.url),
    })
  if (response.body) return readStream(response.body, declaredCharset(response.headers))
  // React Native's responses have no `body`, whatever they hold.
  const text = await response.text()
  return readIterable(text ? [text] : [])
}
