// What a bundle for browsers gets in place of housekeeping.ts: a page has no requests to outlive.
import type * as housekeeping from './housekeeping'

export const outsideRequest: typeof housekeeping.outsideRequest = (setTimer) => setTimer()

export function endTimerWith(): void {}
