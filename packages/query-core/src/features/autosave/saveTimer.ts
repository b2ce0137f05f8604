import { Timer } from '../../runtime/timer'
import type { SaveOptions } from './autoSyncTypes'

/** Waits for a pause in the typing, or for `maxWait` after the first edit that is waiting. */
export class SaveTimer {
  readonly #pause: Timer
  readonly #limit: Timer

  constructor(save: () => void) {
    const onDue = (): void => {
      this.stop()
      save()
    }
    this.#pause = new Timer(onDue)
    this.#limit = new Timer(onDue)
  }

  get isRunning(): boolean {
    return this.#pause.isRunning || this.#limit.isRunning
  }

  restart({ wait, maxWait = Infinity }: NonNullable<SaveOptions['autoSaveOptions']>): void {
    this.#pause.start(Math.max(wait, 0))
    if (!this.#limit.isRunning) this.#limit.start(Math.max(maxWait, 0))
  }

  stop(): void {
    this.#pause.stop()
    this.#limit.stop()
  }
}
