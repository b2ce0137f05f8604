import { api } from '@freshet/example-board'
import { streamedQuery, useQuery } from '@freshet/react-query'
import { Problem } from './Problem'

const summaryQuery = {
  queryKey: ['summary'],
  queryFn: streamedQuery({
    streamFn: ({ signal }) => api.stream('/tasks/summary', { signal }),
    reducer: (text, words) => text + words,
    initialValue: '',
  }),
  gcTime: 0,
  cacheMode: 'volatile' as const,
}

export function Summary() {
  const { data, error, isFetching, refetch } = useQuery(summaryQuery)
  return (
    <aside className="panel" aria-label="Summary">
      <Problem error={error} onRetry={() => refetch()} />
      <div className="editor">
        <h2>Summary</h2>
        <p className="summary" aria-busy={isFetching}>
          {data}
        </p>
      </div>
    </aside>
  )
}
