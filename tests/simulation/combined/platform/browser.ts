import type { Chance } from '../../chance'
import { Channels } from './channels'
import type { Clock } from './clock'
import { loadFreshet } from './freshet'
import { Locks } from './locks'
import { Page } from './page'
import { WebStorage } from './storage'

const UUID = 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'

/** What the tabs of one browser share, storage aside. */
export class Browser {
  isOnline = true
  readonly #pages = new Set<Page>()
  readonly #localStorage = new WebStorage()
  readonly #channels: Channels
  readonly #locks: Locks

  constructor(
    readonly clock: Clock,
    readonly chance: Chance,
    readonly onError: (page: Page, error: unknown) => void,
  ) {
    this.#channels = new Channels(chance)
    this.#locks = new Locks(chance)
  }

  open(name: string) {
    const page = new Page(name, this.clock)
    const random = () => this.chance.below(2 ** 32) / 2 ** 32
    const complain = (error: unknown) => this.onError(page, error)
    const freshet = loadFreshet({
      ...page.timeGlobals(),
      window: Object.assign(page.window, { localStorage: this.#localStorage }),
      document: page.document,
      navigator: { locks: this.#locks.managerFor(page) },
      BroadcastChannel: this.#channels.classFor(page),
      Math: Object.create(Math, { random: { value: random } }),
      crypto: { randomUUID: () => UUID.replace(/x/g, () => this.chance.below(16).toString(16)) },
      console: { error: complain, warn: complain },
      reportError: complain,
      sessionStorage: undefined,
      process: undefined,
    })
    if (!this.isOnline) freshet.onlineManager.setOnline(false)
    this.#pages.add(page)
    return { page, freshet }
  }

  /** With no warning: the page gets no event, and no further task. */
  close(page: Page): void {
    page.isOpen = false
    this.#pages.delete(page)
    this.#locks.releaseAllOf(page)
  }

  setOnline(isOnline: boolean): void {
    if (this.isOnline === isOnline) return
    this.isOnline = isOnline
    for (const page of this.#pages)
      page.after(0, () => page.window.dispatchEvent(new Event(isOnline ? 'online' : 'offline')))
  }
}
