import { api, TablePageSchema, Tasks } from '@freshet/example-board'
import { usePagination } from '@freshet/react-query'
import { Problem } from './Problem'

export function TaskTable() {
  const { data, error, isPlaceholderData, pageId, pages, hasPage, fetchPage, refetch } =
    usePagination({
      queryKey: ['/tasks/pages'],
      queryFn: ({ pageId, signal }) =>
        api.request(`/tasks/pages/${pageId}`, { signal, schema: TablePageSchema }),
      getPageCount: (page) => page.pageCount,
      prefetchNextPage: true,
      entities: Tasks.list({ path: 'tasks' }),
    })
  const turns = { First: 1, Previous: pageId - 1, Next: pageId + 1, Last: pages.length }

  return (
    <section className="panel" aria-label="All tasks">
      <Problem error={error} onRetry={() => refetch()} />
      <div className="tasks" aria-busy={isPlaceholderData}>
        <table>
          <thead>
            <tr>
              <th>No.</th>
              <th>Title</th>
              <th>Priority</th>
              <th>State</th>
            </tr>
          </thead>
          <tbody>
            {data?.tasks.map(({ id, title, priority, done }) => (
              <tr key={id}>
                <td>{id}</td>
                <td>{title}</td>
                <td>{priority}</td>
                <td>{done ? 'done' : 'open'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="bar pager">
        <span className="count">
          Page {pageId.toLocaleString('en')} of {pages.length.toLocaleString('en')}
        </span>
        {Object.entries(turns).map(([label, target]) => (
          <button
            key={label}
            disabled={target === pageId || !hasPage(target)}
            onClick={() => fetchPage(target)}
          >
            {label}
          </button>
        ))}
      </div>
    </section>
  )
}
