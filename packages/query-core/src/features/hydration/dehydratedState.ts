import type { MutationKey, QueryKey } from '../../keys/key'
import type { MutationMeta, MutationScope } from '../../mutation/options'
import type { MutationState } from '../../mutation/state'
import type { QueryMeta } from '../../query/queryFunction'
import type { QueryState } from '../../query/state'

export interface DehydratedQuery {
  queryKey: QueryKey
  queryHash: string
  state: QueryState
  /**
   * A time in milliseconds. `dehydrate` always gives it, but older and hand-made states lack it:
   * only `any` lets a program both leave it out and read it as a number.
   */
  dehydratedAt?: any
  /** The result of a fetch that was still under way. */
  promise?: Promise<unknown>
  meta?: QueryMeta
  queryType?: 'infinite'
}

export interface DehydratedMutation {
  mutationKey?: MutationKey
  state: MutationState
  meta?: MutationMeta
  scope?: MutationScope
  idempotencyKey?: string
}

/** A client's contents, as plain data to send or to store. */
export interface DehydratedState {
  mutations: DehydratedMutation[]
  queries: DehydratedQuery[]
}

/** Converts a query's data on its way out of a cache or into one. */

const isRecord = (value: unknown): value is Record<string, any> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function reject(path: string, expected: string): never {
  throw new TypeError(
    `Cannot hydrate: ${path} must be ${expected}. Pass what dehydrate() returned, parsed if it was sent as text.`,
  )
}

/** The first field of an entry that is wrong, and what it must be. */
function faultIn(entry: unknown, isQuery: boolean): [field: string, expected: string] | undefined {
  if (!isRecord(entry) || !isRecord(entry.state)) return ['state', 'an object']
  const { status, dataUpdatedAt = 0 } = entry.state
  const isStatus =
    status === 'success' ||
    status === 'pending' ||
    status === 'error' ||
    (status === 'idle' && !isQuery)
  if (!isStatus) return ['state.status', 'a status']
  if (!isQuery)
    return Array.isArray(entry.mutationKey ?? []) ? undefined : ['mutationKey', 'an array']
  if (!Array.isArray(entry.queryKey)) return ['queryKey', 'an array']
  if (typeof entry.queryHash !== 'string') return ['queryHash', 'a string']
  if (typeof (entry.dehydratedAt ?? 0) !== 'number') return ['dehydratedAt', 'a number']
  return typeof dataUpdatedAt === 'number' ? undefined : ['state.dataUpdatedAt', 'a number']
}

/** Checks the whole state, so that a bad entry is found before any other has been written. */
export function assertDehydratedState(state: unknown): asserts state is Partial<DehydratedState> {
  if (!isRecord(state)) reject('the state', 'an object')
  for (const list of ['queries', 'mutations']) {
    const entries: unknown = state[list] ?? []
    if (!Array.isArray(entries)) reject(list, 'an array')
    for (let i = 0; i < entries.length; i++) {
      const fault = faultIn(entries[i], list === 'queries')
      if (fault) reject(`${list}[${i}].${fault[0]}`, fault[1])
    }
  }
}
