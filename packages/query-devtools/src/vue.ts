import type { DefineSetupFnComponent } from 'vue'
import { mountDevtools } from './index'
import type { DevtoolsProps } from './shell/options'
import { createDevtools } from './wrappers/vue'

/**
 * Shows the devtools for the provider's client. On a server and in a production build it does nothing.
 *
 * @example
 * <QueryDevtools initial-is-open />
 */
export const QueryDevtools: DefineSetupFnComponent<DevtoolsProps> =
  /* @__PURE__ */ createDevtools(mountDevtools)

export { QueryDevtools as VueQueryDevtools, type DevtoolsProps }
