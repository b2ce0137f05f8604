import type { Cell } from '@freshet/query-core/internal'
import * as solid from 'solid-js'
import { api } from './solidExports'
import { isInTransition } from './transitions'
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
      else boundary.standBy?.(() => !!load.get())
    },
  }
}

interface Boundary {
  suspend(): void
  start?(promise: Promise<unknown>): void
  /** Hears of a reader that found nothing to wait for. */
  standBy?(isLoading: () => boolean): void
}

function throughResource(promise: Promise<unknown> | undefined): Boundary {
  const started = createSignal()
  const startedInTransition = createSignal()
  // The source is never cleared, as Solid then forgets the promise and its transition never ends.
  // The `await` gives a load that follows at once the time to take over the transition.
  const [suspend] = api('createResource')(
    () => (started.track(), promise),
    async (load: unknown) => void (await load),
  )
  /** The render effects that have read the data, and whether their latest run did. */
  const readers = new WeakMap<object, boolean>()

  return {
    suspend,
    start(next) {
      promise = next
      started.fire()
      if (isInTransition()) startedInTransition.fire()
    },
    // A transition runs no render effect until it ends, so something must suspend in its place. That
    // is a sibling: Solid would run the effect to get at a child, and the old screen would go blank.
    standBy(isLoading) {
      const reader = api('getListener')()
      if (!reader?.owner || reader.pure || reader.user) return
      if (!readers.has(reader)) {
        solid.runWithOwner(reader.owner, () =>
          api('createComputed')(() => {
            startedInTransition.track()
            if (readers.get(reader) && isLoading()) suspend()
          }),
        )
      }
      if (!readers.get(reader)) solid.onCleanup(() => readers.set(reader, false))
      readers.set(reader, true)
    },
  }
}
