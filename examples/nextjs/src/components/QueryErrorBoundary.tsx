'use client'

import { useQueryErrorResetBoundary } from '@freshet/react-query'
import { catchError, type ErrorInfo } from 'next/error'

export function LoadFailure({ message, onRetry }: { message: string; onRetry: () => void }) {
  const queryErrors = useQueryErrorResetBoundary()

  function tryAgain() {
    // Otherwise a query that has failed would throw its old error instead of fetching.
    queryErrors.reset()
    onRetry()
  }

  return (
    <p className="problem" role="alert">
      {message} <button onClick={tryAgain}>Try again</button>
    </p>
  )
}

/** Keeps a failed query's error to one part of the page. */
export const QueryErrorBoundary = catchError(
  ({ message }: { message: string }, { reset }: ErrorInfo) => (
    <LoadFailure message={message} onRetry={reset} />
  ),
)
