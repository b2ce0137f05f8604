import { onlineManager } from '@freshet/query-core'
import { useLayoutEffect, useReducer } from 'preact/hooks'
import type { Session } from '../shell/session'

/** However busy the client is, the app gets this long between two renders of the panel. */
const REST = 100

/** Renders after the client changes, and every `tick` ms, as ages and bars move by themselves. */
export function useRevision(session: Session, tick: number): [number, () => void] {
  const [revision, refresh] = useReducer<number, void>((count) => count + 1, 0)

  useLayoutEffect(() => {
    const { client, port, metrics } = session
    let timer: ReturnType<typeof setTimeout> | undefined
    let refreshedAt = -Infinity
    const changed = (): void => {
      timer ??= setTimeout(
        () => {
          timer = undefined
          refreshedAt = performance.now()
          refresh()
        },
        Math.max(0, refreshedAt + REST - performance.now()),
      )
    }
    const ticker = setInterval(changed, tick)
    const stops = [
      client.getQueryCache().subscribe(changed),
      client.getMutationCache().subscribe(changed),
      port.onDraftChange(changed),
      port.onWriteProgress(changed),
      metrics.subscribe(changed),
      onlineManager.subscribe(changed),
    ]
    addEventListener('resize', changed)
    changed()
    return () => {
      for (const stop of stops) stop()
      removeEventListener('resize', changed)
      clearInterval(ticker)
      clearTimeout(timer)
    }
  }, [session, tick])

  return [revision, refresh]
}
