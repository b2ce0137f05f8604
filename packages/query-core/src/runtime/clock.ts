interface TimeSource {
  now(): number
}

/** The fake timers of Jest, Vitest and Sinon carry their clock; Jest's legacy ones are mocks. */
interface FakeTimeout {
  clock?: { performance?: TimeSource }
  mock?: unknown
}

const DateAtImport = Date

/** Whether a test may have dropped a timer without a word. */
export function areTimersFake(): boolean {
  const { clock, mock } = setTimeout as FakeTimeout
  return !!(clock ?? mock)
}

/** What keeps pace with the timers, even if a test fakes them and leaves `performance` real. */
function timeSource(): TimeSource {
  const fake = (setTimeout as FakeTimeout).clock?.performance
  return fake ?? (Date === DateAtImport && typeof performance === 'object' ? performance : Date)
}

/**
 * Milliseconds that only go forward, whatever is done to the date. They are whole and start at 0,
 * as small integers are stored inline.
 */
export class Clock {
  #source?: TimeSource
  #reading = 0
  #time = 0

  now(): number {
    const source = timeSource()
    const reading = Math.floor(source.now())
    if (source === this.#source && reading > this.#reading) this.#time += reading - this.#reading
    this.#source = source
    this.#reading = reading
    return this.#time
  }

  /** A timer that was set for `time` has fired, though the source may be frozen. */
  reach(time: number): number {
    return (this.#time = Math.max(this.now(), time))
  }
}

/** Whether the date is less than `interval` past `since`. Once it is set back, nobody can tell. */
export function isWithin(interval: number, since = -Infinity): boolean {
  const elapsed = Date.now() - since
  return elapsed >= 0 && elapsed < interval
}
