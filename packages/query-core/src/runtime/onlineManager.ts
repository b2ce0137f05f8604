import { listenOnWindow, PlatformSignal } from './platformSignal'

/** Knows whether the network is there. By default, from the `online` and `offline` events. */
class OnlineSignal extends PlatformSignal<(online: boolean) => void> {
  // Not `navigator.onLine`: a wrong "offline" would hold back every request from the start.
  #online = true

  protected readonly report = (online: boolean): void => this.setOnline(online)

  constructor() {
    super((report) =>
      listenOnWindow({
        // A page that was opened offline has had no `offline` event.
        online: () => (this.#online ? this.emit(true) : report(true)),
        offline: () => report(false),
      }),
    )
  }

  setOnline(online: boolean): void {
    if (online === this.#online) return
    this.#online = online
    this.emit(online)
  }

  isOnline(): boolean {
    return this.#online
  }
}

/** The type of `onlineManager`. */
export type OnlineManager = OnlineSignal

/** Says whether there is a network. Requests wait while there is none. */
export const onlineManager: OnlineManager = /* @__PURE__ */ new OnlineSignal()
