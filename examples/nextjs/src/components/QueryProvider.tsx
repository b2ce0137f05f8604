'use client'

// `/production` keeps the devtools in this demo's production build. An app would leave it off.
import { ReactQueryDevtools } from '@freshet/query-devtools/react/production'
import { isServer, QueryClient, QueryClientProvider } from '@freshet/react-query'
import type { ReactNode } from 'react'

function createClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // Above 0, or the browser would at once fetch again what the server has just sent.
        staleTime: 30_000,
        retry: isServer ? false : 1,
      },
    },
  })
}

// Not in component state, which React discards when a first render suspends.
const browserClient = isServer ? undefined : createClient()

export function QueryProvider({ children }: { children: ReactNode }) {
  // On the server each render has a client of its own, so that no request sees another's data.
  const client = browserClient ?? createClient()
  return (
    <QueryClientProvider client={client}>
      <ReactQueryDevtools />
      {children}
    </QueryClientProvider>
  )
}
