import { QueryClient as FreshetClient } from '@freshet/query-core'
import {
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
  useIsFetching,
  useMutation,
  useMutationState,
  useQueries,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/preact-query'
import { render } from 'preact'
import { Suspense } from 'preact/compat'
import { addNote, countQuery, idsUpTo, noteQuery, pagesQuery } from './api'

const client = new QueryClient()

function App() {
  const { data: count } = useSuspenseQuery(countQuery)
  const { error } = useQuery(noteQuery(99))
  const queries = idsUpTo(count).map(noteQuery)
  const notes = useQueries({ queries })
  const combined = useQueries({
    queries,
    combine: (results) => results.map(({ data }) => data).join(),
  })
  const pages = useInfiniteQuery(pagesQuery)
  const add = useMutation({
    mutationFn: addNote,
    onSuccess: () => client.invalidateQueries(countQuery),
  })
  const fetching = useIsFetching()
  const writes = useMutationState({ select: ({ state }) => state.status })

  return (
    <>
      <p id="core">{String(client instanceof FreshetClient)}</p>
      <p id="count">{count.toFixed()}</p>
      <p id="error">{error?.message}</p>
      <p id="listed">{notes.map(({ data }) => data).join(' ')}</p>
      <p id="combined">{combined}</p>
      <p id="pages">{pages.data?.pages.join()}</p>
      <p id="activity">
        {fetching} {writes.join()}
      </p>
      <button onClick={() => pages.fetchNextPage()}>More</button>
      <button onClick={() => add.mutate()}>Add</button>
    </>
  )
}

render(
  <QueryClientProvider client={client}>
    <Suspense fallback="Loading">
      <App />
    </Suspense>
  </QueryClientProvider>,
  document.querySelector('main')!,
)
