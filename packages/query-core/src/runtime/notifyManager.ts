import { callGuarded } from './callbacks'

type Callback = () => void

/** Runs a callback on a zero timeout: how components are told unless `setScheduler` says otherwise. */
export const defaultScheduler = (callback: Callback): void => void setTimeout(callback, 0)

let scheduler = defaultScheduler
let notifyOne = (callback: Callback): void => callback()
let notifyAll = (callback: Callback): void => callback()

/** The notifications of one batch, which wait in a list for their delivery. */
interface Delivery {
  /** Gone once they have been delivered. */
  callbacks: Callback[] | undefined
  next?: Delivery
  timerId?: number
}

let collected: Callback[] = []
let openBatches = 0
let oldest: Delivery | undefined
let newest: Delivery | undefined
const batchEnders: Callback[] = []

/** Runs `callback` as the outermost open batch ends, or at once if none is open. */
export function afterBatch(callback: Callback): void {
  if (openBatches) batchEnders.push(callback)
  else callback()
}

/**
 * Delivers `last`, and any earlier batch whose timer a test's fake clock has dropped. Later batches
 * come along, to share the render, unless the ids show that another timer was set in between.
 */
function deliverUpTo(last: Delivery | undefined): void {
  if (!last?.callbacks) return
  while (last.next && last.next.timerId === last.timerId! + 1) last = last.next
  const due: Callback[] = []
  for (; last.callbacks; oldest = oldest!.next) {
    for (const callback of oldest!.callbacks!) due.push(callback)
    oldest!.callbacks = undefined
  }
  if (!oldest) newest = undefined
  notifyAll(() => {
    for (const callback of due) callGuarded(notifyOne, callback)
  })
}

/** Delivers every queued notification now. */
export function flushNotifications(): void {
  deliverUpTo(newest)
}

function closeBatch(): void {
  if (openBatches || !collected.length) return
  const delivery: Delivery = { callbacks: collected }
  collected = []
  if (newest) newest.next = delivery
  else oldest = delivery
  newest = delivery
  const onDue = (): void => deliverUpTo(delivery)
  if (scheduler === defaultScheduler) delivery.timerId = Number(setTimeout(onDue, 0))
  else scheduler(onDue)
}

function schedule(callback: Callback): void {
  collected.push(callback)
  closeBatch()
}

/** Groups the notifications that reach components, so that many changes cause one render. */
export const notifyManager = {
  /** Runs `callback`, and holds back what it schedules until it returns. */
  batch<T>(callback: () => T): T {
    openBatches++
    try {
      return callback()
    } finally {
      openBatches--
      while (!openBatches && batchEnders.length) callGuarded(batchEnders.shift()!)
      closeBatch()
    }
  },
  /** Wraps `callback` so that each call is delivered with the next batch. */
  batchCalls<TArgs extends unknown[]>(
    callback: (...args: TArgs) => void,
  ): (...args: TArgs) => void {
    return (...args) => schedule(() => callback(...args))
  },
  /** Delivers `callback` with the next batch. */
  schedule,
  /** Wraps each notification, for instance in React's `act`. */
  setNotifyFunction(notify: (callback: Callback) => void): void {
    notifyOne = notify
  },
  /** Wraps each batch of notifications, for instance in a framework's own batching. */
  setBatchNotifyFunction(notify: (callback: Callback) => void): void {
    notifyAll = notify
  },
  /** Chooses when batches are delivered. The default is a zero timeout. */
  setScheduler(next: (callback: Callback) => void): void {
    scheduler = next
  },
}
