export const isServer: boolean = typeof window === 'undefined'

/** From events, not `navigator.onLine`: a wrong "offline" would hold back every request from the start. */
export let isOffline = false

export function setOffline(value: boolean): void {
  isOffline = value
}

export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'

/** A longer timer would overflow and fire at once, so a wait of this length never ends. */
export const TIMER_LIMIT = 2 ** 31
