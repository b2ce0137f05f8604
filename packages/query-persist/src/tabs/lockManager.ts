export type Release = () => void

/** Asks for a lock, which is held until it is released. It rejects if `signal` aborts first. */
export type RequestLock = (
  name: string,
  options: { signal?: AbortSignal; steal?: boolean },
) => Promise<Release>

export const webLocks = (): LockManager | undefined => globalThis.navigator?.locks ?? undefined

export const requestWebLock: RequestLock = (name, options) =>
  new Promise((resolve, reject) => {
    webLocks()!
      .request(name, options, () => new Promise<void>((release) => resolve(release)))
      .catch(reject)
  })

const lastInLine = new Map<string, Promise<unknown>>()

/** Where there are no Web Locks, the clients of one page or process still take turns. */
export const requestLocalLock: RequestLock = (name, { signal, steal }) =>
  new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(new Error('the lock is no longer wanted')))
    const ahead = (steal ? undefined : lastInLine.get(name)) ?? Promise.resolve()
    const turn: Promise<unknown> = ahead
      .then(() => (signal?.aborted ? undefined : new Promise<void>((release) => resolve(release))))
      .then(() => lastInLine.get(name) === turn && lastInLine.delete(name))
    lastInLine.set(name, turn)
  })
