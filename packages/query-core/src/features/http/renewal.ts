import { callGuarded } from '../../runtime/callbacks'

/** One set of credentials, from when it is first used until its renewal has ended. */
export interface Credentials {
  renewed?: Promise<void>
}

const byFunction = /* @__PURE__ */ new WeakMap<() => unknown, Renewal>()

/** Runs `onUnauthorized` once for all requests that carried the same credentials. */
export class Renewal {
  /** What a request that starts now carries. Nothing for one that the renewal itself starts. */
  current: Credentials | undefined = {}

  readonly #onUnauthorized: () => unknown
  readonly #waiting = new Map<unknown, () => void>()

  private constructor(onUnauthorized: () => unknown) {
    this.#onUnauthorized = onUnauthorized
  }

  /** By the function, since a refresh token that two clients share may only be good once. */
  static of(onUnauthorized: () => unknown): Renewal {
    if (!byFunction.has(onUnauthorized)) byFunction.set(onUnauthorized, new Renewal(onUnauthorized))
    return byFunction.get(onUnauthorized)!
  }

  /** Resolves once `refused` have been replaced, or rejects with why they could not be. */
  replace(refused: Credentials): Promise<void> {
    return (refused.renewed ??= this.#renew(refused))
  }

  /** Lets the next 401 start another renewal, as that of `refused` has ended or may hang for ever. */
  retire(refused: Credentials): void {
    if (this.current === refused) this.current = {}
  }

  /** Calls back after the next renewal that works, once for each `owner`. */
  afterNext(owner: unknown, callback: () => void): void {
    this.#waiting.set(owner, callback)
  }

  async #renew(refused: Credentials): Promise<void> {
    // Its own request must not wait for it.
    this.current = undefined
    const renewing = (async () => this.#onUnauthorized.call(undefined))()
    this.current = refused
    try {
      await renewing
    } finally {
      this.retire(refused)
    }
    const callbacks = [...this.#waiting.values()]
    this.#waiting.clear()
    callbacks.forEach((callback) => callGuarded(callback))
  }
}
