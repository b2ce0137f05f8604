import { expect, test } from 'vitest'
import { timeScale } from './timeScale'

test('time is even while something runs', () => {
  const { at, cuts } = timeScale(
    [0, 200],
    [
      [50, 200],
      [0, 100],
    ],
  )
  expect([at(0), at(50), at(200), cuts]).toEqual([0, 0.25, 1, []])
})

test('an idle minute takes as much room as 6% of the busy time', () => {
  const { at, cuts } = timeScale(
    [0, 60_100],
    [
      [0, 50],
      [60_050, 60_100],
    ],
  )
  expect(cuts).toEqual([[50, 60_050]])
  expect(at(50)).toBeCloseTo(50 / 106)
  expect(at(60_050)).toBeCloseTo(56 / 106)
})

test('an instant has a place', () => {
  expect(timeScale([5, 5], [[5, 5]]).at(5)).toBe(0)
})
