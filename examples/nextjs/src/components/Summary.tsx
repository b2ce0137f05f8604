'use client'

import { summaryQuery } from '@/queries'
import { useSuspenseQuery } from '@freshet/react-query'

export function Summary() {
  const { data, isFetching } = useSuspenseQuery(summaryQuery)
  return (
    <div className="editor">
      <h2>Summary</h2>
      <p className="summary" aria-busy={isFetching}>
        {data}
      </p>
    </div>
  )
}
