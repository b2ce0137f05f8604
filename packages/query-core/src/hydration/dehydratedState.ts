import type { MutationKey, QueryKey } from '../keys/key'
import type { MutationMeta, MutationScope } from '../mutation/options'
import type { MutationState } from '../mutation/state'
import type { QueryMeta } from '../query/queryFunction'
import type { QueryState } from '../query/state'

export interface DehydratedQuery {
  queryKey: QueryKey
  queryHash: string
  state: QueryState
  dehydratedAt?: number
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
}

/** A client's contents, as plain data to send or to store. */
export interface DehydratedState {
  mutations: DehydratedMutation[]
  queries: DehydratedQuery[]
}

/** Converts a query's data on its way out of a cache or into one. */
export type DataTransformer = (data: any) => any

const isRecord = (value: unknown): value is Record<string, any> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function expectThat(holds: unknown, path: string, expected: string): asserts holds {
  if (holds) return
  throw new TypeError(
    `Cannot hydrate: ${path} must be ${expected}. Pass what dehydrate() returned, parsed if it was sent as text.`,
  )
}

/** Checks the whole state, so that a bad entry is found before any other has been written. */
export function assertDehydratedState(state: unknown): asserts state is Partial<DehydratedState> {
  expectThat(isRecord(state), 'the state', 'an object')
  for (const list of ['queries', 'mutations']) {
    const entries: unknown = state[list] ?? []
    expectThat(Array.isArray(entries), list, 'an array')
    for (const [i, entry] of entries.entries()) {
      const path = `${list}[${i}]`
      expectThat(isRecord(entry) && isRecord(entry.state), `${path}.state`, 'an object')
      const { status, dataUpdatedAt = 0 } = entry.state
      const isQuery = list === 'queries'
      const isStatus = ['pending', 'success', 'error', isQuery ? 'pending' : 'idle'].includes(
        status,
      )
      expectThat(isStatus, `${path}.state.status`, 'a status')
      if (!isQuery) {
        expectThat(Array.isArray(entry.mutationKey ?? []), `${path}.mutationKey`, 'an array')
        continue
      }
      expectThat(Array.isArray(entry.queryKey), `${path}.queryKey`, 'an array')
      expectThat(typeof entry.queryHash === 'string', `${path}.queryHash`, 'a string')
      expectThat(typeof dataUpdatedAt === 'number', `${path}.state.dataUpdatedAt`, 'a number')
    }
  }
}
