import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { usePanel } from '../context'
import { Search } from '../parts/controls'
import { NoDetail } from '../parts/Detail'
import { matcherFor } from '../parts/search'
import { WindowedList } from '../parts/WindowedList'
import { MutationDetail, MutationRow, textOf } from './MutationDetail'

export function MutationsView(): VNode {
  const { session, revision, place, go } = usePanel()
  const { mutationSearch: search, mutationId } = place
  const cache = session.client.getMutationCache()
  const mutations = useMemo(() => {
    const matches = matcherFor(search)
    return cache
      .findAll({ predicate: (each) => !search || matches(textOf(session.port, each)) })
      .reverse()
  }, [revision, search])
  const selected = cache.getAll().find((each) => each.mutationId === mutationId)

  /** Removing a failed write that is kept would discard the user's work. */
  function clearSettled(): void {
    for (const mutation of cache.getAll())
      if (!session.port.isUnfinished(mutation)) cache.remove(mutation)
  }

  return (
    <>
      <div class="toolbar">
        <Search
          label="Filter mutations"
          value={search}
          onChange={(mutationSearch) => go({ mutationSearch })}
        />
        <button class="end" onClick={clearSettled}>
          Clear settled
        </button>
      </div>
      <div class="split">
        <WindowedList
          label="Mutations"
          items={mutations}
          selected={selected ? mutations.indexOf(selected) : -1}
          onSelect={({ mutationId }) => go({ mutationId })}
          keyOf={({ mutationId }) => mutationId}
          layout={() => ({ row: (mutation) => <MutationRow mutation={mutation} /> })}
          empty={search ? 'No mutation matches.' : 'The cache has no mutations.'}
        />
        {selected ? (
          <MutationDetail key={mutationId} mutation={selected} />
        ) : (
          <NoDetail>
            {mutationId === undefined
              ? 'Choose a mutation to see its variables and its outcome.'
              : 'That mutation has left the cache.'}
          </NoDetail>
        )}
      </div>
    </>
  )
}
