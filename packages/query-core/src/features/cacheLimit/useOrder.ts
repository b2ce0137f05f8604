interface Link<T> {
  readonly value: T
  older: Link<T> | undefined
  newer: Link<T> | undefined
}

/**
 * Values in the order of their last use. A linked list, because a Set finds its first value by
 * passing over all those that were deleted before it.
 */
export class UseOrder<T> {
  readonly #links = new Map<T, Link<T>>()
  #oldest: Link<T> | undefined
  #newest: Link<T> | undefined

  get oldest(): T | undefined {
    return this.#oldest?.value
  }

  /** Adds it as the newest, or moves it there. */
  add(value: T): void {
    this.delete(value)
    const link: Link<T> = { value, older: this.#newest, newer: undefined }
    if (this.#newest) this.#newest.newer = link
    else this.#oldest = link
    this.#links.set(value, (this.#newest = link))
  }

  has(value: T): boolean {
    return this.#links.has(value)
  }

  delete(value: T): void {
    const link = this.#links.get(value)
    if (!link) return
    const { older, newer } = link
    if (older) older.newer = newer
    else this.#oldest = newer
    if (newer) newer.older = older
    else this.#newest = older
    this.#links.delete(value)
  }
}
