import type { DehydratedState, HydrateOptions, OmitKeyof, QueryClient } from '@freshet/query-core'
import { hydrateBoundary, type BoundaryStates } from '@freshet/query-core/internal'
import {
  useContext,
  useEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from '../react'
import { useClient } from './QueryClientProvider'
import { ServerRenderingContext } from './serverRendering'

/** The props of `HydrationBoundary`. */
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
export function HydrationBoundary(props: HydrationBoundaryProps): ReactElement {
  const outer = useContext(ServerRenderingContext)
  const boundaries = useHydration(props) ?? outer.boundaries
  // Only the first state can have been rendered on a server.
  const [serverRendered] = useState(() => ({ ...outer, boundaries }))
  return (
    <ServerRenderingContext.Provider value={serverRendered}>
      {props.children}
    </ServerRenderingContext.Provider>
  )
}

export function useHydration({
  state,
  options,
  children,
  queryClient,
}: HydrationBoundaryProps): BoundaryStates | undefined {
  const client = useClient(queryClient)
  const outer = useContext(ServerRenderingContext).boundaries

  const hydration = useMemo(() => {
    if (!state) return undefined
    try {
      return hydrateBoundary(client, state, options, { outer, hasChildren: children !== undefined })
    } catch (error) {
      console.error(error)
      return undefined
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- nothing else is a reason to hydrate again
  }, [client, state])
  useEffect(() => hydration?.commit(), [hydration])
  return hydration?.states
}
