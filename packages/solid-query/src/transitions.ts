// While a transition waits, a signal has one value for the old screen and another for the new. A
// primitive has one observer, which follows the new screen's options.
import { callGuarded, type Cell } from '@freshet/query-core/internal'
import * as solid from 'solid-js'
import { api } from './solidExports'
import { createValue, isServerRender, isVersion1 } from './versions'

/** Runs `change` in Solid 1.9's waiting transition: at once from inside it, or else in a microtask. */
export function joinTransition(change: () => void): void {
  void solid.runWithOwner(null, () => api('startTransition')(() => callGuarded(change)))
}

/** Tells the old screen what a waiting transition has changed of one primitive. */
export class OptionsTransition {
  /** `result` stays the same object for as long as new options leave the result as it is. */
  #latest: { result?: object } | undefined
  readonly #seen = createValue<{ result?: object }>()

  /** Whether this is the old screen, and the primitive's options are those of the new. */
  get hasOptions(): boolean {
    return solid.untrack(this.#seen[0]) !== this.#latest
  }

  /** Whether its result belongs to the new screen too. */
  get hasResult(): boolean {
    return solid.untrack(this.#seen[0])?.result !== this.#latest?.result
  }

  /** Solid 1.9 would update a new component outside the transition that made it, with old props. */
  noteCreation(): void {
    if (isVersion1()) this.noteOptions(true)
  }

  noteOptions(changedResult: boolean): void {
    this.#latest = { result: changedResult ? {} : this.#latest?.result }
    this.#seen[1](this.#latest)
  }

  /** Makes `change` for the new screen alone. Solid 2 does so for any signal that it holds back. */
  run(change: () => void): void {
    if (isVersion1()) joinTransition(change)
    else callGuarded(change)
  }

  /** Calls `read` with the new screen's state. */
  async read<T>(read: () => T): Promise<T> {
    if (isVersion1())
      return new Promise((resolve) => joinTransition(() => resolve((async () => read())())))
    return api('latest')(read)
  }

  /** A variable that the old screen goes on reading as it was. */
  readonly createCell = <T>(latest: T): Cell<T> => {
    const isServer = isServerRender()
    const [get, set] = createValue({ value: latest })
    return {
      // Solid 2 shows no write until it flushes, but a result is up to date at once.
      get: () =>
        isServer || !(isVersion1() || this.hasResult) ? latest : solid.untrack(get)!.value,
      set: (value) => set({ value: (latest = value) }),
    }
  }
}
