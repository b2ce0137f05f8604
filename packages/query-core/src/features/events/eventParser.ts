/** One Server-Sent Event. */
export interface ServerSentEvent {
  /** Its type: `'message'` unless the server names another. */
  event: string
  data: string
  /** The last id that the stream has given, with this event or before it, or else `''`. */
  id: string
}

const LARGEST_EVENT = 16 * 2 ** 20
const LF = 0x0a
const CR = 0x0d

/**
 * Interprets an event stream as the HTML standard says. It finds the lines in the bytes, where no
 * character can hide a line end, so that the size of an event does not depend on its chunks.
 */
export class EventParser {
  readonly #source: string
  /** It drops a byte order mark, at the start alone. */
  readonly #decoder = new TextDecoder()
  #line = ''
  #lineBytes = 0
  #lastByte = 0
  #type = ''
  #data: string[] = []
  #dataBytes = 0
  #id = ''

  /** `source` names the stream in errors. */
  constructor(source: string) {
    this.#source = source
  }

  /** Gives the events that `chunk` completes. */
  *feed(chunk: Uint8Array): Generator<ServerSentEvent> {
    let start = 0
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i]
      if (byte !== LF && byte !== CR) continue
      const isRestOfCrLf = byte === LF && (i ? chunk[i - 1] : this.#lastByte) === CR
      // With its line end, which closes a character that was left unfinished.
      if (!isRestOfCrLf) this.#append(chunk.subarray(start, i + 1))
      start = i + 1
      const event = isRestOfCrLf ? undefined : this.#endLine()
      if (event) yield event
    }
    if (start < chunk.length) this.#append(chunk.subarray(start))
    this.#lastByte = chunk[chunk.length - 1] ?? this.#lastByte
  }

  #append(bytes: Uint8Array): void {
    this.#lineBytes += bytes.length
    if (this.#dataBytes + this.#lineBytes > LARGEST_EVENT) {
      throw new RangeError(
        `${this.#source} sent an event of over 16 MB. Have the server end each event with an empty line, and send large data in parts.`,
      )
    }
    this.#line += this.#decoder.decode(bytes, { stream: true })
  }

  #endLine(): ServerSentEvent | undefined {
    const line = this.#line.slice(0, -1)
    const bytes = this.#lineBytes
    this.#line = ''
    this.#lineBytes = 0
    if (!line) return this.#endEvent()

    const colon = line.indexOf(':')
    const field = colon < 0 ? line : line.slice(0, colon)
    const value = line.slice(field.length + (line[field.length + 1] === ' ' ? 2 : 1))
    if (field === 'data') {
      this.#data.push(value)
      this.#dataBytes += bytes
    } else if (field === 'event') this.#type = value
    else if (field === 'id' && !value.includes('\0')) this.#id = value
    return undefined
  }

  #endEvent(): ServerSentEvent | undefined {
    const lines = this.#data
    const event = this.#type || 'message'
    this.#type = ''
    this.#data = []
    this.#dataBytes = 0
    return lines.length ? { event, data: lines.join('\n'), id: this.#id } : undefined
  }
}
