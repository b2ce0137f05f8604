import { randomId } from '../identity'
import { WORD_DELAY, type PresenceMessage } from './messages'

/** A tab that is there answers within this many milliseconds, unless it is busy. */
const ANSWER_TIME = 50

/**
 * Tabs that share their data must run a write's callbacks once between them. The tab that submitted the
 * write runs them, as its caller is waiting; this finds out whether that tab is still there.
 */
export class Submitters {
  readonly tabId: string = randomId()

  readonly #post: (message: PresenceMessage) => void
  /** True for a tab that has been heard from, and otherwise the time by which it should have been. */
  readonly #presence = new Map<string | undefined, true | number>()
  readonly #awaited = new Map<string, () => void>()

  constructor(post: (message: PresenceMessage) => void) {
    this.#post = post
  }

  /** For a write that was found in storage. */
  lookFor(tabId: string | undefined): void {
    if (!tabId || this.#presence.has(tabId)) return
    this.#presence.set(tabId, performance.now() + ANSWER_TIME)
    this.#post({ whoIs: tabId })
  }

  heardFrom(tabId: string | undefined): void {
    if (tabId) this.#presence.set(tabId, true)
  }

  /** Whether the submitter, which is being told of the write's end, says that it runs the callbacks. */
  async callsBack(tabId: string | undefined, writeId: string): Promise<boolean> {
    const presence = this.#presence.get(tabId) ?? 0
    const wait = presence === true ? WORD_DELAY : presence - performance.now()
    if (wait <= 0) return false
    const hasAnswered = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, wait, false)
      this.#awaited.set(writeId, () => (clearTimeout(timer), resolve(true)))
    })
    this.#awaited.delete(writeId)
    // A tab that has only just been asked for may have said meanwhile that it is there.
    if (hasAnswered || presence === true) this.#presence.set(tabId, hasAnswered || 0)
    return hasAnswered
  }

  onMessage(message: PresenceMessage): void {
    if ('present' in message) this.heardFrom(message.present)
    else if ('callsBack' in message) this.#awaited.get(message.callsBack)?.()
    else if (message.whoIs === this.tabId) this.#post({ present: this.tabId })
  }
}
