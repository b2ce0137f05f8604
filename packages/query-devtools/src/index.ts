import type { QueryClient } from '@freshet/query-core'
import { launch } from './shell/launch'
import type { DevtoolsOptions } from './shell/options'

export type { DevtoolsOptions }

/**
 * Adds the devtools' button to the page, starts recording, and returns the function that undoes
 * both. The panel loads when it is first opened. On a server and in a production build it does
 * nothing: `@freshet/query-devtools/production` has the one that stays.
 *
 * @example
 * const unmount = mountDevtools(client, { initialIsOpen: true })
 */
export function mountDevtools(client: QueryClient, options?: DevtoolsOptions): () => void {
  let start: (() => () => void) | undefined
  try {
    // The `import()` has to be inside the test, or bundlers would still emit the panel.
    if (process.env.NODE_ENV !== 'production') {
      start = () => launch(client, options, () => import('./panel'))
    }
  } catch {
    console.warn(
      '[freshet] With no bundler there is no build mode, so the devtools stay off. Import them from @freshet/query-devtools/production.',
    )
  }
  return start?.() ?? (() => {})
}
