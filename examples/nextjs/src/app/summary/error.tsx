'use client'

import { LoadFailure } from '@/components/QueryErrorBoundary'

export default function SummaryError({ retry }: { retry: () => void }) {
  return (
    <section className="panel" aria-label="Summary">
      <LoadFailure message="The summary could not be loaded." onRetry={retry} />
    </section>
  )
}
