import type { Cell } from '@freshet/query-core/internal'
import * as solid from 'solid-js'
import { throughResource, type Boundary } from './resource'
import { createSignal, isVersion1 } from './versions'

/** Suspends the readers of a query's data while it loads. */
export interface Suspender {
  /** A load has started, and ends when `promise` resolves. With no promise, it has ended. */
  set(promise: Promise<unknown> | undefined): void
  /** Suspends the running computation if there is a load, and runs it again when that changes. */
  read(): void
}

export function createSuspender(load: Cell<Promise<unknown> | undefined>): Suspender {
  const changed = createSignal()
  const boundary: Boundary = isVersion1()
    ? throughResource(load.get())
    : { suspend: solid.createMemo(() => (changed.track(), load.get())) }
  return {
    set(promise) {
      load.set(promise)
      changed.fire()
      if (promise) boundary.start?.(promise)
    },
    read() {
      changed.track()
      if (load.get()) boundary.suspend()
      else boundary.standBy?.(load)
    },
  }
}
