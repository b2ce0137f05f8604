'use client'

import { mountDevtools } from './index'
import type { DevtoolsProps } from './shell/options'
import { createDevtools } from './wrappers/react'

/**
 * Shows the devtools for the provider's client. On a server and in a production build it does nothing.
 *
 * @example
 * <QueryDevtools initialIsOpen />
 */
export const QueryDevtools: (props: DevtoolsProps) => null =
  /* @__PURE__ */ createDevtools(mountDevtools)

export { QueryDevtools as ReactQueryDevtools, type DevtoolsProps }
