import { decode, encode, encodeWithFiles } from '../codec'
import type { Report } from '../problems'
import { hasTabs } from './hasTabs'

/** Messages between the tabs of one owner, in the stored format. Without BroadcastChannel, none pass. */
export class Channel<TMessage> {
  readonly #channel: BroadcastChannel | undefined
  #isClosed = false

  constructor(name: string, onMessage: (message: TMessage) => void, report: Report) {
    if (!hasTabs()) return
    try {
      this.#channel = new BroadcastChannel(name)
    } catch (error) {
      report('unavailable', 'BroadcastChannel cannot be used, so this tab works alone', error)
      return
    }
    // Node would otherwise keep running for it.
    ;(this.#channel as { unref?(): void }).unref?.()
    this.#channel.onmessage = ({ data }) => {
      let message: TMessage
      try {
        message = decode(data)
      } catch (error) {
        return report('unavailable', 'Another tab cannot be understood. Reload this one', error)
      }
      if (!this.#isClosed) onMessage(message)
    }
  }

  /** Throws on a message that cannot be encoded. Tabs that only know format 1 ignore one `withFiles`. */
  post(message: TMessage, { withFiles = false }: { withFiles?: boolean } = {}): void {
    if (!this.#isClosed) this.#channel?.postMessage((withFiles ? encodeWithFiles : encode)(message))
  }

  close(): void {
    this.#isClosed = true
    this.#channel?.close()
  }
}
