import { Deadline, type DeadlineQueue } from '../runtime/deadlines'
import { Deferred } from '../runtime/deferred'
import { onPageHidden } from '../runtime/focusManager'

/** The wait before a mutation is sent. It ends early if the page is hidden, as that may be its end. */
export class UndoWindow extends Deadline {
  readonly closed = new Deferred<void>()

  readonly #stopListening: (() => void) | undefined

  constructor(deadlines: DeadlineQueue, timeout: number, endsWithPage: boolean) {
    super(deadlines)
    if (endsWithPage) this.#stopListening = onPageHidden(() => this.onDue())
    deadlines.start(this, timeout)
  }

  onDue(): void {
    this.deadlines.stop(this)
    this.#stopListening?.()
    this.closed.resolve()
  }
}
