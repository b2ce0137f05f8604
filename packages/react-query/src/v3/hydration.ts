import * as core from '@freshet/query-core'
import { createElement, useMemo, type ReactElement, type ReactNode } from 'react'
import { HydrationBoundary, useHydration } from '../client'
import type { HydrationBoundaryProps } from '../context/HydrationBoundary'
import type { DefaultOptions } from './options'
import { toDefaultOptions, toKey } from './translateArguments'

/** What `dehydrate` takes from a client, and how it converts the data. */
export interface DehydrateOptions extends core.DehydrateOptions {
  /** The default is true. */
  dehydrateQueries?: boolean
  /** The default is true. */
  dehydrateMutations?: boolean
}

/** How `hydrate` converts data back, and the options for what it makes. */
export interface HydrateOptions {
  defaultOptions?: DefaultOptions
}

/** Takes a client's queries and paused mutations, for sending to a browser. */
export function dehydrate(
  client: core.QueryClient,
  options: DehydrateOptions = {},
): core.DehydratedState {
  const { queries, mutations } = core.dehydrate(client, options)
  return {
    mutations: options.dehydrateMutations === false ? [] : mutations,
    queries: options.dehydrateQueries === false ? [] : queries,
  }
}

/** State that version 3 wrote may have string keys and its own statuses. Anything else is left to be checked. */
function toState(state: any): core.DehydratedState {
  const toEntries = (entries: any, key: string): any =>
    Array.isArray(entries)
      ? entries.map((entry) => {
          const isPending =
            entry?.state?.status === 'loading' ||
            (key === 'queryKey' && entry?.state?.status === 'idle')
          return {
            ...entry,
            [key]: toKey(entry?.[key]),
            ...(isPending && { state: { ...entry.state, status: 'pending' } }),
          }
        })
      : entries
  if (typeof state !== 'object') return state
  return {
    queries: toEntries(state.queries, 'queryKey'),
    mutations: toEntries(state.mutations, 'mutationKey'),
  }
}

const toHydrateOptions = (options?: HydrateOptions): core.HydrateOptions => ({
  defaultOptions: toDefaultOptions(options?.defaultOptions),
})

/** Takes state from either version. With none, it does nothing. */
export function hydrate(client: core.QueryClient, state: unknown, options?: HydrateOptions): void {
  if (state) core.hydrate(client, toState(state), toHydrateOptions(options))
}

function useBoundaryProps(state: unknown, options?: HydrateOptions): HydrationBoundaryProps {
  const translated = useMemo(() => (state ? toState(state) : undefined), [state])
  return { state: translated, options: toHydrateOptions(options) }
}

/** Puts a dehydrated state into the client. */
export function useHydrate(state: unknown, options?: HydrateOptions): void {
  useHydration(useBoundaryProps(state, options))
}

/** The props of `Hydrate`. */
export interface HydrateProps {
  state?: unknown
  options?: HydrateOptions
  children?: ReactNode
}

/** Puts a dehydrated state into the client before its children render. */
export function Hydrate({ state, options, children }: HydrateProps): ReactElement {
  return createElement(HydrationBoundary, useBoundaryProps(state, options), children)
}
