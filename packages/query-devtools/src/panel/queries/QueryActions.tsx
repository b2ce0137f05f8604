import { noop, type Query } from '@freshet/query-core'
import type { VNode } from 'preact'
import { usePanel } from '../context'
import { force, restore } from './forcedStates'

export function QueryActions({ query }: { query: Query }): VNode {
  const { session, refresh } = usePanel()
  const { client, forced } = session
  // With the key, since storage and other tabs cannot follow a predicate.
  const filters = { queryKey: query.queryKey, exact: true }
  const canFetch = [query, ...query.observers].some(
    ({ options }) => typeof options.queryFn === 'function',
  )

  const act = (action: () => unknown) => (): void => {
    restore(session, query)
    action()
    refresh()
  }

  return (
    <>
      <button
        disabled={!canFetch}
        title={canFetch ? undefined : 'This query has no queryFn'}
        onClick={act(() => query.fetch(undefined, { cancelRefetch: true }).catch(noop))}
      >
        Refetch
      </button>
      <button onClick={act(() => client.invalidateQueries(filters))}>Invalidate</button>
      <button onClick={act(() => client.resetQueries(filters))}>Reset</button>
      <button class="danger" onClick={act(() => client.removeQueries(filters))}>
        Remove
      </button>
      {(['loading', 'error'] as const).map((kind) => {
        const isForced = forced.get(query)?.kind === kind
        const neverLoads = kind === 'loading' && query.options.initialData !== undefined
        return (
          <button
            disabled={neverLoads}
            title={neverLoads ? 'A query with initialData is never without data' : undefined}
            aria-pressed={isForced}
            onClick={act(() => isForced || force(session, query, kind))}
          >
            Force {kind}
          </button>
        )
      })}
    </>
  )
}
