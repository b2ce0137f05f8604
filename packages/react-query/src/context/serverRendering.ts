import { environmentManager, noop } from '@freshet/query-core'
import type { ServerRendering } from '@freshet/query-core/internal'
import { createContext, useMemo, useSyncExternalStore, useTransition, type Context } from '../react'

/** What the hooks below need to know if they render on a server, or hydrate. It never changes. */
export const ServerRenderingContext: Context<ServerRendering> =
  /* @__PURE__ */ createContext<ServerRendering>({
    get isServer() {
      return environmentManager.isServer()
    },
  })

export function useRootRender(): ServerRendering {
  // A server may have a `window`, as under test. Its renderer has one `startTransition` for all.
  const [, start] = useTransition()
  const [, startAnother] = useTransition()
  const isServer = start === startAnother || environmentManager.isServer()
  return useMemo(() => ({ isServer }), [isServer])
}

const neverChanges = (): (() => void) => noop

/** Calls `action` during a server's render or a hydrating one, and causes no render after it. */
export function useWhenServerRendered(action: () => void): void {
  useSyncExternalStore(neverChanges, noop, () => void action())
}
