import type { OutboxWrite } from '@freshet/query-core'

/**
 * - `unavailable`: storage, locks or channels are missing or refused.
 * - `not-stored`, `not-relayed`: one query, write or draft could not be.
 * - `unreadable`: a record is damaged, or from a newer format.
 * - `refused`: a durable write has failed, and is kept.
 * - `blocked`: writes wait for the app, to sign in or to register a function.
 * - `stuck`: a write has not got through for half a minute, and is still being tried.
 */
export type PersistErrorCode =
  'unavailable' | 'not-stored' | 'not-relayed' | 'unreadable' | 'refused' | 'blocked' | 'stuck'

/** What `onError` is told. The app carries on in each case. */
export class PersistError extends Error {
  override name = 'PersistError'
  readonly code: PersistErrorCode
  /** The write that it is about, if any. */
  readonly write: OutboxWrite | undefined

  constructor(code: PersistErrorCode, message: string, cause?: unknown, write?: OutboxWrite) {
    super(cause instanceof Error ? `${message} (${cause.message || cause.name})` : message, {
      cause,
    })
    this.code = code
    this.write = write
  }
}

export type Report = (...problem: ConstructorParameters<typeof PersistError>) => void

export function createReport(onError: (error: PersistError) => void = console.error): Report {
  const toldAsUnavailable = new Set<string>()
  return (code, message, cause, write) => {
    if (code === 'unavailable' && toldAsUnavailable.has(message)) return
    if (code === 'unavailable') toldAsUnavailable.add(message)
    try {
      onError(new PersistError(code, message, cause, write))
    } catch (error) {
      console.error(error)
    }
  }
}
