import { hashKey } from '@freshet/query-core'
import type { Course, PersistencePort } from '@freshet/query-core/internal'
import type { PersistErrorCode, Report } from '../problems'

/** Tells the app's `onError` about writes. */
export class Alerts {
  readonly #port: PersistencePort
  readonly #report: Report
  /** Why the queue is held up. Each cause is told once, until a write gets through. */
  readonly #holdUps = new Set<string>()

  constructor(port: PersistencePort, report: Report) {
    this.#port = port
    this.#report = report
  }

  notStored(course: Course, error: unknown): void {
    const message =
      'A durable write cannot be stored. It is still sent, unless this tab closes first'
    this.#tell('not-stored', message, course, error)
  }

  failureNotStored(course: Course, error: unknown): void {
    this.#tell(
      'not-stored',
      'A failed write cannot be stored. It is kept in this tab',
      course,
      error,
    )
  }

  notRemoved(course: Course, error: unknown): void {
    this.#tell(
      'not-stored',
      'A finished write could not be taken out of storage yet',
      course,
      error,
    )
  }

  refused(course: Course, error: unknown): void {
    const fate = course.isKept ? ', and is kept until it is retried or discarded' : ''
    this.#tell('refused', `The write ${keyOf(course)} has failed${fate}`, course, error)
  }

  needsSignIn(course: Course, error: unknown): void {
    const message = 'Writes are waiting for credentials. Sign in, and call resume() of the outbox'
    if (this.#isNew('sign-in')) this.#tell('blocked', message, course, error)
  }

  needsFunction(course: Course, error: Error): void {
    if (this.#isNew(error.message))
      this.#tell('blocked', 'Writes are waiting for the app', course, error)
  }

  stuck(course: Course, error: unknown): void {
    const message = `The write ${keyOf(course)} is not getting through. It and those behind it are kept, and tried again`
    if (this.#isNew('stuck')) this.#tell('stuck', message, course, error)
  }

  gotThrough(): void {
    this.#holdUps.delete('sign-in')
    this.#holdUps.delete('stuck')
  }

  #isNew(cause: string): boolean {
    return !this.#holdUps.has(cause) && !!this.#holdUps.add(cause)
  }

  #tell(code: PersistErrorCode, message: string, course: Course, error: unknown): void {
    this.#report(code, message, error, this.#port.describe(course))
  }
}

export const keyOf = ({ mutation }: Course): string => hashKey(mutation.options.mutationKey ?? [])
