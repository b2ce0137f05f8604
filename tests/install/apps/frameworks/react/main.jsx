import { QueryClient, QueryClientProvider, useQuery } from '@freshet/react-query'
import { createRoot } from 'react-dom/client'
import { tasksQuery } from '../tasks.js'

const Tasks = () => <p>{useQuery(tasksQuery).data?.join() ?? 'Loading'}</p>

createRoot(document.querySelector('main')).render(
  <QueryClientProvider client={new QueryClient()}>
    <Tasks />
  </QueryClientProvider>,
)
