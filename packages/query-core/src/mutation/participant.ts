export type Outcome = { result: unknown } | { error: unknown }

/** Gives `value` with some of its parts replaced, or `value` itself if it has none of them. */
export type Revision = <T>(value: T) => T

/** A feature's part in one write. The hooks are in the order of the write's course. */
export interface Participant {
  /** The write is in storage, so it outlives the page, and another tab may be sending it. */
  readonly isStored?: boolean
  /** The write removes an item, so a repeat that finds none has done its job. */
  readonly isDelete?: boolean
  /** Plain values that are stored with a durable write, and come back as the `notes` of its course. */
  readonly notes?: unknown[]

  /** Before `mutate` returns, or when the write is restored. A throw fails it unsent. */
  show?(): void
  /** After `onMutate`. */
  store?(): Promise<unknown> | undefined
  /** Holds the first attempt back. A rejection fails the write unsent. */
  wait?(): Promise<unknown> | undefined
  /** From now on the server may have the write, from this tab or another. */
  onSent?(): void
  /** Wraps each attempt. */
  send?(attempt: () => Promise<unknown>): Promise<unknown>
  /** Decides in place of `retry`: the milliseconds until the next attempt, or nothing to fail. */
  delayBeforeRetry?(error: unknown): number | undefined
  /** The outcome is known. What all participants change here reaches the screen together. */
  settle?(outcome: Outcome): void
  /** The screen shows the outcome. The app's callbacks wait for this, which must not reject. */
  tell?(outcome: Outcome): Promise<unknown> | void

  /** The variables have been revised, some time between `show` and `send`. */
  revise?(revision: Revision): void
  /** The app has asked for the next attempt now. */
  beforeRetry?(): void
  /** A failed write that kept its layers is to lose them, and stay. */
  rollBack?(): void
  /** The write has left the cache. A pending one may still be sent; a failed one is discarded. */
  withdraw?(): void
  /**
   * The server may have the write, and only a refetch can show what it came to: a cancel came too
   * late, or the answer cannot be used.
   */
  landUnseen?(result?: unknown): void
}
