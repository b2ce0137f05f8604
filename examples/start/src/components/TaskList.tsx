import { countLabel } from '@freshet/example-board'
import { useSuspenseQuery } from '@freshet/react-query'
import { Link } from '@tanstack/react-router'
import { tasksQuery } from '../queries'
import { PAGE_SIZES, type Listing } from '../schemas'
import { SearchForm } from './SearchForm'

export function TaskList({ listing }: { listing: Listing }) {
  const { tasks, total, nextCursor } = useSuspenseQuery(tasksQuery(listing)).data

  return (
    <section className="panel" aria-label="Tasks">
      <SearchForm listing={listing} />
      <div className="tasks">
        {tasks.length === 0 && <p className="hint">No task matches.</p>}
        <ul>
          {tasks.map(({ id, title, priority, done }) => (
            <li key={id} className={done ? 'task done' : 'task'}>
              <Link to="/tasks/$id" params={{ id }} search={listing} className="title">
                {title}
              </Link>
              <span className={`priority ${priority}`}>{priority}</span>
            </li>
          ))}
        </ul>
      </div>
      <div className="bar pager">
        <span className="count">{countLabel(total)}</span>
        <nav aria-label="Pages">
          {PAGE_SIZES.map((limit) => (
            <Link key={limit} to="." search={{ ...listing, limit }} activeOptions={{ exact: true }}>
              {limit}
            </Link>
          ))}
          {listing.cursor && (
            <Link to="." search={{ ...listing, cursor: undefined }} activeOptions={{ exact: true }}>
              Newest
            </Link>
          )}
          {nextCursor && (
            <Link to="." search={{ ...listing, cursor: nextCursor }}>
              Older
            </Link>
          )}
        </nav>
      </div>
    </section>
  )
}
