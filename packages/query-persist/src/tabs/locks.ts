import type { Report } from '../problems'
import { Channel } from './channel'
import { hasTabs } from './hasTabs'
import {
  requestLocalLock,
  requestWebLock,
  webLocks,
  type Release,
  type RequestLock,
} from './lockManager'

/** How long a holder has to answer. Messages, unlike timers, are not throttled in a hidden tab. */
const PATIENCE = 1500

type Message = [kind: 'who holds' | 'held', name: string]

/**
 * Locks between tabs. The browser frees those of a tab that closes, but not those of a frozen one, so a
 * waiter keeps asking the holder whether it is there, and takes the lock from one that stays silent.
 */
export class Locks {
  readonly #namespace: string
  readonly #report: Report
  readonly #channel: Channel<Message>
  readonly #held = new Map<Release, string>()
  readonly #waiters = new Set<{ name: string; isHolderAlive: boolean; stop: AbortController }>()

  constructor(namespace: string, report: Report) {
    this.#namespace = namespace
    this.#report = report
    this.#channel = new Channel(`${namespace}locks`, (message) => this.#onMessage(message), report)
  }

  /** Resolves to the lock's release, or to nothing if `signal` aborts first or the locks are closed. */
  async acquire(name: string, signal?: AbortSignal): Promise<Release | undefined> {
    const waiter = { name, isHolderAlive: true, stop: new AbortController() }
    const giveUp = (): void => waiter.stop.abort()
    // Not the abort's `reason`, which React Native drops.
    let isHolderSilent = false
    const watchdog = setInterval(
      () => {
        if (waiter.stop.signal.aborted) return
        isHolderSilent = !waiter.isHolderAlive
        if (isHolderSilent) return giveUp()
        waiter.isHolderAlive = [...this.#held.values()].includes(name)
        this.#channel.post(['who holds', name])
        // Jitter, so that one of several waiters is first, and the others hear of it.
      },
      PATIENCE * (0.75 + Math.random() / 2),
    )
    this.#waiters.add(waiter)
    signal?.addEventListener('abort', giveUp)

    let release = await this.#request(name, { signal: waiter.stop.signal })
    if (!release && isHolderSilent) release = await this.#request(name, { steal: true })
    clearInterval(watchdog)
    signal?.removeEventListener('abort', giveUp)
    const isWanted = this.#waiters.delete(waiter) && !signal?.aborted
    return release && isWanted ? this.#hold(name, release) : void release?.()
  }

  close(): void {
    for (const { stop } of this.#waiters) stop.abort()
    this.#waiters.clear()
    for (const release of this.#held.keys()) release()
    this.#channel.close()
  }

  #hold(name: string, free: Release): Release {
    const release = (): void => void (this.#held.delete(release) && free())
    this.#held.set(release, name)
    this.#channel.post(['held', name])
    return release
  }

  async #request(name: string, options: Parameters<RequestLock>[1]): Promise<Release | undefined> {
    for (const request of hasTabs() ? [requestWebLock, requestLocalLock] : [requestLocalLock]) {
      try {
        if (request === requestWebLock && !webLocks())
          throw new Error('they need HTTPS, and a browser that has them')
        return await request(this.#namespace + name, options)
      } catch (error) {
        if (options.signal?.aborted) break
        this.#report(
          'unavailable',
          'Web Locks cannot be used, so tabs may repeat each other’s requests',
          error,
        )
      }
    }
    return undefined
  }

  #onMessage([kind, name]: Message): void {
    if (kind === 'held') {
      for (const waiter of this.#waiters) waiter.isHolderAlive ||= waiter.name === name
    } else if ([...this.#held.values()].includes(name)) {
      this.#channel.post(['held', name])
    }
  }
}
