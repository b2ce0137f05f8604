import type { QueryClient } from '../client/queryClient'
import { OutboxObserver, type OutboxResult } from '../features/outbox/outboxObserver'
import type { WithRequired } from '../runtime/typeOperators'
import type { Source } from './source'

/** For bindings: the durable writes that are pending or have failed. A server's render shows none. */
export function outboxSource(
  client: QueryClient,
): WithRequired<Source<unknown, OutboxResult>, 'getServerRenderedResult'> {
  const observer = new OutboxObserver(client)
  const { resume } = observer
  const empty: OutboxResult = { status: 'idle', error: null, pending: [], failed: [], resume }
  return {
    actions: ['resume'],
    subscribe: observer.subscribe,
    setOptions() {},
    getCurrentResult: () => observer.getCurrentResult(),
    getServerRenderedResult: () => empty,
  }
}
