import type { Chance } from '../chance'
import type { Browser } from './platform/browser'
import type { Page } from './platform/page'
import type { Reply, Route, Server } from './server'
import type { Trouble } from './troubles'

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
const ROUGH = {
  unavailable: 0.08,
  lostRequest: 0.05,
  lostReply: 0.1,
  slow: 0.05,
  /** A 422, which the key gets for good, so that only an edit helps. */
  invalid: 0.08,
  /** A 403, which a retry may get past. */
  forbidden: 0.07,
  slowWork: 0.25,
}

type Mishap = keyof typeof ROUGH

export const PORTAL = '<!doctype html><html><body><h1>Sign in to the Wi-Fi</h1></body></html>'

/** Carries requests between pages and the server, with delays and mishaps. */
export class Network {
  isRough = false
  isSignedIn = true
  readonly spellsUntil = { portal: 0, serverErrors: 0 }

  /** By idempotency key. */
  readonly #atWorkUntil = new Map<string, number>()

  constructor(
    readonly server: Server,
    readonly browser: Browser,
    readonly chance: Chance,
    readonly troubles: Set<Trouble>,
    readonly watcher: Watcher,
  ) {}

  read(page: Page, queryKey: readonly unknown[]): Promise<Reply> {
    return this.#exchange(page, () => this.server.read(queryKey))
  }

  write(page: Page, request: WriteRequest): Promise<Reply> {
    this.watcher.onSent(page, request)
    return this.#exchange(page, () => this.#handleWrite(request))
  }

  #handleWrite(request: WriteRequest): Reply {
    const { browser, chance, server, troubles, watcher } = this
    const { route, body, idempotencyKey: key } = request
    const { now } = browser.clock
    if (now < (this.#atWorkUntil.get(key) ?? 0)) return { status: 409 }
    const first = server.replyTo(key)
    if (first?.status === 200 && route === 'deleteTask' && troubles.has('plainDeletes'))
      return { status: 404 }
    if (first) return first

    const isForbidden = this.#meets('forbidden')
    const reply = isForbidden
      ? { status: 403 }
      : this.#meets('invalid')
        ? { status: 422 }
        : server.routes[route](structuredClone(body))
    watcher.onDecided(request, reply)
    if (isForbidden) return reply
    server.remember(key, reply)
    if (!troubles.has('slowWork') || !this.#meets('slowWork')) return server.replyTo(key)!
    this.#atWorkUntil.set(key, now + 50 + chance.below(300))
    return { status: 504 }
  }

  async #exchange(page: Page, handle: () => Reply): Promise<Reply> {
    await this.#travel(page, 'lostRequest')
    const reply = this.#answer(handle)
    await this.#travel(page, 'lostReply')
    return reply
  }

  #answer(handle: () => Reply): Reply {
    if (this.#isInSpell('portal')) return { status: 200, body: PORTAL }
    if (this.#meets('unavailable')) return { status: 503 }
    if (!this.isSignedIn) return { status: 401 }
    if (!this.#isInSpell('serverErrors')) return handle()
    // A server may fall over after it has done the work.
    if (this.chance.odds(0.3)) handle()
    return { status: 500 }
  }

  async #travel(page: Page, loss: Mishap): Promise<void> {
    await page.sleep(1 + this.chance.below(this.#meets('slow') ? 300 : 30))
    if (!this.browser.isOnline || this.#meets(loss)) throw new TypeError('Failed to fetch')
  }

  #isInSpell(kind: keyof Network['spellsUntil']): boolean {
    return this.isRough && this.browser.clock.now < this.spellsUntil[kind]
  }

  #meets(mishap: Mishap): boolean {
    return this.isRough && this.chance.odds(ROUGH[mishap])
  }
}
