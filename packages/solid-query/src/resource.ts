// How a load suspends in Solid 1.9, where only a resource can.
import { noop } from '@freshet/query-core'
import type { Cell } from '@freshet/query-core/internal'
import * as solid from 'solid-js'
import { api } from './solidExports'
import { joinTransition } from './transitions'
import { createSignal, isServerRender } from './versions'

/** The way to the boundaries above a query's readers. */
export interface Boundary {
  suspend(): void
  start?(promise: Promise<unknown>): void
  /** Hears of a reader that found nothing to wait for. */
  standBy?(load: Cell<Promise<unknown> | undefined>): void
}

function isInTransition(): boolean {
  let isRunning = false
  if (!isServerRender()) joinTransition(() => (isRunning = true))
  return isRunning
}

/** For each load that holds a transition, what lets it go if its component has been removed. */
const removalChecks = new Set<() => void>()
const watchedOwners = /* @__PURE__ */ new WeakSet<solid.Owner>()

/** A transition that removes a tree runs the cleanups of its top at once, and the rest as it ends. */
function checkOnCleanupAbove(owner: solid.Owner | null): void {
  for (; owner; owner = owner.owner) {
    if (watchedOwners.has(owner)) continue
    const watched = owner
    watchedOwners.add(watched)
    solid.runWithOwner(watched, () =>
      solid.onCleanup(() => {
        watchedOwners.delete(watched)
        for (const check of removalChecks) queueMicrotask(() => joinTransition(check))
      }),
    )
  }
}

export function throughResource(promise: Promise<unknown> | undefined): Boundary {
  const owner = solid.getOwner()
  const started = createSignal()
  const startedInTransition = createSignal()
  let isAlive = true
  let release: () => void = noop
  // It is never cleared, as Solid then forgets the promise and its transition never ends.
  const source = solid.createMemo(() => (started.track(), (isAlive = true), promise))
  // The promise of its own gives a load that follows at once the time to take over the transition.
  const [suspend] = api('createResource')(
    source,
    (load: Promise<unknown>) => new Promise<void>((end) => void load.then((release = () => end()))),
  )
  /** The render effects that have read the data, and whether their latest run did. */
  const readers = new WeakMap<object, boolean>()

  /** Otherwise a navigation away would wait for the request of the page that it leaves. */
  function releaseIfRemoved(): void {
    // A transition does not run the memos that it has removed.
    isAlive = false
    started.fire()
    solid.untrack(source)
    if (isAlive) return checkOnCleanupAbove(owner)
    removalChecks.delete(releaseIfRemoved)
    release()
  }

  return {
    suspend,
    start(next) {
      promise = next
      started.fire()
      if (!isInTransition()) return
      startedInTransition.fire()
      removalChecks.add(releaseIfRemoved)
      void next.then(() => promise === next && removalChecks.delete(releaseIfRemoved))
      checkOnCleanupAbove(owner)
    },
    // A transition runs no render effect until it ends, so something must suspend in its place. That
    // is a sibling: Solid would run the effect to get at a child, and the old screen would go blank.
    standBy(load) {
      const reader = api('getListener')()
      if (!reader?.owner || reader.pure || reader.user) return
      if (!readers.has(reader)) {
        solid.runWithOwner(reader.owner, () =>
          api('createComputed')(() => {
            startedInTransition.track()
            if (readers.get(reader) && load.get()) suspend()
          }),
        )
      }
      if (!readers.get(reader)) solid.onCleanup(() => readers.set(reader, false))
      readers.set(reader, true)
    },
  }
}
