// The only import of ours: it shares its context with the `@tanstack` name, or no page would work.
import { QueryClientProvider } from '@freshet/react-query'
import { QueryClient } from '@tanstack/react-query'
import { StrictMode, Suspense, type FC } from 'react'
import { createRoot } from 'react-dom/client'
import { Devtools } from './devtools'
import { OpenApi } from './openApi'
import { Persisted } from './persisted'
import { TrpcHooks } from './trpcHooks'
import { TrpcOptions } from './trpcOptions'

const pages: Record<string, FC> = { Devtools, OpenApi, Persisted, TrpcHooks, TrpcOptions }
const Page = pages[location.search.slice(1)]
const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <Suspense>
        <Page />
      </Suspense>
    </QueryClientProvider>
  </StrictMode>,
)
