// What a bundle for browsers gets in place of housekeeping.ts: a page has no requests to outlive.
import type * as housekeeping from './housekeeping'
import { timeoutManager, type ManagedTimerId } from './timeoutManager'

export const timerFor: typeof housekeeping.timerFor = (queue) => {
  let timer: ManagedTimerId | undefined
  return {
    set: (due, delay) => (timer = timeoutManager.setTimeout(() => queue.wake(due), delay)),
    clear() {
      if (timer !== undefined) timeoutManager.clearTimeout(timer)
      timer = undefined
    },
  }
}
