import 'server-only'
import { QueryCache, QueryClient } from '@freshet/react-query'

/** Each server component makes its own, and so sends the browser only its own queries. */
export function createServerClient(): QueryClient {
  return new QueryClient({
    // The browser is only told that a query failed, so the cause is logged here.
    queryCache: new QueryCache({ onError: (error) => console.error(error) }),
    // `httpQuery` retries even on a server, which would hold the response for seconds.
    defaultOptions: { queries: { retry: false } },
  })
}
