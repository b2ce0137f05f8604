'use client'

import { LoadFailure } from '@/components/QueryErrorBoundary'

/** `retry` runs the server component again, and with it the query. */
export default function TasksError({ retry }: { retry: () => void }) {
  return (
    <section className="panel" aria-label="Tasks">
      <LoadFailure message="The tasks could not be loaded." onRetry={retry} />
    </section>
  )
}
