import { timeoutManager, type DehydratedState, type QueryObserverResult } from '@freshet/query-core'
import { dehydrateSettled, hydrateSettled, type LiveResult } from '@freshet/query-core/internal'
import type { SolidOptions } from './options'
import { transfer } from './versions'

type Entry = DehydratedState['queries'][number]

function entryOf({ source, inputs }: LiveResult<any, unknown>): Entry | null {
  const query = source.getQuery!()
  if (query.state.status === 'pending') return null
  const { serializeData, shouldRedactErrors } = inputs.client.getDefaultOptions().dehydrate ?? {}
  return dehydrateSettled(query, serializeData, shouldRedactErrors)
}

/**
 * On a server, sends a query with the page once `load` has ended, and gives the promise of that if
 * the render can wait. In the browser, hydrates the query and calls `onHydrated`.
 */
export function transferQuery(
  live: LiveResult<any, QueryObserverResult>,
  load: Promise<unknown> | undefined,
  onHydrated: () => void,
): Promise<unknown> | undefined {
  const { client, options } = live.inputs
  const { deferStream }: SolidOptions<unknown> = client.defaultQueryOptions(options) as object
  let sending: Promise<Entry | null> | undefined
  const produce = (): Entry | null | Promise<Entry | null> =>
    load ? (sending = load.then(() => entryOf(live))) : entryOf(live)
  // A query that waits for another's data gets its turn when the server renders its component again.
  const hasNews = live.serverRendered?.isServer && (load || !live.result.isPending)
  let isStreamed = false
  transfer<Entry | null>({
    deferStream: deferStream || !load,
    produce: hasNews ? produce : undefined,
    receive(entry) {
      if (entry) hydrateSettled(client, entry)
      live.sync(live.inputs)
      // The markup that waited for the data follows it, and has yet to be hydrated.
      if (isStreamed) timeoutManager.setTimeout(onHydrated, 0)
      else onHydrated()
    },
  })
  isStreamed = true
  return sending
}
