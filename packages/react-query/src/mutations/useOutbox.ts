import type { OutboxResult, QueryClient } from '@freshet/query-core'
import { outboxSource, type ServerRendering } from '@freshet/query-core/internal'
import { useMemo } from '../react'
import { useClient } from '../context/QueryClientProvider'
import { useStore } from '../useStore'

/**
 * Gives the durable writes that are pending, and the writes that have failed and are kept.
 *
 * @example
 * const { status, pending, failed, resume } = useOutbox()
 */
export function useOutbox(queryClient?: QueryClient): OutboxResult {
  const client = useClient(queryClient)
  const outbox = useMemo(() => trackedOutbox(client), [client])
  return useStore(outbox, outbox.read, outbox.readServerRendered)
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && !value.length

/** The server's empty lists are not the browser's, which is no reason to render after hydration. */
const isSame = (a: unknown, b: unknown): boolean => a === b || (isEmptyList(a) && isEmptyList(b))

/** Gives the same object until a field that was read has changed. Its other fields stay up to date. */
function trackedOutbox(client: QueryClient) {
  const source = outboxSource(client)
  const fieldsRead = new Set<keyof OutboxResult>()
  let shown: { result: OutboxResult; view: OutboxResult } | undefined

  function show(result: OutboxResult): OutboxResult {
    const last = shown
    if (last && [...fieldsRead].every((field) => isSame(last.result[field], result[field]))) {
      last.result = result
      return last.view
    }
    const next = (shown = { result, view: { ...result } })
    for (const field of Object.keys(result) as Array<keyof OutboxResult>) {
      const get = (): unknown => (fieldsRead.add(field), next.result[field])
      Object.defineProperty(next.view, field, { get })
    }
    return next.view
  }

  return {
    subscribe: source.subscribe,
    read: () => show(source.getCurrentResult()),
    readServerRendered: (render: ServerRendering) => show(source.getServerRenderedResult(render)),
  }
}
