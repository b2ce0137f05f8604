import type { Component } from 'svelte'
import type { HydrationBoundaryProps, QueryClientProviderProps } from '../dist/primitives.js'

export * from '../dist/primitives.js'

/** Gives a client to the components inside it, and has it react to focus and to the network. */
export declare const QueryClientProvider: Component<QueryClientProviderProps>

/** Puts dehydrated state into the client, in time for its children's first render. */
export declare const HydrationBoundary: Component<HydrationBoundaryProps>
