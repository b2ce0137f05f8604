/**
 * Mirrors `promise`, that many promise turns later. The tests of apps and libraries lean on the
 * turns that TanStack Query takes, so each operation takes as many: tests/peer/timing has them all.
 */
export function later<T>(promise: Promise<T>, turns: number): Promise<T> {
  while (turns--) promise = promise.then()
  return promise
}

const NOW = /* @__PURE__ */ Promise.resolve()

/** Calls back after that many promise turns, from 1 up. */
export function afterTurns(turns: number, callback: () => unknown): void {
  void later(NOW, turns - 1).then(callback)
}

/** More promise turns than a mutation needs to get from one callback's end to its awaiter. */
export const SETTLING_TURNS = 32
