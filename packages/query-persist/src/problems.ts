/**
 * - `unavailable`: storage, locks or channels are missing or refused.
 * - `not-stored`, `not-relayed`: one query, write or draft could not be.
 * - `unreadable`: a record is damaged, or from a newer format.
 * - `refused`: a durable write has failed permanently.
 */
export type PersistErrorCode =
  'unavailable' | 'not-stored' | 'not-relayed' | 'unreadable' | 'refused'

/** What `onError` is told. The app carries on in each case. */
export class PersistError extends Error {
  override name = 'PersistError'
  readonly code: PersistErrorCode

  constructor(code: PersistErrorCode, message: string, cause?: unknown) {
    super(cause instanceof Error ? `${message} (${cause.message || cause.name})` : message, {
      cause,
    })
    this.code = code
  }
}

export type Report = (code: PersistErrorCode, message: string, cause?: unknown) => void

export function createReport(onError: (error: PersistError) => void = console.error): Report {
  let hasToldOfUnavailable = false
  return (code, message, cause) => {
    if (code === 'unavailable' && hasToldOfUnavailable) return
    hasToldOfUnavailable ||= code === 'unavailable'
    try {
      onError(new PersistError(code, message, cause))
    } catch (error) {
      console.error(error)
    }
  }
}
