import { Summary } from '@/components/Summary'
import { summaryQuery } from '@/queries'
import { createServerClient } from '@/server/queryClient'
import { readSummary } from '@/server/tasks'
import { dehydrate, HydrationBoundary } from '@freshet/react-query'
import Link from 'next/link'
import { connection } from 'next/server'

/** The query that the board streams, awaited. Its component is the same either way. */
export default async function SummaryPage() {
  await connection()
  const client = createServerClient()
  await client.fetchQuery({ ...summaryQuery, queryFn: ({ signal }) => readSummary(signal) })

  return (
    <section className="panel" aria-label="Summary">
      <HydrationBoundary state={dehydrate(client)}>
        <Summary />
      </HydrationBoundary>
      <p className="more">
        <Link href="/">Back to the tasks</Link>
      </p>
    </section>
  )
}
