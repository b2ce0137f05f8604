let lastRank = 0

/** A place in the order of submission: the time, made to rise, so that tabs and reloads can compare it. */
export function nextRank(): number {
  return (lastRank = Math.max(Date.now(), lastRank + 0.001))
}

/** Keeps later submissions behind a restored one, even if the clock has been set back. */
export function noteRank(rank: number): number {
  lastRank = Math.max(lastRank, rank)
  return rank
}
