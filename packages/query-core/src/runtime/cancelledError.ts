/** What cancelling a fetch leaves behind. */
export interface CancelOptions {
  /** Go back to the state before the fetch, instead of recording an error. */
  revert?: boolean
  /** Record nothing, as another fetch is about to take over. */
  silent?: boolean
}

/** What those who wait for a cancelled fetch are rejected with. */
export class CancelledError extends Error implements CancelOptions {
  revert?: boolean
  silent?: boolean

  constructor({ revert, silent }: CancelOptions = {}) {
    super('CancelledError')
    this.revert = revert
    this.silent = silent
  }
}

/** The same as `value instanceof CancelledError`. */
export function isCancelledError(value: unknown): value is CancelledError {
  return value instanceof CancelledError
}
