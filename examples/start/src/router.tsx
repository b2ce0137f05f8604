import { QueryClient } from '@freshet/react-query'
import { createRouter, parseSearchWith, stringifySearchWith } from '@tanstack/react-router'
import { setupRouterSsrQueryIntegration } from '@tanstack/react-router-ssr-query'
import { NotFound, RouteError } from './components/RouteStates'
import { routeTree } from './routeTree.gen'

/** Start calls this once in the browser, and once per request on the server. */
export function getRouter() {
  const queryClient = new QueryClient({
    defaultOptions: {
      // Above 0, or the browser would at once fetch again what the server has just sent.
      queries: { staleTime: 30_000 },
      // Safe only because every query goes through the middleware, whose errors are fit to show.
      dehydrate: { shouldRedactErrors: () => false },
      // A streamed query that fails is tried again by the browser, behind its fallback.
      hydrate: { queries: { retry: 1 } },
    },
  })
  const router = createRouter({
    routeTree,
    context: { queryClient },
    defaultPreload: 'intent',
    // Every hover runs the loader, and the query's own cache decides whether to fetch.
    defaultPreloadStaleTime: 0,
    // By default values are read as JSON, which would turn a search for "1.10" into 1.1.
    parseSearch: parseSearchWith((text) => text),
    stringifySearch: stringifySearchWith(String),
    defaultErrorComponent: RouteError,
    defaultNotFoundComponent: NotFound,
  })
  // Provides the client, and sends the server's queries to the browser, pending ones included.
  setupRouterSsrQueryIntegration({ router, queryClient })
  return router
}
