import { setFlagsFromString } from 'node:v8'
import { beforeEach, vi } from 'vitest'
import { testSchedules } from '../schedules'
import { runSchedule } from './schedule'

/** Each half has a test file of its own, so that two cores share the work. */
export function testHalf(half: 0 | 1): void {
  // Every page load evaluates the library afresh, so optimizing it costs more than it saves.
  setFlagsFromString('--no-opt')
  // The simulation has a clock of its own, which knows to which page a timer belongs.
  beforeEach(() => void vi.useRealTimers())
  testSchedules(
    'each tab shows the confirmed data plus its writes, and every write ends applied once, kept or discarded',
    runSchedule,
    // `npm run test:simulation` runs 1,000.
    { runs: 100, isOwnBatch: (batch) => batch % 2 === half },
  )
}
