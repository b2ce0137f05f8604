import { backoff } from './retryLoop'

/** Between half and all of the usual backoff, so that clients which failed together do not retry together. */
export const jitteredBackoff = (failureCount: number): number =>
  backoff(failureCount) * (0.5 + Math.random() / 2)
