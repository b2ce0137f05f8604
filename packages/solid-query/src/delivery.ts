import { afterBatch, callGuarded } from '@freshet/query-core/internal'
import type { OptionsTransition } from './transitions'
import { apply } from './versions'

const due = new Map<() => void, OptionsTransition>()

function deliverAll(): void {
  const listeners = [...due]
  due.clear()
  apply(() => {
    for (const [listener, transition] of listeners) {
      if (transition.hasResult) transition.run(listener)
      else callGuarded(listener)
    }
  })
}

/**
 * Calls a primitive's listener once the client call that caused it has made all its changes, and
 * in one update with the others, so that no effect sees a state in between.
 */
export function deliver(listener: () => void, transition: OptionsTransition): void {
  const isFirst = !due.size
  due.set(listener, transition)
  if (isFirst) afterBatch(deliverAll)
}
