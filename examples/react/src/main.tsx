import { clientConfig, keepBoard, setUpPage } from '@freshet/example-board'
import '@freshet/example-board/board.css'
// The demo is a production build, so it asks for the devtools that stay in those.
import { QueryDevtools } from '@freshet/query-devtools/react/production'
import { QueryClient, QueryClientProvider } from '@freshet/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Board } from './Board'

const client = new QueryClient(clientConfig)
keepBoard(client)
setUpPage()

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <QueryDevtools />
      <Board />
    </QueryClientProvider>
  </StrictMode>,
)
