// The core, with the devtools mounted and closed on every client.
import * as core from '@freshet/query-core'
import { mountDevtools } from '@freshet/query-devtools/production'

export * from '@freshet/query-core'

export class QueryClient extends core.QueryClient {
  #unmount = mountDevtools(this)

  /** Every case ends with this. */
  clear() {
    this.#unmount()
    super.clear()
  }
}
