'use client'

import { mountDevtools } from './production'
import type { DevtoolsProps } from './shell/options'
import { createDevtools } from './wrappers/react'

/** Shows the devtools for the provider's client, in production builds too. */
export const QueryDevtools: (props: DevtoolsProps) => null =
  /* @__PURE__ */ createDevtools(mountDevtools)

export { QueryDevtools as ReactQueryDevtools, type DevtoolsProps }
