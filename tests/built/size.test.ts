import { expect, test } from 'vitest'
import { ENTRIES, sizeOf } from '../../benchmarks/size.js'

test.each(ENTRIES)('%s (%s) stays within %i gzipped bytes', async (name, names, budget) => {
  expect(await sizeOf(`@freshet/${name}`, names)).toBeLessThanOrEqual(budget)
})
