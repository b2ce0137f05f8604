import { Deadline, type DeadlineQueue } from '../../runtime/deadlines'
import type { SaveOptions } from './autoSyncTypes'

/** Waits for a pause in the typing, or for `maxWait` after the first edit that is waiting. */
export class SaveTimer extends Deadline {
  readonly #save: () => void
  #firstEditAt: number | undefined

  constructor(deadlines: DeadlineQueue, save: () => void) {
    super(deadlines)
    this.#save = save
  }

  restart({ wait, maxWait = Infinity }: NonNullable<SaveOptions['autoSaveOptions']>): void {
    const waited = Date.now() - (this.#firstEditAt ??= Date.now())
    this.deadlines.start(this, Math.max(Math.min(wait, maxWait - waited), 0))
  }

  stop(): void {
    this.#firstEditAt = undefined
    this.deadlines.stop(this)
  }

  onDue(): void {
    this.#firstEditAt = undefined
    this.#save()
  }
}
