import { clientConfig, keepBoard, setUpPage } from '@freshet/example-board'
import '@freshet/example-board/board.css'
// The demo is a production build, so it asks for the devtools that stay in those.
import { QueryDevtools } from '@freshet/query-devtools/solid/production'
import { QueryClient, QueryClientProvider } from '@freshet/solid-query'
import { render } from 'solid-js/web'
import { Board } from './Board'

const client = new QueryClient(clientConfig)
keepBoard(client)
setUpPage()

render(
  () => (
    <QueryClientProvider client={client}>
      <QueryDevtools />
      <Board />
    </QueryClientProvider>
  ),
  document.getElementById('app')!,
)
