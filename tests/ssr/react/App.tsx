import {
  HydrationBoundary,
  QueryClientProvider,
  useIsFetching,
  useOutbox,
  useQueries,
  useQuery,
  useSuspenseQuery,
  type DehydratedState,
  type QueryClient,
} from '@freshet/react-query'
import { Suspense } from 'react'
import { rowText, type Queries } from '../queries'

function Row({ name, result }: { name: string; result: Parameters<typeof rowText>[1] }) {
  const text = rowText(name, result)
  return <p id={name}>{text.startsWith('success') ? <b>{text}</b> : <i>{text}</i>}</p>
}

const Slow = ({ slow }: Queries) => <Row name="slow" result={useSuspenseQuery(slow)} />

const Page = (queries: Queries) => (
  <>
    <Row name="fresh" result={useQuery(queries.fresh)} />
    <Row name="stale" result={useQuery(queries.stale)} />
    <Row name="early" result={useQueries({ queries: [queries.early] })[0]} />
    <Row name="fetching" result={useIsFetching()} />
    <Row name="outbox" result={useOutbox().pending.length} />
    <Suspense>
      <Slow {...queries} />
    </Suspense>
  </>
)

export const App = (props: { client: QueryClient; queries: Queries; state?: DehydratedState }) => (
  <QueryClientProvider client={props.client}>
    <HydrationBoundary state={props.state}>
      <Page {...props.queries} />
    </HydrationBoundary>
  </QueryClientProvider>
)
