import type { Query, QueryClient, QueryFilters } from '@freshet/query-core'
import type { PluginSetupFunction } from '@vue/devtools-kit'
import { detailsOf, nodeOf } from './describe'

export type DevtoolsApi = Parameters<PluginSetupFunction>[0]

/** Lists the client's queries, and gives the function that stops it. */
export function addInspector(
  api: DevtoolsApi,
  client: QueryClient,
  { id, label }: { id: string; label: string },
): () => void {
  // Vue Devtools cannot take an inspector away, so a stopped one has no cache.
  let cache: ReturnType<QueryClient['getQueryCache']> | undefined = client.getQueryCache()

  const action = (icon: string, tooltip: string, act: (query: Query) => unknown) => ({
    icon,
    tooltip,
    action(queryHash: string) {
      const query = cache?.get(queryHash)
      if (query) act(query)
    },
  })
  api.addInspector({
    id,
    label,
    icon: 'water_drop',
    treeFilterPlaceholder: 'Filter by key or state',
    noSelectionText: 'Select a query',
    nodeActions: [
      action('refresh', 'Refetch', refetch),
      action('update', 'Invalidate', (query) => client.invalidateQueries(only(query))),
      action('undo', 'Reset', (query) => client.resetQueries(only(query))),
      action('delete', 'Remove', (query) => client.removeQueries(only(query))),
    ],
  })

  api.on.getInspectorTree((payload) => {
    if (payload.inspectorId !== id) return
    const words = (payload.filter ?? '').toLowerCase().split(/\s+/)
    payload.rootNodes = (cache?.getAll() ?? []).map(nodeOf).filter(({ label, tags }) => {
      const key = label.toLowerCase()
      return words.every(
        (word) => key.includes(word) || tags.some((tag) => tag.label.startsWith(word)),
      )
    })
  })
  api.on.getInspectorState((payload) => {
    if (payload.inspectorId !== id) return
    const query = cache?.get(payload.nodeId)
    payload.state = query ? detailsOf(query) : {}
  })

  const unsubscribe = cache.subscribe(() => {
    api.sendInspectorTree(id)
    api.sendInspectorState(id)
  })
  return () => {
    unsubscribe()
    cache = undefined
  }
}

const only = (query: Query): QueryFilters => ({ predicate: (each) => each === query })

/** Also fetches a disabled query, as its `refetch` would. */
function refetch(query: Query): void {
  if (![query, ...query.observers].some(({ options }) => typeof options.queryFn === 'function'))
    return console.warn(`[freshet] ${query.queryHash} has no queryFn to refetch it with.`)
  // A failure shows in the query's state.
  query.fetch(undefined, { cancelRefetch: true }).catch(() => {})
}
