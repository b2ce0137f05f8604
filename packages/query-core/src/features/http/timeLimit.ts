import { Deferred } from '../../runtime/deferred'
import { Timer } from '../../runtime/timer'

/** A request had no whole answer within its `timeout`. A write may have arrived all the same. */
export class TimeoutError extends Error {
  override name = 'TimeoutError'
}

type Signal = AbortSignal | null | undefined

/** Ends one attempt when a signal aborts or its time is up. `AbortSignal.any` is not in React Native. */
export class TimeLimit {
  readonly #controller = new AbortController()
  readonly signal: AbortSignal = this.#controller.signal

  /** Rejects with the reason, which React Native's signals do not keep. */
  readonly #ended = new Deferred<never>()
  readonly #sources: AbortSignal[]
  readonly #follow = (): void => this.#abort(this.#sources.find((each) => each.aborted)!.reason)
  readonly #timer: Timer

  /** `request` is as in "GET /tasks". */
  constructor(sources: Signal[], timeout: number, request: string) {
    const message = `${request} had no whole answer within ${timeout} ms. Check the connection, or raise timeout.`
    this.#timer = new Timer(() => this.#abort(new TimeoutError(message)))
    this.#timer.start(timeout)
    this.#sources = sources.filter((source) => !!source)
    for (const source of this.#sources) {
      if (source.aborted) this.#follow()
      source.addEventListener('abort', this.#follow)
    }
  }

  /** Also ends work that ignores the signal, as an app's own `fetch` or `headers` may. */
  within<T>(work: T | PromiseLike<T>): Promise<T> {
    return Promise.race([this.#ended.promise, work])
  }

  stopTimer(): void {
    this.#timer.stop()
  }

  end(): void {
    this.stopTimer()
    for (const source of this.#sources) source.removeEventListener('abort', this.#follow)
  }

  #abort(reason: unknown): void {
    this.#ended.reject(reason ?? Object.assign(new Error('Aborted'), { name: 'AbortError' }))
    this.#controller.abort(reason)
  }
}
