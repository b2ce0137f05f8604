import { hashKey, type QueryClient, type QueryKey } from '@freshet/query-core'
import type { DevtoolsApi } from './inspector'

/** Puts each change to a query or a mutation on the timeline, and gives the function that stops it. */
export function addTimeline(
  api: DevtoolsApi,
  client: QueryClient,
  { id, label }: { id: string; label: string },
): () => void {
  api.addTimelineLayer({ id, label, color: 0x0e7490 })

  function add(kind: string, change: string, key: QueryKey | undefined, state: object): void {
    api.addTimelineEvent({
      layerId: id,
      event: {
        time: api.now(),
        title: `${kind} ${change}`,
        subtitle: key && hashKey(key),
        logType: change === 'error' ? 'error' : change === 'failed' ? 'warning' : 'default',
        data: { ...state },
      },
    })
  }

  const stops = [
    client.getQueryCache().subscribe((event) => {
      const { queryKey, state } = event.query
      if (event.type === 'updated') add('Query', event.action.type, queryKey, state)
      else if (event.type === 'removed') add('Query', event.type, queryKey, state)
    }),
    client.getMutationCache().subscribe((event) => {
      if (event.type !== 'updated') return
      const { options, state } = event.mutation
      add('Mutation', event.action.type, options.mutationKey, state)
    }),
  ]
  return () => stops.forEach((stop) => stop())
}
