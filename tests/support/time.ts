import { vi } from 'vitest'

export const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms))

/** Moves the fake clock on, and lets promises settle along the way. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** A function that answers `value` after `ms`. */
export const answer = <T>(value: T, ms = 10) => vi.fn(() => sleep(ms).then(() => value))

/** A function that fails after `ms`. */
export const failure = (message = 'failed', ms = 10) =>
  vi.fn((): Promise<never> => sleep(ms).then(() => Promise.reject(new Error(message))))

/** A function that answers 1, 2, 3 and so on, each after `ms`. */
export function counter(ms = 10) {
  let calls = 0
  return vi.fn((_context?: unknown) => answer(++calls, ms)())
}
