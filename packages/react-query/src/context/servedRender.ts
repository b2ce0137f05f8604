import { environmentManager, noop } from '@freshet/query-core'
import type { ServedRender } from '@freshet/query-core/internal'
import { createContext, useMemo, useSyncExternalStore, useTransition, type Context } from 'react'

/** What the hooks below need to know if they render on a server, or hydrate. It never changes. */
export const ServedRenderContext: Context<ServedRender> =
  /* @__PURE__ */ createContext<ServedRender>({
    get isServer() {
      return environmentManager.isServer()
    },
  })

export function useRootRender(): ServedRender {
  // A server may have a `window`, as under test. Its renderer has one `startTransition` for all.
  const [, start] = useTransition()
  const [, startAnother] = useTransition()
  const isServer = start === startAnother || environmentManager.isServer()
  return useMemo(() => ({ isServer }), [isServer])
}

const neverChanges = (): (() => void) => noop

/** Calls `action` during a server's render or a hydrating one, and causes no render after it. */
export function useWhenServed(action: () => void): void {
  useSyncExternalStore(neverChanges, noop, () => void action())
}
