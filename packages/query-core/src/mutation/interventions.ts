// What features do to a write's course from outside. None of it is in a bundle that has no such feature.
import { callGuarded, noop } from '../runtime/callbacks'
import { CacheEffects } from './cacheEffects'
import { Course } from './course'
import type { Outcome, Revision } from './participant'
import { noteRank } from './rank'

/** Shows a restored write, if it has its functions. A fault there must not keep it from being sent. */
export function showRestored(course: Course): void {
  if (!course.awaitsDefaults) callGuarded(() => course.show())
}

/** For a write that failed before a reload or in another tab: shows what is kept of it, and tells nobody. */
export function showFailed(course: Course, error: unknown): void {
  const outcome = { error }
  course.writes.batch(() => {
    course.outcome = undefined
    showRestored(course)
    course.outcome = outcome
    for (const each of course.participants) each.settle?.(outcome)
  })
}

/** Cuts short the wait for the next attempt. */
export function retryNow(course: Course): void {
  for (const each of course.participants) each.beforeRetry?.()
  course.sending?.retryNow()
}

/** Gives a write another place in the order of submission. */
export function setRank(course: Course, rank: number): void {
  const { scopes } = course.mutation.cache
  course.rank = noteRank(rank)
  if (scopes.leave(course.mutation)) scopes.join(course.mutation)
}

/** Changes the variables of a write that has not been sent, and what is shown of them. */
export function revise(course: Course, revision: Revision): void {
  const { state } = course.mutation
  const variables = revision(state.variables)
  course.writes.batch(() => {
    if (variables !== state.variables) course.amend({ variables, submittedAt: state.submittedAt })
    for (const each of course.participants) callGuarded(() => each.revise?.(revision))
  })
}

/** Changes what a failed write still shows. Its variables wait for its retry. */
export function reviseLayers(course: Course, revision: Revision): void {
  const effects = course.participants.find((each) => each instanceof CacheEffects)
  course.writes.batch(() => effects?.revise(revision))
}

/** Gives a write the outcome that it had in another tab. */
export function endAs(course: Course, outcome: Outcome): void {
  if (!course.awaitsOutcome) return
  course.endedElsewhere = true
  if (!course.sending) course.run(undefined).catch(noop)
  course.noteSent()
  course.sending!.endWith(outcome)
}

/** Takes the layers of a failed write away after all. It is still kept. */
export function rollBack(course: Course): void {
  const { mutation, outcome, participants } = course
  mutation.setOptions({ ...mutation.options, rollbackOnError: true })
  course.writes.batch(() => participants.forEach((each) => each.settle?.(outcome!)))
  for (const each of participants) each.rollBack?.()
}

/** Cancels a write without its callbacks. */
export function abandon(course: Course): void {
  course.skipsCallbacks ||= course.awaitsOutcome
  void course.cancel()
}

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
