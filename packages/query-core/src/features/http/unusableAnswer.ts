// The server has accepted a write, but its answer is too large or does not fit the schema.
import type { Course } from '../../mutation/course'
import type { AttemptError } from '../../mutation/sendRun'
import type { HttpError } from './httpError'

const unusable = /* @__PURE__ */ new WeakSet<object>()

export function markUnusable(error: HttpError): void {
  error.message += ' The write itself was accepted, so do not send it again.'
  unusable.add(error)
}

export const isUnusable = (error: any): error is HttpError => unusable.has(error)

/** Has the write end as one that had no answer, though the app still gets `error`. */
export function land(course: Course, error: HttpError): void {
  course.unusableAnswer = error
  for (const each of course.participants) each.landUnseen?.()
}

/**
 * Lets the mutation whose function throws `error` land, if the request was the whole of its write:
 * it had the mutation's key, or was what the function returned. Otherwise there may be more to send.
 */
export function offerLanding(error: HttpError, request: Promise<unknown>, key?: string): void {
  const landWrite: AttemptError['landWrite'] = (course, attempt) => {
    if (attempt !== request && !(key && key === course.knownKey)) return false
    land(course, error)
    course.sending!.endWith({ result: undefined })
    return true
  }
  Object.defineProperties(error, { landWrite: { value: landWrite } })
}
