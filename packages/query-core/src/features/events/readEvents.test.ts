import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { watch } from '../../../../../tests/support/writes'
import { HttpError, QueryClient, readEvents, streamedQuery } from '../../index'

const MB = 2 ** 20
const headers = { 'Content-Type': 'text/event-stream' }
const bytesOf = (text: string) => new TextEncoder().encode(text)
const message = (data: string, id = '') => ({ event: 'message', data, id })

/** With no more chunks it ends, or else stalls. */
function responseOf(chunks: Iterable<Uint8Array>, { stalls = false, ...init }: any = {}) {
  const source = chunks[Symbol.iterator]()
  const cancel = vi.fn()
  const pull = (controller: ReadableStreamDefaultController) => {
    const { done, value } = source.next()
    if (!done) controller.enqueue(value)
    else if (!stalls) controller.close()
  }
  const body = new ReadableStream({ pull, cancel })
  const { ok, status, statusText, headers: given } = new Response(null, { headers, ...init })
  return { ok, status, statusText, headers: given, url: '', body, cancel } as any
}

async function eventsOf(response: Response, events: unknown[] = []) {
  for await (const event of readEvents(response)) events.push(event)
  return events
}
const read = (...chunks: Uint8Array[]) => eventsOf(responseOf(chunks))

function* endless(first: string, repeated: string) {
  yield bytesOf(first)
  for (const chunk = bytesOf(repeated); ;) yield chunk
}

test.each([
  ['data: a\ndata: b\n\n', [message('a\nb')]],
  ['data:a\n\ndata:  b \n\ndata: c: d\n\n', [message('a'), message(' b '), message('c: d')]],
  ['data\n\ndata\ndata\n\ndata:', [message(''), message('\n')]],
  ['event: add\ndata: 1\n\ndata: 2\n\n', [{ ...message('1'), event: 'add' }, message('2')]],
  ['event: lost\n\ndata: 1\n\nevent:\ndata: 2\n\n', [message('1'), message('2')]],
  [
    'id: 7\n\ndata: a\n\nid: \0\ndata: b\n\nid\ndata: c\n\n',
    [message('a', '7'), message('b', '7'), message('c')],
  ],
  [': data: no\nretry: 5\nData: no\ndata : no\n data: no\n\n', []],
  ['data: a\n\ndata: unfinished\n', [message('a')]],
  ['\ufeffdata: \ufeffa\n\n\ufeffdata: no\n\n', [message('\ufeffa')]],
  ['\ufeff\ufeffdata: no\n\n', []],
  ['data: a\u2028b\u0085c\n\rdata: d\r\r', [message('a\u2028b\u0085c'), message('d')]],
])('%j is read as the standard says', async (text, events) => {
  expect(await read(bytesOf(text))).toEqual(events)
})

test('it is UTF-8 whatever the header says, and a broken character spoils only itself', async () => {
  const chunks = [bytesOf('data: é'), Uint8Array.of(0xe2, 0x82), bytesOf('\n\ndata: b\n\n')]
  const init = { headers: { 'Content-Type': 'Text/Event-Stream; charset=latin1' } }
  expect(await eventsOf(responseOf(chunks, init))).toEqual([message('é\ufffd'), message('b')])
})

