import { Deferred } from '../runtime/deferred'
import { onPageHidden } from '../runtime/focusManager'
import { Timer } from '../runtime/timer'
import type { Course } from './course'
import type { Participant } from './participant'

/** The wait before a write is sent. It ends early if the page is hidden, as that may be its end. */
export class UndoWindow implements Participant {
  readonly #course: Course
  readonly #timer = new Timer(() => this.settle())
  #closed?: Deferred<void>
  #stopListening?: () => void

  constructor(course: Course) {
    this.#course = course
  }

  show(): void {
    const { mutation, isRestored, isStored } = this.#course
    // The clock may have been set back since.
    const elapsed = isRestored ? Math.max(Date.now() - mutation.state.submittedAt, 0) : 0
    const left = mutation.options.undoTimeout! - elapsed
    if (!(left > 0)) return
    this.#closed = new Deferred()
    // Another tab's copy is safe in storage, and that tab may still be offering the undo.
    if (!(isRestored && isStored)) this.#stopListening = onPageHidden(() => this.settle())
    this.#timer.start(left)
  }

  wait(): Promise<void> | undefined {
    return this.#closed?.promise
  }

  settle(): void {
    this.#timer.stop()
    this.#stopListening?.()
    this.#closed?.resolve()
  }
}
