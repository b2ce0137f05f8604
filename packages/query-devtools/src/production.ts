import type { QueryClient } from '@freshet/query-core'
import { launch } from './shell/launch'
import type { DevtoolsOptions } from './shell/options'

export type { DevtoolsOptions }

/** The main entry's `mountDevtools`, kept in production builds. The panel still loads on demand. */
export function mountDevtools(client: QueryClient, options?: DevtoolsOptions): () => void {
  return launch(client, options, () => import('./panel'))
}
