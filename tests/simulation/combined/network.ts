import type { Chance } from '../chance'
import type { Browser } from './platform/browser'
import type { Page } from './platform/page'
import type { Reply, Route, Server } from './server'

export interface WriteRequest {
  route: Route
  body: any
  idempotencyKey: string
  /** The number of the user's write. A note's save has none. */
  n: number | undefined
}

interface Watcher {
  onSent(page: Page, request: WriteRequest): void
  onDecided(request: WriteRequest, reply: Reply): void
}

/** The odds of each mishap, per request. */
const ROUGH = { unavailable: 0.08, lostRequest: 0.05, lostReply: 0.1, refused: 0.1, slow: 0.05 }

type Mishap = keyof typeof ROUGH

/** Carries requests between pages and the server, with delays and mishaps. */
export class Network {
  isRough = false

  constructor(
    readonly server: Server,
    readonly browser: Browser,
    readonly chance: Chance,
    readonly watcher: Watcher,
  ) {}

  read(page: Page, queryKey: readonly unknown[]): Promise<Reply> {
    return this.#exchange(page, () => this.server.read(queryKey))
  }

  write(page: Page, request: WriteRequest): Promise<Reply> {
    const { server, watcher } = this
    watcher.onSent(page, request)
    return this.#exchange(page, () =>
      server.once(request.idempotencyKey, () => {
        const reply = this.#meets('refused')
          ? { status: 422 }
          : server.routes[request.route](structuredClone(request.body))
        watcher.onDecided(request, reply)
        return reply
      }),
    )
  }

  async #exchange(page: Page, handle: () => Reply): Promise<Reply> {
    await this.#travel(page, 'lostRequest')
    const reply = this.#meets('unavailable') ? { status: 503 } : handle()
    await this.#travel(page, 'lostReply')
    return reply
  }

  async #travel(page: Page, loss: Mishap): Promise<void> {
    await page.sleep(1 + this.chance.below(this.#meets('slow') ? 300 : 30))
    if (!this.browser.isOnline || this.#meets(loss)) throw new TypeError('Failed to fetch')
  }

  #meets(mishap: Mishap): boolean {
    return this.isRough && this.chance.odds(ROUGH[mishap])
  }
}
