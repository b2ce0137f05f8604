import { dehydrate, QueryClient } from '@freshet/svelte-query'
import { tasksQuery } from '../../lib/tasks'

export function load({ fetch }) {
  const client = new QueryClient()
  void client.prefetchQuery(tasksQuery(fetch))
  return { state: dehydrate(client, { shouldDehydrateQuery: () => true }) }
}
