import type { Chance } from '../../chance'
import type { Page } from './page'

interface Port {
  page: Page
  name: string
  onmessage?: (event: { data: unknown }) => void
}

/** BroadcastChannel. Messages take a while, and reach a page in the order in which they were posted. */
export class Channels {
  readonly #ports = new Set<Port>()
  readonly #lastArrival = new Map<Page, number>()

  constructor(readonly chance: Chance) {}

  classFor(page: Page) {
    const ports = this.#ports
    const deliver = this.#deliver.bind(this)
    return class {
      readonly page = page

      constructor(readonly name: string) {
        ports.add(this)
      }

      postMessage(data: unknown) {
        for (const port of ports)
          if (port !== this && port.name === this.name && port.page.isOpen) deliver(port, data)
      }

      close() {
        ports.delete(this)
      }
    }
  }

  #deliver(port: Port, data: unknown): void {
    const { page } = port
    const { now } = page.clock
    const arrival = Math.max(now + this.chance.below(6), this.#lastArrival.get(page) ?? 0)
    this.#lastArrival.set(page, arrival)
    page.after(arrival - now, () => this.#ports.has(port) && port.onmessage?.({ data }))
  }
}
