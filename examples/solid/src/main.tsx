import { clientConfig, keepBoard } from '@freshet/example-board'
import '@freshet/example-board/board.css'
import { QueryClient, QueryClientProvider } from '@freshet/solid-query'
import { render } from 'solid-js/web'
import { Board } from './Board'

const client = new QueryClient(clientConfig)
keepBoard(client)

render(
  () => (
    <QueryClientProvider client={client}>
      <Board />
    </QueryClientProvider>
  ),
  document.getElementById('app')!,
)
