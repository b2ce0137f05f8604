import { expect, test } from 'vitest'
import { breakingChanges } from './compatibility/breakingChanges.js'
import { corrections } from './corrections.js'
import { builtDeclarations } from './declarations.js'
import { readRelease, releaseNames } from './releases.js'

const built = builtDeclarations()

test.each(releaseNames())('a program written against %s still compiles', (name) => {
  const remedy = 'What was released keeps working. Add beside it, and deprecate it if need be'
  const reports = breakingChanges(readRelease(name), built)
  const known = Object.values(corrections[name] ?? {}).flat()
  expect(
    reports.filter((report) => !known.some((each) => each.test(report))),
    remedy,
  ).toEqual([])
  expect(
    known.filter((each) => !reports.some((report) => each.test(report))),
    'No longer needed',
  ).toEqual([])
})
