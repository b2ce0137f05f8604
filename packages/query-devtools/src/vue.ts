import { mountDevtools } from './index'
import type { DevtoolsProps } from './shell/options'
import { createDevtools, type DevtoolsComponent } from './wrappers/vue'

/**
 * Shows the devtools for the provider's client. On a server and in a production build it does nothing.
 *
 * @example
 * <QueryDevtools initial-is-open />
 */
export const QueryDevtools: DevtoolsComponent = /* @__PURE__ */ createDevtools(mountDevtools)

export { QueryDevtools as VueQueryDevtools, type DevtoolsProps }
