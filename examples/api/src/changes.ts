import type { Task } from '@freshet/example-board/model'
import type { Handler } from 'hono'
import { streamSSE } from 'hono/streaming'
import type { SignedIn, Visitor } from './sessions'

type Listener = (message: { event: string; id: string; data: string }) => void

/** Tells the open event streams of each change to a task. */
export class Changes {
  /** The latest change. Ids start from the time, so that a restart counts as one. */
  lastId: number = Date.now()

  readonly #listeners = new Set<Listener>()
  #lastAuthor: Visitor | undefined
  /** The latest change that was not by `#lastAuthor`. */
  #lastByAnother = this.lastId

  announce(event: 'put' | 'remove', task: Task, author: Visitor | undefined): void {
    if (author !== this.#lastAuthor) this.#lastByAnother = this.lastId
    this.#lastAuthor = author
    const message = { event, id: String(++this.lastId), data: JSON.stringify(task) }
    for (const listener of this.#listeners) listener(message)
  }

  /** Starts with `gap` if somebody else has changed anything since `Last-Event-ID`, and else with `ready`. */
  readonly stream: Handler<SignedIn> = (c) =>
    streamSSE(c, async (stream) => {
      const { visitor } = c.var
      const lastNews = visitor && visitor === this.#lastAuthor ? this.#lastByAnother : this.lastId
      const event = Number(c.req.header('Last-Event-ID')) < lastNews ? 'gap' : 'ready'
      const send: Listener = (message) => void stream.writeSSE(message)
      send({ event, id: String(this.lastId), data: '{}' })

      this.#listeners.add(send)
      await new Promise<void>((resolve) => {
        const end = (): void => {
          this.#listeners.delete(send)
          visitor?.onExpiry.delete(end)
          resolve()
        }
        stream.onAbort(end)
        visitor?.onExpiry.add(end)
      })
    })
}
