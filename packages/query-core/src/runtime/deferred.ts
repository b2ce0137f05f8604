import { noop } from './callbacks'

/** A promise that is settled from outside. Its failure need not be handled by anyone. */
export class Deferred<T> {
  readonly promise: Promise<T>
  resolve!: (value: T) => void
  #reject!: (error: unknown) => void

  constructor() {
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve
      this.#reject = reject
    })
  }

  reject(error: unknown): void {
    this.promise.catch(noop)
    this.#reject(error)
  }

  /** Takes the outcome of another promise. */
  follow(leader: Promise<T>): void {
    leader.then(this.resolve, (error) => this.reject(error))
  }
}
