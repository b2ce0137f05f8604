// What keeps a server's housekeeping timers from outliving its requests. Browsers need none of it.

type ContextRunner = <T>(run: () => T) => T

interface NodeGlobals {
  process?: {
    getBuiltinModule?(name: 'async_hooks'): { AsyncLocalStorage: { snapshot(): ContextRunner } }
  }
}

/** The methods that a timer has on a server. */
export interface ServerTimer {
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
export function outsideRequest<T>(setTimer: () => T): T {
  try {
    return inContextOfImport ? inContextOfImport(setTimer) : setTimer()
  } catch {
    // A runtime that imported this in one request may refuse its context to the next.
    return setTimer()
  }
}

interface TimerSlot {
  timer?: unknown
}

let orphans: FinalizationRegistry<WeakRef<TimerSlot>> | undefined

/** Ends the timer in `slot` once `owner` has been collected. Holds neither. */
export function endTimerWith(owner: object, slot: TimerSlot): void {
  if (typeof FinalizationRegistry !== 'function') return
  orphans ??= new FinalizationRegistry((orphan) => {
    const timer = orphan.deref()?.timer as ServerTimer | undefined
    timer?.close?.()
  })
  orphans.register(owner, new WeakRef(slot))
}
