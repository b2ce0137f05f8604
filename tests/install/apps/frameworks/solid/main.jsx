import { QueryClient, QueryClientProvider, useQuery } from '@freshet/solid-query'
import { render } from 'solid-js/web'
import { tasksQuery } from '../tasks.js'

function Tasks() {
  const tasks = useQuery(() => tasksQuery)
  return <p>{tasks.isPending ? 'Loading' : tasks.data.join()}</p>
}

const App = () => (
  <QueryClientProvider client={new QueryClient()}>
    <Tasks />
  </QueryClientProvider>
)

render(App, document.querySelector('main'))
