import { listenOnWindow, PlatformSignal } from './platformSignal'

/** Knows whether the user is looking at the app. By default, that is the page's visibility. */
class FocusSignal extends PlatformSignal<(focused?: boolean) => void> {
  #override?: boolean

  protected readonly report = (focused?: boolean): void =>
    typeof focused === 'boolean' ? this.setFocused(focused) : this.onFocus()

  constructor() {
    super((report) => listenOnWindow({ visibilitychange: () => report() }))
  }

  /** Overrides the page's visibility; `undefined` goes back to it. */
  setFocused(focused?: boolean): void {
    if (focused === this.#override) return
    this.#override = focused
    this.onFocus()
  }

  /** Tells the subscribers whether the app is focused now. */
  onFocus(): void {
    this.emit(this.isFocused())
  }

  isFocused(): boolean {
    return this.#override ?? globalThis.document?.visibilityState !== 'hidden'
  }
}

/** The type of `focusManager`. */
export type FocusManager = FocusSignal

/** Says whether the page is visible. Queries refetch when it becomes so. */
export const focusManager: FocusManager = /* @__PURE__ */ new FocusSignal()

/** Calls back when the page is hidden or closed, and returns the function that stops that. */
export function onPageHidden(callback: () => void): () => void {
  const stops = [
    focusManager.subscribe((isFocused) => isFocused || callback()),
    listenOnWindow({ pagehide: callback }),
  ]
  return () => stops.forEach((stop) => stop?.())
}
