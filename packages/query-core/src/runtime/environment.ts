/** Whether the runtime had no `window` when Freshet loaded. Prefer `environmentManager.isServer()`. */
export const isServer: boolean = typeof window === 'undefined' || 'Deno' in globalThis

let detectServer = (): boolean => isServer

/**
 * Decides whether Freshet runs on a server, where it neither retries, polls nor collects by default.
 *
 * @example
 * environmentManager.setIsServer(() => false) // in a worker or a long-lived Node process
 */
export const environmentManager = {
  isServer: (): boolean => detectServer(),
  setIsServer(detect: () => boolean): void {
    detectServer = detect
  },
}
