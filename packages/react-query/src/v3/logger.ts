import {
  isCancelledError,
  type MutationCacheNotifyEvent,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@freshet/query-core'

/** What `setLogger` takes. */
export interface Logger {
  log: (...args: any[]) => void
  warn: (...args: any[]) => void
  error: (...args: any[]) => void
}

let logger: Logger | undefined

/** Has `logger.error` told of each query and mutation that fails. By default they are not logged. */
export function setLogger(next: Logger): void {
  logger = next
}

export function logFailures(client: QueryClient): void {
  function log(event: QueryCacheNotifyEvent | MutationCacheNotifyEvent): void {
    if (event.type !== 'updated' || event.action.type !== 'error') return
    if (!isCancelledError(event.action.error)) logger?.error(event.action.error)
  }
  client.getQueryCache().subscribe(log)
  client.getMutationCache().subscribe(log)
}
