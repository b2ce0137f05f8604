import { useQueryErrorResetBoundary } from '@freshet/react-query'
import { Link, useRouter, type ErrorComponentProps } from '@tanstack/react-router'

export function RouteError({ error }: ErrorComponentProps) {
  const router = useRouter()
  const queryErrors = useQueryErrorResetBoundary()

  function tryAgain() {
    // The first lets a failed query fetch again, and the second runs the loaders.
    queryErrors.reset()
    void router.invalidate()
  }

  return (
    <div>
      <p className="problem" role="alert">
        {error instanceof Error ? error.message : 'Something went wrong.'}
        <button onClick={tryAgain}>Try again</button>
      </p>
    </div>
  )
}

export function NotFound() {
  return (
    <p className="hint">
      There is no such page. <Link to="/">See the tasks.</Link>
    </p>
  )
}
