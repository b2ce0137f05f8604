import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { checkout, packages, readManifest } from '../../scripts/packages.js'
import { copyOfRepository } from './support/projects'
import { shell } from './support/shell'

const [major, minor] = packages[0].manifest.version.split('.').map(Number)
let copy: string

beforeAll(async () => {
  copy = await copyOfRepository('release')
  symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'))
})
beforeEach(() => shell(copy, 'git reset --hard; git clean --force packages .changeset'))

/** The distinct versions of the copy's packages, and their distinct ranges for one another. */
function versionsAndRanges() {
  const manifests = packages.map(({ shortName }) => readManifest(join(copy, 'packages', shortName)))
  const ranges = manifests.flatMap(({ peerDependencies }) =>
    packages.flatMap(({ name }) => peerDependencies?.[name] ?? []),
  )
  return {
    versions: [...new Set(manifests.map(({ version }) => version))],
    ranges: [...new Set(ranges)],
  }
}

test('the pending changesets are valid, and bump no further than they ask', async () => {
  await shell(copy, 'changeset status --output plan.json')
  const { changesets, releases } = JSON.parse(readFileSync(join(copy, 'plan.json'), 'utf8'))
  const asked = changesets.flatMap(({ releases }) => releases.map(({ type }) => type))
  expect(releases.filter(({ type }) => ![...asked, 'none'].includes(type))).toEqual([])
})

test.each([
  ['minor', `${major}.${minor + 1}.0`, `${major + 1}.0.0`],
  ['major', `${major + 1}.0.0`, `${major + 2}.0.0`],
])('a %s change to the core takes every package to %s', async (bump, version, limit) => {
  for (const file of readdirSync(join(copy, '.changeset'))) {
    if (file.endsWith('.md')) rmSync(join(copy, '.changeset', file))
  }
  const changeset = `---\n'@freshet/query-core': ${bump}\n---\n\nWhat is new.\n`
  writeFileSync(join(copy, '.changeset/trial.md'), changeset)

  await shell(copy, 'npm run release:version')

  expect(versionsAndRanges()).toEqual({ versions: [version], ranges: [`>=${version} <${limit}`] })
  const changelog = readFileSync(join(copy, 'packages/query-core/CHANGELOG.md'), 'utf8')
  expect(changelog).toMatch(new RegExp(`## ${version}\n.*What is new`, 's'))
})
