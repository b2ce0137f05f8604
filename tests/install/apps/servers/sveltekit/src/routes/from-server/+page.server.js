import { dehydrate, QueryClient } from '@freshet/svelte-query'
import { tasksQuery } from '../../lib/tasks'

export async function load({ fetch }) {
  const client = new QueryClient()
  await client.prefetchQuery(tasksQuery(fetch))
  return { state: dehydrate(client) }
}
