import {
  QueryClientProvider,
  useIsFetching,
  useOutbox,
  useQueries,
  useQuery,
} from '@freshet/solid-query'
import * as solid from 'solid-js'
import { Show } from 'solid-js'
import { rowText } from '../queries'

const Boundary = solid['Loading'.toString()] ?? solid['Suspense'.toString()]

function Row(props) {
  const text = () => rowText(props.name, props.result)
  return (
    <p id={props.name}>
      <Show when={text().startsWith('success')} fallback={<i>{text()}</i>}>
        <b>{text()}</b>
      </Show>
    </p>
  )
}

function Page(props) {
  const fresh = useQuery(() => props.queries.fresh)
  const stale = useQuery(() => props.queries.stale)
  const slow = useQuery(() => props.queries.slow)
  const list = useQueries(() => ({ queries: [props.queries.early] }))
  const fetching = useIsFetching()
  const outbox = useOutbox()
  function Inside() {
    const inside = useQuery(() => props.queries.slow)
    const next = useQuery(() => ({ ...props.queries.next, enabled: !!inside.data }))
    return (
      <>
        <Row name="inside" result={inside} />
        <Row name="next" result={next} />
      </>
    )
  }
  function BrowserOnly() {
    const own = useQuery(() => ({ ...props.queries.own, enabled: typeof window !== 'undefined' }))
    return <span id="own">{own.data?.text}</span>
  }
  return (
    <>
      <div>
        <Boundary>
          <BrowserOnly />
        </Boundary>
      </div>
      <Row name="fresh" result={fresh} />
      <Row name="stale" result={stale} />
      <Row name="early" result={list[0]} />
      <Row name="fetching" result={fetching()} />
      <Row name="outbox" result={outbox.pending.length} />
      <Boundary>
        <Row name="slow" result={slow} />
      </Boundary>
      <Boundary>
        <Inside />
      </Boundary>
    </>
  )
}

export const App = (props) => (
  <QueryClientProvider client={props.client}>
    <Page queries={props.queries} />
  </QueryClientProvider>
)
