import { TaskList } from '@/components/TaskList'
import { tasksQuery } from '@/queries'
import { createServerClient } from '@/server/queryClient'
import { listTasks } from '@/server/tasks'
import { dehydrate, HydrationBoundary } from '@freshet/react-query'

interface Props {
  searchParams: Promise<{ search?: string | string[] }>
}

/** An awaited query: the page waits for it, and its HTML holds the tasks. */
export default async function TasksPage({ searchParams }: Props) {
  const search = String((await searchParams).search ?? '')

  const client = createServerClient()
  // Unlike `prefetchQuery`, this throws when it fails, which shows error.tsx.
  await client.fetchQuery({
    ...tasksQuery(search),
    queryFn: ({ signal }) => listTasks(search, signal),
  })

  return (
    <HydrationBoundary state={dehydrate(client)}>
      <TaskList search={search} />
    </HydrationBoundary>
  )
}
