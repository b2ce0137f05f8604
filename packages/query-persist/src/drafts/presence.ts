import { noop } from '@freshet/query-core'
import { randomId } from '../identity'
import { requestWebLock, webLocks, type Release } from '../tabs/lockManager'

export type PresenceMessage = 'who has drafts' | { hasDrafts: string }

const LOCK_PREFIX = 'freshet tab '

/** How long tabs have to answer, where there are no Web Locks. */
const ROLL_CALL = 1000

/**
 * Tells which tabs with drafts are open. Each holds a lock, but only while it has a draft, as a page
 * that holds one may be kept out of the back-forward cache.
 */
export class Presence {
  readonly tabId: string = randomId()

  readonly #post: (message: PresenceMessage) => void
  readonly #onLeft: () => void
  readonly #watched = new Map<string, AbortController>()
  readonly #rollCalls = new Set<Set<string>>()
  #lock: Promise<Release | void> | undefined

  constructor(post: (message: PresenceMessage) => void, onLeft: () => void) {
    this.#post = post
    this.#onLeft = onLeft
  }

  enter(): void {
    if (this.#lock) return
    this.#lock = webLocks()
      ? requestWebLock(LOCK_PREFIX + this.tabId, {}).catch(noop)
      : Promise.resolve()
    void this.#lock.then(() => this.#answer())
  }

  leave(): void {
    void this.#lock?.then((release) => release?.())
    this.#lock = undefined
  }

  /** The ids of the open tabs that have drafts. Without Web Locks, that is none unless it `mayWait`. */
  async openTabs(mayWait: boolean): Promise<Set<string>> {
    const locks = await webLocks()?.query().catch(noop)
    if (!locks) return mayWait ? this.#callRoll() : new Set()
    return new Set(
      [...(locks.held ?? []), ...(locks.pending ?? [])].flatMap(({ name, mode }) =>
        mode !== 'shared' && name?.startsWith(LOCK_PREFIX) ? [name.slice(LOCK_PREFIX.length)] : [],
      ),
    )
  }

  /** Calls `onLeft` when that tab closes or has no draft any more, if Web Locks can tell. */
  watch(tabId: string): void {
    if (!webLocks() || this.#watched.has(tabId)) return
    const stop = new AbortController()
    // Shared, so that a watcher is not taken for the tab itself.
    const options = { mode: 'shared', signal: stop.signal }
    this.#watched.set(tabId, stop)
    requestWebLock(LOCK_PREFIX + tabId, options).then((release) => {
      release()
      if (stop.signal.aborted) return
      this.#watched.delete(tabId)
      this.#onLeft()
    }, noop)
  }

  stopWatching(): void {
    for (const stop of this.#watched.values()) stop.abort()
    this.#watched.clear()
  }

  onMessage(message: PresenceMessage): void {
    if (message === 'who has drafts') return this.#answer()
    for (const answers of this.#rollCalls) answers.add(message.hasDrafts)
  }

  #answer(): void {
    if (this.#lock) this.#post({ hasDrafts: this.tabId })
  }

  async #callRoll(): Promise<Set<string>> {
    const answers = new Set<string>()
    this.#rollCalls.add(answers)
    this.#post('who has drafts')
    await new Promise((resolve) => setTimeout(resolve, ROLL_CALL))
    this.#rollCalls.delete(answers)
    return answers
  }
}
