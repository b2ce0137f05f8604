import { useSuspenseQuery } from '@freshet/react-query'
import { createFileRoute } from '@tanstack/react-router'
import { Suspense } from 'react'
import { summaryQuery } from '../queries'

export const Route = createFileRoute('/_board/summary')({
  // Not awaited, as it is slow: the page goes out first, and the result follows in its response.
  loader: ({ context }) => void context.queryClient.prefetchQuery(summaryQuery),
  component: () => (
    <div className="editor">
      <h2>Summary</h2>
      <Suspense fallback={<Waiting />}>
        <Summary />
      </Suspense>
    </div>
  ),
})

function Summary() {
  const { data } = useSuspenseQuery(summaryQuery)
  return <p className="summary">{data}</p>
}

function Waiting() {
  return (
    <p className="count">
      Summing up… <noscript>This part is streamed, which needs JavaScript.</noscript>
    </p>
  )
}
