import type { QueryClient } from '../../client/queryClient'
import type { Course } from '../../mutation/course'
import type { Edits } from './edits'

/** The outbox's copy of the save that recovered edits had under way, if this client has one. */
export function findDurableSave(client: QueryClient, { durableSave }: Edits): Course | undefined {
  return (
    durableSave &&
    client
      .getMutationCache()
      .getAll()
      .find(({ course }) => course?.knownKey === durableSave.idempotencyKey)?.course
  )
}

/** Notes how that save has ended. With no `course`, nobody knows. */
export function endDurableSave(edits: Edits, course: Course | undefined): void {
  const outcome = course?.outcome
  const { sent } = edits.durableSave!
  edits.durableSave = undefined
  if (outcome && 'error' in outcome) return
  // An empty result also stands for another tab's outcome that was never heard.
  if (!outcome || (course.endedElsewhere && outcome.result === undefined)) {
    edits.mayBeOvertaken = true
  } else {
    edits.base = sent
    edits.possiblySaved = []
  }
}
