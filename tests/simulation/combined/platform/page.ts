import type { Clock } from './clock'

/** One load of the app in a tab. Once it is closed, nothing that it was waiting for happens. */
export class Page {
  isOpen = true
  readonly window = new EventTarget()
  readonly document = Object.assign(new EventTarget(), { visibilityState: 'visible' })

  constructor(
    readonly name: string,
    readonly clock: Clock,
  ) {}

  /** The letter of its tab. */
  get tab(): string {
    return this.name[0]!
  }

  after(ms: number, run: () => void, isWanted = () => true): void {
    this.clock.after(ms, run, () => this.isOpen && isWanted())
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.after(ms, resolve))
  }

  setVisible(isVisible: boolean): void {
    const state = isVisible ? 'visible' : 'hidden'
    if (this.document.visibilityState === state) return
    this.document.visibilityState = state
    // It bubbles from one to the other.
    for (const target of [this.document, this.window])
      target.dispatchEvent(new Event('visibilitychange'))
  }

  /** The globals that tell the time, and wait. */
  timeGlobals() {
    const { clock } = this
    const start = clock.now
    const running = new Set<number>()
    let lastId = 0
    const timer =
      (repeats: boolean) =>
      (callback: () => void, ms = 0) => {
        const id = ++lastId
        const arm = () => this.after(ms, fire, () => running.has(id))
        const fire = () => {
          if (repeats) arm()
          callback()
        }
        running.add(id)
        arm()
        return id
      }
    const clear = (id: number) => void running.delete(id)
    return {
      setTimeout: timer(false),
      setInterval: timer(true),
      clearTimeout: clear,
      clearInterval: clear,
      performance: { now: () => clock.now - start },
      Date: class extends Date {
        static override now = () => clock.now + clock.skew
      },
    }
  }
}
