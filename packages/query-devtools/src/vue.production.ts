import { mountDevtools } from './production'
import type { DevtoolsProps } from './shell/options'
import { createDevtools, type DevtoolsComponent } from './wrappers/vue'

/** Shows the devtools for the provider's client, in production builds too. */
export const QueryDevtools: DevtoolsComponent = /* @__PURE__ */ createDevtools(mountDevtools)

export { QueryDevtools as VueQueryDevtools, type DevtoolsProps }
