import {
  hydrate,
  hydrateUnseenQueries,
  type DehydratedState,
  type HydrateOptions,
  type OmitKeyof,
  type QueryClient,
} from '@freshet/query-core'
import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react'
import { useQueryClient } from './QueryClientProvider'

export interface HydrationBoundaryProps {
  state: DehydratedState | null | undefined
  options?: {
    defaultOptions?: OmitKeyof<NonNullable<HydrateOptions['defaultOptions']>, 'mutations'>
  }
  children?: ReactNode
  queryClient?: QueryClient
}

/**
 * Puts dehydrated queries into the client, in time for its children's first render. Malformed state
 * is reported in the console, and the children fetch for themselves.
 *
 * @example
 * <HydrationBoundary state={dehydrate(client)}><Tasks /></HydrationBoundary>
 */
export function HydrationBoundary({
  state,
  options,
  children,
  queryClient,
}: HydrationBoundaryProps): ReactElement {
  useHydration(state, options, queryClient)
  return children as ReactElement
}

export function useHydration(
  state: HydrationBoundaryProps['state'],
  options: HydrationBoundaryProps['options'],
  queryClient?: QueryClient,
): void {
  const client = useQueryClient(queryClient)

  /* eslint-disable react-hooks/exhaustive-deps -- new options alone are no reason to hydrate again */
  const afterCommit = useMemo(() => {
    if (!state) return undefined
    try {
      return hydrateUnseenQueries(client, state, options)
    } catch (error) {
      console.error(error)
      return undefined
    }
  }, [client, state])
  useEffect(() => {
    if (afterCommit) hydrate(client, afterCommit, options)
  }, [client, afterCommit])
  /* eslint-enable react-hooks/exhaustive-deps */
}
