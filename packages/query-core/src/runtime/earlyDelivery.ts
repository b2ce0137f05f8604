import { flushNotifications } from './notifyManager'
import { afterTurns, SETTLING_TURNS } from './turns'

let settlingMutations = 0

/**
 * Call it as a promise settles, to have components told by the time that its awaiter goes on.
 *
 *     await invalidateQueries() ── setState ── render ── zero timeout
 *                               ▲                        └ too late: new state beside old data
 *                               └ told here instead
 *
 * By then the awaiter is queued already, ahead of the render, so both changes share one.
 */
export function deliverEarly(turnsToAwaiter: 0 | 1 = 1): void {
  const turns = settlingMutations ? SETTLING_TURNS : turnsToAwaiter
  if (turns) afterTurns(turns, flushNotifications)
  else flushNotifications()
}

/** `work.then(finish)`, with early delivery. */
export async function withEarlyDelivery<T>(work: Promise<unknown>, finish: () => T): Promise<T> {
  try {
    await work
    return finish()
  } finally {
    deliverEarly()
  }
}

/**
 * Counts the mutations that are in their closing callbacks. When one returns `invalidateQueries()`,
 * the new data and the mutation's final state belong in the same render, so delivery waits.
 */
export function countSettling(change: 1 | -1): void {
  settlingMutations += change
}
