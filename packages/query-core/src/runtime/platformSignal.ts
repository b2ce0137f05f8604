import { Subscribable } from './subscribable'

/** Starts listening to the platform, and may return the function that stops it. */
type Setup<TReport> = (report: TReport) => (() => void) | undefined | void

/** A yes-or-no fact about the platform, which is only listened for while it has subscribers. */
export abstract class PlatformSignal<TReport> extends Subscribable<boolean> {
  #setup: Setup<TReport>
  #teardown?: ReturnType<Setup<TReport>>

  protected abstract readonly report: TReport

  constructor(setup: Setup<TReport>) {
    super()
    this.#setup = setup
  }

  /** Replaces how the platform is listened to, for instance with React Native's `AppState`. */
  setEventListener(setup: Setup<TReport>): void {
    this.onUnsubscribe()
    this.#setup = setup
    this.#teardown = setup(this.report)
  }

  protected override onSubscribe(): void {
    this.#teardown ??= this.#setup(this.report)
  }

  protected override onUnsubscribe(): void {
    this.#teardown?.()
    this.#teardown = undefined
  }
}

/** Listens on `window`, where there is one that has events (React Native's has none). */
export function listenOnWindow(
  handlers: Record<string, (event: Event) => void>,
): (() => void) | undefined {
  if (typeof window === 'undefined' || !window.addEventListener) return undefined
  const entries = Object.entries(handlers)
  for (const [type, handler] of entries) window.addEventListener(type, handler, false)
  return () => {
    for (const [type, handler] of entries) window.removeEventListener(type, handler)
  }
}
