import { callGuarded } from './callbacks'

type Callback = () => void

/** Runs a callback on a zero timeout: how components are told unless `setScheduler` says otherwise. */
export const defaultScheduler = (callback: Callback): void => void setTimeout(callback, 0)

let scheduler = defaultScheduler
let notifyOne = (callback: Callback): void => callback()
let notifyAll = (callback: Callback): void => callback()

let queue: Callback[] = []
let openBatches = 0
let flushWanted = false
const batchEnders: Callback[] = []

/** Runs `callback` as the outermost open batch ends, or at once if none is open. */
export function afterBatch(callback: Callback): void {
  if (openBatches) batchEnders.push(callback)
  else callback()
}

/** Delivers every queued notification now. */
export function flushNotifications(): void {
  if (!queue.length) return
  const due = queue
  queue = []
  notifyAll(() => {
    for (const callback of due) callGuarded(notifyOne, callback)
  })
}

// Every batch asks for its own flush, and the first to run takes the whole queue. Sharing one
// timer would silence the library permanently once a test's fake clock had dropped that timer.
function requestFlush(): void {
  if (openBatches || !flushWanted) return
  flushWanted = false
  scheduler(flushNotifications)
}

function schedule(callback: Callback): void {
  queue.push(callback)
  flushWanted = true
  requestFlush()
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
      requestFlush()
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
