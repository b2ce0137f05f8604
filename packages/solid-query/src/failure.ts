import { createValue } from './versions'

/** An error that `throwOnError` wants at a boundary. */
export interface Failure {
  set(failure: { error: unknown } | undefined): void
  /** Throws the error, if there is one. The running computation runs again when that changes. */
  rethrow(): void
}

export function createFailure(): Failure {
  const [get, set] = createValue<{ error: unknown }>()
  return {
    set,
    rethrow() {
      const failure = get()
      if (failure) throw failure.error
    },
  }
}
