import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectHooksToPassInJest } from './support/jest'
import { documented, projectFrom } from './support/projects'
import { shell } from './support/shell'

let project: string

beforeAll(async () => {
  project = projectFrom('tools')
  await shell(
    project,
    `npm install ./vendor/freshet-query-core-*.tgz ./vendor/freshet-react-query-*.tgz \\
      ./vendor/freshet-query-persist-*.tgz ./vendor/drop-in/react-query.tgz`,
  )
})

test('an app’s tests pass on Jest 30, with jsdom and fake timers', () =>
  expectHooksToPassInJest(project))

describe('the peer’s lint plugin', () => {
  const PLUGIN = '@tanstack/eslint-plugin-query'
  const rulesIn = (reports) =>
    [...new Set(reports.map(({ ruleId }) => ruleId.split('/').at(-1)))].sort()

  /** What is reported in one file under our imports, and in the same under the peer's. */
  async function lintWith(plugin: string) {
    const command = 'node_modules/.bin/eslint -c lint.config.mjs -f json faults.tsx peer.tsx'
    const output = await shell(project, `PLUGIN=${plugin} ${command} || [ $? = 1 ]`)
    const [ours, peers] = JSON.parse(output).map(({ messages }) => messages)
    return { ours, peers }
  }

  beforeAll(() => {
    const faults = readFileSync(join(project, 'faults.tsx'), 'utf8')
    // Of one length, so that the fixes have the same ranges.
    writeFileSync(join(project, 'peer.tsx'), faults.replace(" '@freshet/", "'@tanstack/"))
    writeFileSync(
      join(project, 'eslint-query.mjs'),
      documented('lint.md', 'Keep every rule', 'mjs'),
    )
  })

  test('misses on our imports the rules that the manual names', async () => {
    const { ours, peers } = await lintWith(PLUGIN)
    const quiet = rulesIn(peers).filter((rule) => !rulesIn(ours).includes(rule))
    expect(quiet).toEqual(['no-unstable-deps', 'prefer-query-options', 'stable-query-client'])
  })

  test('fires every rule when adapted as the manual says', async () => {
    const { ours, peers } = await lintWith('./eslint-query.mjs')
    const plugin = createRequire(join(project, 'package.json'))(PLUGIN)
    expect(rulesIn(ours)).toEqual(Object.keys(plugin.rules).sort())
    expect(ours).toEqual(peers)
  })
})
