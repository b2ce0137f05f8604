/** Seeded randomness, from a linear congruential generator. */
export function chanceFrom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    below,
    odds: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]): T | undefined => items[below(items.length)],
  }
}

export type Chance = ReturnType<typeof chanceFrom>
