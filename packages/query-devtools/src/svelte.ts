// The types of the components in components/, and their stand-in where nothing compiles Svelte.
import type { Component } from 'svelte'
import type { DevtoolsProps } from './shell/options'

/**
 * Shows the devtools for the provider's client. On a server it does nothing, and nor does it in a
 * production build unless it comes from `/svelte/production`.
 *
 * @example
 * <QueryDevtools initialIsOpen />
 */
export const QueryDevtools: Component<DevtoolsProps> = () => {
  if (typeof document === 'undefined') return {}
  throw new Error(
    'The devtools component was not compiled. Add "svelte" to your bundler\'s export conditions, or call mountDevtools(client).',
  )
}

export { QueryDevtools as SvelteQueryDevtools, type DevtoolsProps }
