// @vitest-environment node
import { expect, test } from 'vitest'
import { testHalf } from './halves'
import { runSchedule } from './schedule'

testHalf(1)

test('a seed always gives the same run', async () => {
  expect(await runSchedule(7)).toBe(await runSchedule(7))
})
