import { useIsFetching, useIsMutating } from '@freshet/react-query'
import { Link } from '@tanstack/react-router'

export function Header() {
  const requests = useIsFetching() + useIsMutating()
  return (
    <header>
      <h1>
        <span>Freshet</span> tasks in TanStack Start
      </h1>
      <nav>
        <Link to="/summary" search>
          Summary
        </Link>
      </nav>
      <p role="status" className={requests ? 'activity busy' : 'activity'}>
        {requests ? 'Syncing' : 'Idle'}
      </p>
    </header>
  )
}
