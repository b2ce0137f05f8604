import { clientConfig, keepBoard } from '@freshet/example-board'
import '@freshet/example-board/board.css'
import { QueryClient, QueryClientProvider } from '@freshet/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Board } from './Board'

const client = new QueryClient(clientConfig)
keepBoard(client)

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <Board />
    </QueryClientProvider>
  </StrictMode>,
)
