import { randomId } from '../identity'
import { WORD_DELAY, type PresenceMessage } from './messages'

/**
 * Tabs that share their data must run a write's callbacks once between them. The tab that submitted the
 * write runs them, as its caller is waiting; this finds out whether that tab is still there.
 */
export class Submitters {
  readonly tabId: string = randomId()

  readonly #post: (message: PresenceMessage) => void
  /** False for a tab that has been asked for, and has not answered. */
  readonly #isPresent = new Map<string | undefined, boolean>()
  readonly #awaited = new Map<string, () => void>()

  constructor(post: (message: PresenceMessage) => void) {
    this.#post = post
  }

  /** For a write that was found in storage. */
  lookFor(tabId: string | undefined): void {
    if (!tabId || this.#isPresent.has(tabId)) return
    this.#isPresent.set(tabId, false)
    this.#post({ whoIs: tabId })
  }

  heardFrom(tabId: string | undefined): void {
    if (tabId) this.#isPresent.set(tabId, true)
  }

  /** Whether the submitter, which is being told of the write's end, says that it runs the callbacks. */
  async callsBack(tabId: string | undefined, writeId: string): Promise<boolean> {
    if (!this.#isPresent.get(tabId)) return false
    const hasAnswered = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, WORD_DELAY, false)
      this.#awaited.set(writeId, () => (clearTimeout(timer), resolve(true)))
    })
    this.#awaited.delete(writeId)
    this.#isPresent.set(tabId, hasAnswered)
    return hasAnswered
  }

  onMessage(message: PresenceMessage): void {
    if ('present' in message) this.heardFrom(message.present)
    else if ('callsBack' in message) this.#awaited.get(message.callsBack)?.()
    else if (message.whoIs === this.tabId) this.#post({ present: this.tabId })
  }
}
