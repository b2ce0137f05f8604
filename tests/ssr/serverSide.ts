import { dehydrate, QueryClient, serializeState } from '@freshet/query-core'
import { queriesOver, type Load } from './queries'

export type Write = (html: string) => void

export async function prefetch(load: Load) {
  const queries = queriesOver(load)
  // An explicit `gcTime` starts timers, which must not keep the request alive.
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: 3_600_000 } } })
  await Promise.all([client.prefetchQuery(queries.fresh), client.prefetchQuery(queries.stale)])
  return { client, queries }
}

export function stateScript(client: QueryClient): string {
  const state = dehydrate(client, {
    shouldDehydrateQuery: ({ queryKey }) => queryKey[0] !== 'early',
  })
  return `<script id="state" type="application/json">${serializeState(state)}</script>`
}

export const CLIENT_SCRIPT = '<script type="module" async src="/client.js"></script>'
