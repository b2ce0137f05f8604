// What keeps a server's housekeeping timers from outliving its requests. Browsers need none of it.
import { timeoutManager, type ManagedTimerId } from './timeoutManager'

type ContextRunner = <T>(run: () => T) => T

interface NodeGlobals {
  process?: {
    getBuiltinModule?(name: 'async_hooks'): { AsyncLocalStorage: { snapshot(): ContextRunner } }
  }
}

/** The methods that a timer has on a server. */
interface ServerTimer {
  ref?(): void
  unref?(): void
  close?(): void
}

function currentContext(): ContextRunner | undefined {
  try {
    return (globalThis as NodeGlobals).process
      ?.getBuiltinModule?.('async_hooks')
      .AsyncLocalStorage.snapshot()
  } catch {
    // Next's edge runtime has Node's functions, and each throws.
    return undefined
  }
}

const inContextOfImport = /* @__PURE__ */ currentContext()

/** A timer holds every `AsyncLocalStorage` store of the code that set it, and so its whole request. */
function outsideRequest<T>(setTimer: () => T): T {
  try {
    return inContextOfImport ? inContextOfImport(setTimer) : setTimer()
  } catch {
    // A runtime that imported this in one request may refuse its context to the next.
    return setTimer()
  }
}

interface Queue {
  wake(due: number): void
}

/** All that a timer holds. `strong` is only set while a deadline is awaited. */
interface Tether {
  strong?: Queue
  timer?: ManagedTimerId
  readonly weak: { deref(): Queue | undefined }
}

let orphans: FinalizationRegistry<WeakRef<Tether>> | undefined

/** Ends the timer in `slot` once `owner` has been collected. Holds neither. */
function endTimerWith(owner: object, slot: Tether): void {
  if (typeof FinalizationRegistry !== 'function') return
  orphans ??= new FinalizationRegistry((orphan) => {
    const timer = orphan.deref()?.timer as ServerTimer | undefined
    timer?.close?.()
  })
  orphans.register(owner, new WeakRef(slot))
}

// Made out here so that the callback closes over the tether alone.
const wakerOf = (tether: Tether, due: number) => (): void =>
  (tether.strong ?? tether.weak.deref())?.wake(due)

export interface QueueTimer {
  set(due: number, delay: number): void
  clear(): void
  /** Hears of each deadline that joins the queue or leaves it. */
  count?(deadline: object, change: number): void
}

/** While nothing is awaited, it keeps neither a Node process running nor a dropped client or its request in memory. */
export function timerFor(queue: Queue): QueueTimer {
  const tether: Tether = {
    weak: typeof WeakRef === 'function' ? new WeakRef(queue) : { deref: () => queue },
  }
  let awaited = 0
  function updateTether(): void {
    const timer = tether.timer as ServerTimer | undefined
    tether.strong = awaited ? queue : undefined
    timer?.[awaited ? 'ref' : 'unref']?.()
  }
  endTimerWith(queue, tether)
  return {
    set(due, delay) {
      const setTimer = (): ManagedTimerId => timeoutManager.setTimeout(wakerOf(tether, due), delay)
      tether.timer = awaited ? setTimer() : outsideRequest(setTimer)
      updateTether()
    },
    clear() {
      if (tether.timer !== undefined) timeoutManager.clearTimeout(tether.timer)
      tether.timer = undefined
    },
    count(deadline, change) {
      // Somebody waits for data to go stale, but nobody for a collection.
      const isAwaited = !('gcTime' in deadline)
      if (isAwaited && (awaited += change) < 2) updateTether()
    },
  }
}
