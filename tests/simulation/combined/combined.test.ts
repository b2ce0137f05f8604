// @vitest-environment node
import { beforeEach, expect, test, vi } from 'vitest'
import { testSchedules } from '../schedules'
import { runSchedule } from './schedule'

// The simulation has a clock of its own, which knows to which page a timer belongs.
beforeEach(() => void vi.useRealTimers())

testSchedules(
  'each tab shows the confirmed data plus the pending writes, and all end equal to the server',
  runSchedule,
  500,
)

test('a seed always gives the same run', async () => {
  expect(await runSchedule(7)).toBe(await runSchedule(7))
})
