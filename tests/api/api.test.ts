import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { entries } from './entries.js'
import { describeApi, snapshotFolder } from './snapshots.js'

const REMEDY = 'The public API has changed. If you meant that, run `npm run api:update`'
const snapshots = await describeApi()

test('each entry has a snapshot, and each snapshot an entry', () => {
  expect(Object.keys(snapshots).sort(), REMEDY).toEqual(readdirSync(snapshotFolder).sort())
})

test.each(Object.keys(snapshots))('the built declarations match %s', (file) => {
  expect(snapshots[file], REMEDY).toBe(readFileSync(join(snapshotFolder, file), 'utf8'))
})

// The bundler of declarations drops the `type` from an export of a class or a function, so that
// importing it compiles and then fails. Export a type alias instead, or mark it `@internal`.
test.each(entries)(
  '$specifier declares the values that it has',
  ({ specifier, folder, exports }) => {
    const isSvelteComponent = ({ symbol }) =>
      /[/]components[/][^/]+$/.test(symbol.valueDeclaration.getSourceFile().fileName)
    const declared = exports.filter((each) => each.isValue && !isSvelteComponent(each))
    const built = createRequire(join(folder, 'package.json'))(specifier)
    expect(declared.map(({ name }) => name).sort()).toEqual(Object.keys(built).sort())
  },
)
