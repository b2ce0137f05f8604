import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkout } from '../../scripts/packages.js'
import { checksumOf, readPins } from './checksums.js'
import { releaseNames, releasesFolder } from './releases.js'

const pins = readPins()

test.each(Object.keys(pins))('%s is as it was released', (path) => {
  const remedy = 'What was released is never rewritten. Restore it, and leave its checksum alone'
  expect(checksumOf(join(checkout, path)), remedy).toBe(pins[path])
})

test('every release is pinned, and so is every stored format', () => {
  expect(Object.keys(pins)).toEqual(
    expect.arrayContaining([
      ...releaseNames().map((name) => `tests/api/released/${name}`),
      'packages/query-persist/fixtures/format-1.json',
      'packages/query-persist/fixtures/format-2.json',
      'tests/browser/released/e25f951.js',
    ]),
  )
})

test('an edit deep in a release changes its checksum', () => {
  const copy = mkdtempSync(join(tmpdir(), 'freshet-release-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  cpSync(join(releasesFolder, 'e25f951'), copy, { recursive: true })
  expect(checksumOf(copy)).toBe(pins['tests/api/released/e25f951'])
  appendFileSync(join(copy, 'query-core/dist/index.d.ts'), ' ')
  expect(checksumOf(copy)).not.toBe(pins['tests/api/released/e25f951'])
})
