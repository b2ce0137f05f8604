import { noop } from '../../runtime/callbacks'
import { Timer } from '../../runtime/timer'
import { withoutCredentials } from '../http/credentials'
import { HttpError } from '../http/httpError'
import { isWholePage } from '../http/interception'
import { networkError } from '../http/noAnswer'
import { jsonOf } from '../http/response'
import { EventParser, type ServerSentEvent } from './eventParser'

type BodyReader = Pick<ReadableStreamDefaultReader<Uint8Array>, 'read' | 'cancel'>

/** Enough for a server's reason. A body that is refused may be endless, or may stall. */
const LONGEST_REFUSAL = 2 ** 16
const REFUSAL_WAIT = 1000

/**
 * Reads a response as Server-Sent Events. Leaving the loop closes the connection.
 *
 * @example
 * for await (const { event, data } of readEvents(await fetch('/events', { signal }))) show(event, data)
 */
export function readEvents(response: Response): AsyncIterableIterator<ServerSentEvent> {
  if (typeof response?.ok !== 'boolean' || response.bodyUsed || response.body?.locked) {
    throw new TypeError(
      'readEvents takes a Response whose body has not been read. Write readEvents(await fetch(url)).',
    )
  }
  const reader = response.body?.getReader() ?? readerOfWhole(response)
  const events = eventsOf(response, reader)
  const finish = events.return.bind(events)
  // A generator that waits for a chunk would only hear of this when one came.
  events.return = (value) => (close(reader), finish(value))
  return events
}

const close = (reader: BodyReader): void => void reader.cancel().catch(noop)

/** React Native's responses have no `body`, whatever they hold. */
function readerOfWhole(response: Response): BodyReader {
  let reads = 0
  return {
    cancel: async () => {},
    read: async () =>
      reads++
        ? { done: true, value: undefined }
        : { done: false, value: new Uint8Array(await response.arrayBuffer()) },
  }
}

async function* eventsOf(
  response: Response,
  reader: BodyReader,
): AsyncGenerator<ServerSentEvent, void> {
  const source = withoutCredentials(response.url) || 'The server'
  try {
    // How a server says that there is nothing more to hear.
    if (response.status === 204) return
    const type = response.headers.get('Content-Type') ?? 'no content type'
    if (!response.ok || !/^\s*text\/event-stream\s*(;|$)/i.test(type)) {
      const bytes = await startOf(reader)
      if (!response.ok) jsonOf({ response, bytes, request: source })
      const text = new TextDecoder().decode(bytes)
      throw new HttpError(
        `${source} answered with a body (${type}) that is not an event stream. Check the URL, and have the server send Content-Type: text/event-stream.`,
        response,
        text || null,
        { isIntercepted: isWholePage(text) },
      )
    }
    const parser = new EventParser(source)
    const next = () => reader.read().catch((cause) => throwCut(source, cause))
    for (let step; !(step = await next()).done;)
      for (const event of parser.feed(step.value)) yield event
  } finally {
    close(reader)
  }
}

/** `fetch` reports a cut connection as a TypeError with no more than "terminated". An abort stays as it is. */
function throwCut(source: string, cause: any): never {
  if (cause?.name !== 'TypeError') throw cause
  throw networkError(`${source} lost its connection midway (${cause.message})`, cause)
}

/** As much of a body as comes soon. */
async function startOf(reader: BodyReader): Promise<Uint8Array> {
  const bytes = new Uint8Array(LONGEST_REFUSAL)
  let length = 0
  const patience = new Timer(() => close(reader))
  patience.start(REFUSAL_WAIT)
  try {
    for (let step; length < bytes.length && !(step = await reader.read()).done;) {
      const part = step.value.subarray(0, bytes.length - length)
      bytes.set(part, length)
      length += part.length
    }
  } catch {
    // The status says more than a broken body does.
  }
  patience.stop()
  return bytes.subarray(0, length)
}
