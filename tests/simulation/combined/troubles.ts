import type { Chance } from '../chance'

/** The odds that a schedule has each kind of trouble. All have a network that loses and refuses. */
const ODDS = {
  portal: 0.3,
  expiry: 0.3,
  serverErrors: 0.4,
  /** A first attempt times out while the server is at work on it, and repeats get a 409. */
  slowWork: 0.35,
  /** The server keeps no keys for deletes, so a repeat gets a 404. */
  plainDeletes: 0.5,
  storage: 0.3,
  clock: 0.3,
  closing: 0.8,
  typing: 0.3,
}

export type Trouble = keyof typeof ODDS

/** After these, a write may fail with its outcome unknown, which only a refetch can tell. */
const NEED_REFETCHES: Trouble[] = ['serverErrors', 'storage']

export function troublesFrom(chance: Chance, refetchesAfterWrites: boolean): Set<Trouble> {
  const all = Object.keys(ODDS) as Trouble[]
  const possible = all.filter((each) => refetchesAfterWrites || !NEED_REFETCHES.includes(each))
  return new Set(possible.filter((each) => chance.odds(ODDS[each])))
}
