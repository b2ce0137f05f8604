import { QueryErrorBoundary } from '@/components/QueryErrorBoundary'
import { Summary } from '@/components/Summary'
import { summaryQuery } from '@/queries'
import { createServerClient } from '@/server/queryClient'
import { readSummary } from '@/server/tasks'
import { dehydrate, HydrationBoundary } from '@freshet/react-query'
import { connection } from 'next/server'
import { Suspense, type ReactNode } from 'react'

/** A streamed query: it starts here, and its result follows the page in the same response. */
export default async function BoardLayout({ children }: { children: ReactNode }) {
  // Otherwise `next build` would start the query, as it tries to prerender.
  await connection()

  const client = createServerClient()
  void client.prefetchQuery({ ...summaryQuery, queryFn: ({ signal }) => readSummary(signal) })
  // By default, a query that is still pending would be left out.
  const state = dehydrate(client, { shouldDehydrateQuery: () => true })

  return (
    <>
      {children}
      <aside className="panel" aria-label="Summary">
        <HydrationBoundary state={state}>
          <QueryErrorBoundary message="The summary could not be loaded.">
            <Suspense fallback={<SummaryFallback />}>
              <Summary />
            </Suspense>
          </QueryErrorBoundary>
        </HydrationBoundary>
      </aside>
    </>
  )
}

// React needs a script to put streamed HTML in its place. Without one, this is what stays.
function SummaryFallback() {
  return (
    <div className="hint">
      <p>Summing up…</p>
      <noscript>
        With JavaScript off, <a href="/summary">open the summary</a>.
      </noscript>
    </div>
  )
}
