import { noop } from '../runtime/callbacks'
import { Course } from './course'

/** Sends a kept write again, once its callbacks are over. Other variables need another idempotency key. */
export function retryKept(course: Course, variables?: unknown): void {
  const { mutation } = course
  if (course.sending) return void course.whenFinished().then(() => retryKept(course, variables))
  if (mutation.course !== course || !mutation.isCached) return
  const next = new Course(mutation)
  next.firstKey = course.writeId
  if (variables === undefined) next.knownKey = course.idempotencyKey
  mutation
    .runAgain(next, variables === undefined ? mutation.state.variables : variables)
    .catch(noop)
}
