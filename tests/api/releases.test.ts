import { expect, test } from 'vitest'
import { breakingChanges } from './compatibility/breakingChanges.js'
import { builtDeclarations } from './declarations.js'
import { readRelease, releaseNames } from './releases.js'

const built = builtDeclarations()

test.each(releaseNames())('a program written against %s still compiles', (name) => {
  const remedy = 'What was released keeps working. Add beside it, and deprecate it if need be'
  expect(breakingChanges(readRelease(name), built), remedy).toEqual([])
})
