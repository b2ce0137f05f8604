import type { DefineSetupFnComponent } from 'vue'
import { mountDevtools } from './production'
import type { DevtoolsProps } from './shell/options'
import { createDevtools } from './wrappers/vue'

/** Shows the devtools for the provider's client, in production builds too. */
export const QueryDevtools: DefineSetupFnComponent<DevtoolsProps> =
  /* @__PURE__ */ createDevtools(mountDevtools)

export { QueryDevtools as VueQueryDevtools, type DevtoolsProps }
