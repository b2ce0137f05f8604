import { Deadline } from '../runtime/deadlines'
import { Deferred } from '../runtime/deferred'
import { onPageHidden } from '../runtime/focusManager'
import type { Course } from './course'
import type { Participant } from './participant'

/** The wait before a write is sent. It ends early if the page is hidden, as that may be its end. */
export class UndoWindow extends Deadline implements Participant {
  readonly #course: Course
  #closed: Deferred<void> | undefined
  #stopListening: (() => void) | undefined

  constructor(course: Course) {
    super(course.mutation.deadlines)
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
    if (!(isRestored && isStored)) this.#stopListening = onPageHidden(() => this.onDue())
    this.deadlines.start(this, left)
  }

  wait(): Promise<void> | undefined {
    return this.#closed?.promise
  }

  settle(): void {
    this.onDue()
  }

  onDue(): void {
    this.deadlines.stop(this)
    this.#stopListening?.()
    this.#closed?.resolve()
  }
}
