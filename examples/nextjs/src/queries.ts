// The browser reads through route handlers, as Server Actions would queue one behind another.
// A server component takes the same options, and swaps `queryFn` for a direct call.
import type { TaskPage } from '@freshet/example-board/model'
import { httpQuery, queryOptions } from '@freshet/react-query'

export const MAX_SEARCH_LENGTH = 200

export const tasksQuery = (search: string) =>
  queryOptions({
    ...httpQuery<TaskPage>(`/api/tasks?${new URLSearchParams({ search })}`),
    queryKey: ['tasks', search],
  })

export const summaryQuery = queryOptions({
  ...httpQuery<string>('/api/summary'),
  queryKey: ['summary'],
})
