import { chanceFrom, type Chance } from '../chance'
import { App } from './app'
import { Journal } from './journal'
import { Network } from './network'
import { Ledger } from './oracle/ledger'
import { ScreenOracle } from './oracle/screens'
import { TypingOracle } from './oracle/typing'
import { Browser } from './platform/browser'
import { Clock } from './platform/clock'
import type { Page } from './platform/page'
import { DISK_ERROR, SharedStorage } from './platform/storage'
import { LISTS, NOTE_IDS, Server } from './server'
import { troublesFrom, type Trouble } from './troubles'

/** One browser and one server, wired to the oracles that watch them. */
export class World {
  readonly clock = new Clock()
  readonly server = new Server()
  readonly chance: Chance
  readonly journal: Journal
  readonly ledger: Ledger
  readonly notes: TypingOracle[]
  readonly browser: Browser
  readonly storage: SharedStorage
  readonly network: Network
  readonly refetchesAfterWrites: boolean
  readonly troubles: Set<Trouble>
  /** The milliseconds of all the clock's jumps, either way. */
  jumped = 0
  writesSent = 0
  wordsTyped = 0

  readonly #screens = new Map<App, ScreenOracle>()
  #loads = 0

  constructor(seed: number) {
    const { clock, server } = this
    const chance = (this.chance = chanceFrom(seed))
    const journal = (this.journal = new Journal(seed, clock))
    const ledger = (this.ledger = new Ledger(journal))
    this.refetchesAfterWrites = chance.odds(0.7)
    const troubles = (this.troubles = troublesFrom(chance, this.refetchesAfterWrites))
    journal.step(`troubles: ${[...troubles].join(', ')}; refetches: ${this.refetchesAfterWrites}`)
    this.notes = (troubles.has('typing') ? NOTE_IDS : []).map(
      (id) => new TypingOracle(id, server, journal),
    )
    this.browser = new Browser(clock, chance, (page, error) => this.#onError(page, error))
    this.storage = new SharedStorage(chance, {
      onChange: (key, text) => {
        ledger.onRecord(key, text)
        if (key.includes(']draft:') && text) for (const note of this.notes) note.onRecord(text)
      },
      onFailure: (key, text) => ledger.onStorageFailure(key, text),
    })
    this.network = new Network(server, this.browser, chance, troubles, {
      onSent: (page, request) => {
        this.writesSent++
        if (request.route !== 'saveNote') ledger.onSent(page, request)
      },
      onDecided: (request, reply) => {
        if (request.route !== 'saveNote') ledger.onDecided(request, reply)
        else this.notes.find(({ id }) => id === request.body.id)!.onDecided(request)
      },
    })
  }

  get apps(): App[] {
    return [...this.#screens.keys()]
  }

  get lists() {
    return LISTS.filter((list) => list !== 'notes' || this.notes.length)
  }

  /** Loads the app in the tab with that letter. */
  open(tab: string): App {
    const { journal, ledger, network, refetchesAfterWrites } = this
    const { page, freshet } = this.browser.open(`${tab}${++this.#loads}`)
    journal.step(`${page.name} opens`)
    const app = new App({
      page,
      freshet,
      network,
      refetchesAfterWrites,
      lists: this.lists,
      storage: this.storage.accessFor(page),
      onStatus: (n, status, error) => ledger.onStatus(page, n, status, error),
      onCallbacks: (n) => ledger.onCallbacks(page, n),
      onError: (error) => this.#onError(page, error),
    })
    page.document.addEventListener('visibilitychange', () => {
      if (page.document.visibilityState === 'hidden') ledger.endUndoWindows(app.statuses.keys())
    })
    for (const { id } of this.notes) app.openEditor(id)
    this.#screens.set(app, new ScreenOracle(app, ledger, this.server, journal))
    return app
  }

  /** Closes the page at once, and loads its tab again. What it had not stored may be lost. */
  crash(app: App): void {
    for (const oracle of [this.ledger, ...this.notes]) oracle.onCrash(app.page)
    this.#replace(app)
  }

  /** Reloads once the page has been told that it is leaving, and has flushed. */
  async reload(app: App): Promise<void> {
    app.isLeaving = true
    app.page.setVisible(false)
    app.page.window.dispatchEvent(new Event('pagehide'))
    await app.persistence.flush()
    for (const { n, page, durable, wasStored, metStorageFault } of this.ledger.writes) {
      const isDue = page === app.page && durable && app.statuses.get(n) === 'pending'
      if (isDue && !wasStored && !metStorageFault)
        this.journal.fault(`write ${n} is not stored after a flush`)
    }
    // What a failing storage did not take is lost as in a crash.
    app.page.after(0, () => (this.storage.hasFailed ? this.crash(app) : this.#replace(app)))
  }

  jumpClock(ms: number): void {
    this.journal.step(`the clock jumps by ${ms} ms`)
    this.clock.skew += ms
    this.jumped += Math.abs(ms)
    if (ms > 0) this.ledger.endUndoWindows(this.ledger.writes.keys())
  }

  /** Lets time pass, and checks every screen after every task. */
  pass(ms: number): Promise<void> {
    return this.clock.pass(ms, () => {
      for (const [app, screen] of this.#screens) {
        app.statuses.update()
        // A page that cannot read or write storage may show old data until it has refetched.
        if (!this.storage.hasFailed) screen.check()
        for (const note of this.notes) note.check(app)
      }
      this.journal.throwIfFaulty()
    })
  }

  #replace(app: App): void {
    this.journal.step(`${app.page.name} is gone`)
    this.ledger.onClosed()
    this.browser.close(app.page)
    this.#screens.delete(app)
    this.clock.after(10 + this.chance.below(60), () => this.open(app.page.tab))
  }

  #onError(page: Page, error: unknown): void {
    if ((error as any)?.cause?.message === DISK_ERROR) return
    this.journal.fault(`${page.name} reports ${(error as Error)?.stack ?? error}`)
  }
}
