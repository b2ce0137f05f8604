import type { QueryClient } from '@freshet/query-core'

export const CHOICES = {
  buttonPosition: ['bottom-right', 'bottom-left', 'top-right', 'top-left'],
  position: ['bottom', 'top', 'left', 'right'],
  theme: ['system', 'light', 'dark'],
} as const

/** What a user chooses in the panel is remembered, and takes the place of these. */
export interface DevtoolsOptions {
  /** Whether the panel starts open. The default is false. */
  initialIsOpen?: boolean
  /** The corner of the button that opens the panel. The default is `'bottom-right'`. */
  buttonPosition?: 'bottom-right' | 'bottom-left' | 'top-right' | 'top-left'
  /** The edge that the panel is docked to. The default is `'bottom'`. */
  position?: 'bottom' | 'top' | 'left' | 'right'
  /** The default is `'system'`. */
  theme?: 'system' | 'light' | 'dark'
}

/** The props of the devtools' component. */
export interface DevtoolsProps extends DevtoolsOptions {
  /** The client to inspect. The default is the provider's. */
  client?: QueryClient
}

export type MountDevtools = (client: QueryClient, options?: DevtoolsOptions) => () => void

export function assertArguments(client: QueryClient, options: DevtoolsOptions): void {
  if (!client?.getQueryCache) {
    throw new TypeError('The devtools need a QueryClient. Write mountDevtools(client).')
  }
  for (const [name, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const given = options[name as keyof typeof CHOICES]
    if (given !== undefined && !choices.includes(given)) {
      throw new TypeError(
        `The devtools have no ${name} "${String(given)}". Use one of: ${choices.join(', ')}.`,
      )
    }
  }
}