describe('wherever the chunks are cut', () => {
  const cut = (bytes: Uint8Array, isCut: (at: number) => unknown) => {
    const ends = [...bytes.keys()].filter((at) => at && isCut(at))
    return [0, ...ends].map((start, i) => bytes.subarray(start, ends[i]))
  }

  test.each([
    ['data:€\n\n', '€'],
    ['data:é\r\r', 'é'],
    ['data\r\n\r\n', ''],
    ['\ufeffdata\r\n\r\n', ''],
  ])('every way of cutting %j gives one event', async (text, data) => {
    const bytes = bytesOf(text)
    const results = new Set<string>()
    for (let cuts = 0; cuts < 2 ** (bytes.length - 1); cuts++)
      results.add(JSON.stringify(await read(...cut(bytes, (at) => (cuts >> (at - 1)) & 1))))
    expect([...results]).toEqual([JSON.stringify([message(data)])])
  })

  test('events come out as they went in, with any mix of line ends', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a :é€😀\ufeff'), maxLength: 4 })
    const event = fc.record({ event: text, lines: fc.array(text, { minLength: 1 }), id: text })
    const ends = fc.infiniteStream(fc.constantFrom('\n', '\r', '\r\n'))
    const cuts = fc.infiniteStream(fc.nat(3))
    const property = fc.asyncProperty(
      fc.array(event),
      ends,
      cuts,
      fc.boolean(),
      async (events, ends, cuts, hasMark) => {
        const lines = events.flatMap(({ event, lines, id }) => [
          `event: ${event}`,
          ...lines.flatMap((line) => [`data: ${line}`, `:${line}`]),
          `id: ${id}`,
          '',
        ])
        let stream = hasMark ? '\ufeff' : ''
        for (const line of lines) {
          const end = ends.next().value
          // A CR and then an LF would be one line end.
          stream += line + (!line && stream.endsWith('\r') && end === '\n' ? '\r' : end)
        }
        const chunks = cut(bytesOf(stream), () => !cuts.next().value).flatMap((chunk) =>
          cuts.next().value ? [chunk] : [chunk, new Uint8Array()],
        )
        expect(await read(...chunks)).toEqual(
          events.map(({ event, lines, id }) => ({
            event: event || 'message',
            data: lines.join('\n'),
            id,
          })),
        )
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

test('an event that ends in a CR does not wait for the next chunk', async () => {
  const events = readEvents(responseOf([bytesOf('data: a\r\r')], { stalls: true }))
  expect((await events.next()).value).toEqual(message('a'))
})

describe('an event over 16 MB', () => {
  test.each([
    ['a line that never ends', 'data: ', 'x'.repeat(2 ** 16)],
    ['a comment that never ends', ':', 'x'.repeat(2 ** 16)],
    ['lines with no empty one', '', `data: ${'x'.repeat(2 ** 16)}\n`],
  ])('is refused: %s', async (_, first, repeated) => {
    const response = responseOf(endless(first, repeated))
    await expect(eventsOf(response)).rejects.toThrow('sent an event of over 16 MB')
    expect(response.cancel).toHaveBeenCalledOnce()
  })

  test('is counted in bytes, and those before it in its chunk are given', async () => {
    const events: unknown[] = []
    const response = responseOf([bytesOf(`data: a\n\ndata: ${'é'.repeat(8 * MB)}\n\n`)])
    await expect(eventsOf(response, events)).rejects.toThrow(RangeError)
    expect(events).toEqual([message('a')])
  })

  test('is not made of comments, or of the events before it', async () => {
    const line = bytesOf(`${'x'.repeat(9 * MB)}\n`)
    const [comment, data, end] = [':', 'data:', '\n'].map(bytesOf) as [any, any, any]
    expect(await read(comment, line, data, line, end, data, line, end)).toHaveLength(2)
  })
})

describe('a response that is no event stream', () => {
  test('is an HttpError with the reason, if it is a failure', async () => {
    const response = responseOf([bytesOf('{"message":"No such board"}')], { status: 404 })
    const error = await eventsOf(response).catch((error) => error)
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ status: 404, message: 'The server answered 404: No such board' })
  })

  test.each(['text/html', 'text/event-streams'])(
    'is refused as %s, even if endless',
    async (type) => {
      const response = responseOf(endless('', 'x'.repeat(999)), {
        headers: { 'Content-Type': type },
      })
      await expect(eventsOf(response)).rejects.toThrow(`(${type}) that is not an event stream`)
      expect(response.cancel).toHaveBeenCalledOnce()
    },
  )

  test('is refused when its body stalls', async () => {
    const refused = eventsOf(responseOf([], { status: 503, stalls: true })).catch((error) => error)
    await pass(1000)
    expect(await refused).toMatchObject({ status: 503 })
  })

  test('has no events if it is a 204', async () => {
    expect(await eventsOf(new Response(null, { status: 204 }))).toEqual([])
  })

  test('is refused at once if it is a promise, or has been read', async () => {
    const response = responseOf([])
    await eventsOf(response)
    for (const given of [Promise.resolve(response), response, undefined])
      expect(() => readEvents(given)).toThrow('readEvents takes a Response')
  })
})

test('a response with no body to stream, as in React Native, is read whole', async () => {
  const arrayBuffer = async () => bytesOf('data: a\n\n').buffer
  expect(await eventsOf({ ...responseOf([]), body: undefined, arrayBuffer })).toEqual([
    message('a'),
  ])
})

test('as a streamFn it fills the query, and a cancel closes a body that is silent', async () => {
  const client = new QueryClient()
  const response = responseOf([bytesOf('data: a\n\ndata: b\n\n')], { stalls: true })
  const queryFn = streamedQuery({
    streamFn: () => readEvents(response),
    reducer: (text, { data }) => text + data,
    initialValue: '',
  })
  const { seen } = watch(client, { queryKey: ['answer'], queryFn })
  await pass(10)
  expect(seen.at(-1)).toBe('ab')
  await client.cancelQueries()
  await pass()
  expect(response.cancel).toHaveBeenCalledOnce()
})
