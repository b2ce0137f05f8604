import { flushNotifications } from './notifyManager'

/** More promise turns than a mutation needs to get from one callback's end to its final state. */
const SETTLING_TURNS = 32

let settlingMutations = 0

/**
 * Mirrors `work`, and has components told of its outcome by the time that its awaiter goes on.
 *
 *     await invalidateQueries() ── setState ── render ── zero timeout
 *                               ▲                        └ too late: new state beside old data
 *                               └ told here instead
 */
export function withEarlyDelivery<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // Settling first queues the awaiter ahead of the render, so both changes share one.
    const settleThenDeliver =
      <TOutcome>(settle: (outcome: TOutcome) => void) =>
      (outcome: TOutcome) => {
        settle(outcome)
        deliverAfter(settlingMutations ? SETTLING_TURNS : 0)
      }
    work.then(settleThenDeliver(resolve), settleThenDeliver(reject))
  })
}

/**
 * Runs a mutation's closing callbacks. When one of them returns `invalidateQueries()`, the new data
 * and the mutation's final state belong in the same render, so delivery waits a few promise turns.
 */
export async function whileSettling(callbacks: () => Promise<void>): Promise<void> {
  settlingMutations++
  try {
    await callbacks()
  } finally {
    settlingMutations--
  }
}

/** Tells components after that many promise turns, instead of on the zero timeout. */
export function deliverAfter(turns: number): void {
  if (turns) void Promise.resolve(turns - 1).then(deliverAfter)
  else flushNotifications()
}
