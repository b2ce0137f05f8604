// The globals that React Native adds to Hermes, and no others. Time is virtual: it jumps to the next timer.
import { AbortController, AbortSignal } from 'abort-controller/dist/abort-controller'

// The command line's own `setTimeout` ignores its delay. It runs once the promises have settled.
const nextTask = globalThis.setTimeout
const timers = new Map()
const startedAt = Date.now()
let elapsed = 0
let lastId = 0

function runNextTimer() {
  const [next] = [...timers].sort(([idA, a], [idB, b]) => a.due - b.due || idA - idB)
  if (!next || next[1].due > 60_000) return
  const [id, { due, run }] = next
  timers.delete(id)
  elapsed = due
  nextTask(runNextTimer)
  run()
}
nextTask(runNextTimer)

function setTimeout(run, delay = 0) {
  timers.set(++lastId, { due: elapsed + Math.max(delay, 0), run })
  return lastId
}

function setInterval(run, delay) {
  const id = setTimeout(function repeat() {
    timers.set(id, { due: elapsed + delay, run: repeat })
    run()
  }, delay)
  return id
}

const clearTimeout = (id) => void timers.delete(id)

export const logged = []
const log = (...parts) => void logged.push(parts.map((part) => part?.stack ?? part).join(' '))

Date.now = () => startedAt + elapsed
Object.assign(globalThis, {
  window: globalThis,
  self: globalThis,
  navigator: { product: 'ReactNative' },
  console: { log, info: log, warn: log, error: log },
  performance: { now: () => elapsed },
  queueMicrotask: (run) => void Promise.resolve().then(run),
  setTimeout,
  setInterval,
  clearTimeout,
  clearInterval: clearTimeout,
  AbortController,
  AbortSignal,
  IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
})

// Later versions of Hermes have these two.
Promise.allSettled = (promises) =>
  Promise.all(
    promises.map((promise) =>
      Promise.resolve(promise).then(
        (value) => ({ status: 'fulfilled', value }),
        (reason) => ({ status: 'rejected', reason }),
      ),
    ),
  )
Object.defineProperty(Array.prototype, 'at', {
  value(index) {
    return this[index < 0 ? this.length + index : index]
  },
})
