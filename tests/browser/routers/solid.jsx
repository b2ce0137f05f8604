import { QueryClient, QueryClientProvider, useQuery } from '@freshet/solid-query'
import { A, Route, Router, useIsRouting, useParams } from '@solidjs/router'
import { ErrorBoundary, For, Suspense } from 'solid-js'
import { render } from 'solid-js/web'
import { clientConfig, LINKS, summaryQuery, taskQuery } from './api'

function Home() {
  const summary = useQuery(() => summaryQuery)
  return <p>Home: {summary.data}</p>
}

function Task() {
  const params = useParams()
  const task = useQuery(() => ({ ...taskQuery(() => params.id), throwOnError: true }))
  return (
    <p>
      Task {params.id}: {task.data}
    </p>
  )
}

function Layout(props) {
  const isRouting = useIsRouting()
  return (
    <>
      <nav>
        <For each={LINKS}>{({ name, path }) => <A href={path}>{name}</A>}</For>
      </nav>
      <main aria-busy={isRouting()}>
        <ErrorBoundary fallback={(error) => error.message}>
          <Suspense fallback="Loading">{props.children}</Suspense>
        </ErrorBoundary>
      </main>
    </>
  )
}

const client = new QueryClient(clientConfig)
render(
  () => (
    <QueryClientProvider client={client}>
      <Router root={Layout}>
        <Route path="/" component={Home} />
        <Route path="/tasks/:id" component={Task} />
      </Router>
    </QueryClientProvider>
  ),
  document.body,
)
