import { MutationObserver, parseState, QueryClient } from '@freshet/query-core'
import { queriesOver, type Note } from './queries'

const noteAt = async (path: string): Promise<Note> => ({
  text: await (await fetch(path)).text(),
  written: new Date(),
})

/** A client that things have happened to between the server's render and hydration. */
export function prepare() {
  const queries = queriesOver((name) => noteAt(`/load/${name}`))
  const client = new QueryClient()
  client.setQueryData(queries.early.queryKey, { text: 'early', written: new Date(0) })
  void client.prefetchQuery({ queryKey: ['endless'], queryFn: () => new Promise(() => {}) })
  void new MutationObserver(client, {
    durable: true,
    mutationFn: () => new Promise(() => {}),
  }).mutate()
  for (const row of document.querySelectorAll('p')) Object.assign(row, { isServers: true })
  return { client, queries, root: document.getElementById('root')! }
}

/** The page's state. A framework's router would bring a pending query's promise in its own stream. */
export function sentState() {
  const state = parseState(document.getElementById('state')?.textContent)
  for (const entry of state.queries) {
    if (entry.state.status === 'pending') entry.promise = noteAt('/streamed')
  }
  return state
}
