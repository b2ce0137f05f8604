import { beforeEach, describe, expect, test, vi } from 'vitest'
import { answer, pass, sleep } from '../../../../../tests/support/time'
import { submit, watch } from '../../../../../tests/support/writes'
import {
  experimental_streamedQuery,
  QueryClient,
  streamedMutation,
  streamedQuery,
} from '../../index'

const queryKey = ['stream']
const asText = { reducer: (text: string, chunk: string) => text + chunk, initialValue: '' }
let client: QueryClient

beforeEach(() => void (client = new QueryClient()))

const streamOf = (...chunks: unknown[]) =>
  new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk)
      controller.close()
    },
  })

/** Each starts a stream, and gives its observer and the way to cancel it. */
const KINDS = {
  query(stream: any, options = {}) {
    const { observer } = watch(client, { queryKey, queryFn: streamedQuery(stream), ...options })
    return { observer, cancel: () => client.cancelQueries() }
  },
  mutation(stream: any, options = {}) {
    const { observer } = submit(client, { mutationFn: streamedMutation(stream), ...options })
    return { observer, cancel: observer.cancel }
  },
}

describe.each(Object.entries(KINDS))('a streamed %s', (_, start) => {
  test('is folded by its reducer as it arrives', async () => {
    async function* streamFn() {
      for (const chunk of 'abc') yield answer(chunk)()
    }
    const { observer } = start({ streamFn, ...asText })
    await pass(20)
    expect(observer.getCurrentResult().data).toBe('ab')
    await pass(10)
    expect(observer.getCurrentResult()).toMatchObject({ data: 'abc', status: 'success' })
  })

  test('keeps characters whole that are split across chunks of bytes', async () => {
    const bytes = [...new TextEncoder().encode('\ufeffé 😀 字')].map((byte) => Uint8Array.of(byte))
    const { observer } = start({ streamFn: () => streamOf(...bytes), ...asText })
    await pass()
    expect(observer.getCurrentResult().data).toBe('é 😀 字')
  })

  test('reports a failure midway, and keeps what arrived', async () => {
    async function* streamFn() {
      yield* 'abc'
      throw new Error('cut off')
    }
    const { observer } = start({ streamFn, ...asText }, { retry: 1, retryDelay: 5 })
    await pass(5)
    expect(observer.getCurrentResult()).toMatchObject({ data: 'abc', error: new Error('cut off') })
  })

  test('fails, and stops its source, when the reducer throws on a later batch', async () => {
    const cancel = vi.fn()
    const source = new ReadableStream({
      start: (c) => ['1', '{'].forEach((text) => c.enqueue(text)),
      cancel,
    })
    const reducer = (sum: number, text: string) => sum + JSON.parse(text)
    const { observer } = start({ streamFn: () => source, reducer, initialValue: 0 })
    await pass(1)
    expect(observer.getCurrentResult()).toMatchObject({ data: 1, error: expect.any(SyntaxError) })
    expect(cancel).toHaveBeenCalledOnce()
  })

  test('stops a source that has stalled, when cancelled', async () => {
    const stopped = vi.fn()
    const { cancel } = start({ streamFn: () => new ReadableStream({ cancel: stopped }) })
    await pass(10)
    void cancel()
    await pass()
    expect(stopped).toHaveBeenCalledOnce()
  })

  test('copies each of 100,000 chunks a bounded number of times, and notifies in batches', async () => {
    async function* streamFn() {
      for (let i = 0; i < 100_000; i++) {
        if (i % 100 === 0) await sleep(1)
        yield i
      }
    }
    const { observer } = start({ streamFn })
    const lengths: number[] = []
    observer.subscribe(({ data }: any) => lengths.push(data?.length ?? 0))
    await pass(1100)
    expect(observer.getCurrentResult().data).toEqual(Array.from({ length: 100_000 }, (_, i) => i))
    // A notification for each chunk would hand out 50,000 items per chunk.
    expect(lengths.reduce((a, b) => a + b) / 100_000).toBeLessThan(20)
  })

  test('says what a source must be', async () => {
    const { observer } = start({ streamFn: () => ({}) })
    await pass()
    expect(observer.getCurrentResult().error.message).toContain(
      'streamFn must give an async iterable',
    )
  })
})

test('a cancelled query keeps what arrived, and ends its generator', async () => {
  const ended = vi.fn()
  async function* streamFn() {
    try {
      for (const chunk of [1, 2, 3]) yield answer(chunk)()
    } finally {
      ended()
    }
  }
  const { cancel } = KINDS.query({ streamFn })
  await pass(15)
  await cancel()
  await pass(5)
  expect(client.getQueryState(queryKey)).toMatchObject({ data: [1], isInvalidated: true })
  expect(ended).toHaveBeenCalledOnce()
})

test('a retry does not append the same chunks again', async () => {
  let attempts = 0
  async function* streamFn() {
    yield 'b'
    if (!attempts++) throw new Error('cut off')
    yield 'c'
  }
  client.setQueryData(queryKey, ['a'])
  KINDS.query({ streamFn, refetchMode: 'append' }, { staleTime: 0, retry: 1, retryDelay: 5 })
  await pass(10)
  expect(client.getQueryData(queryKey)).toEqual(['a', 'b', 'c'])
})

test('under the experimental name, bytes stay bytes', async () => {
  const bytes = Uint8Array.of(1, 2)
  const queryFn = experimental_streamedQuery({ streamFn: () => streamOf(bytes) as any })
  expect(await client.query({ queryKey, queryFn })).toEqual([bytes])
})

test('a replacing stream that overlapped a write is discarded like any response', async () => {
  client.setQueryData(queryKey, 'a')
  const queryFn = streamedQuery({
    streamFn: () => streamOf('ab'),
    refetchMode: 'replace',
    ...asText,
  })
  const optimistic = (_: void, patch: any) => patch(queryKey, (text: string) => `${text}b`)
  submit(client, { mutationFn: answer(null), optimistic })
  await pass()
  expect(await client.query({ queryKey, queryFn })).toBe('ab')
})

test.each([
  ['all at once', ['all at once']],
  ['', []],
])(
  'a response with no stream, as in React Native, gives its text %j whole',
  async (text, chunks) => {
    const streamFn = () => Object.defineProperty(new Response(text), 'body', { value: undefined })
    const data = client.query({ queryKey, queryFn: streamedQuery({ streamFn }) })
    await pass(10)
    expect(await data).toEqual(chunks)
  },
)

test('an async generator that Babel has compiled for an engine without the symbol is read', async () => {
  async function* chunks() {
    yield* ['a', 'b']
  }
  const compiled = { '@@asyncIterator': chunks }
  const queryFn = streamedQuery({ streamFn: () => compiled as unknown as AsyncIterable<string> })
  expect(await new QueryClient().query({ queryKey: ['babel'], queryFn })).toEqual(['a', 'b'])
})
