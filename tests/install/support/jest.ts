import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { shell } from './shell'

/** Runs the shared spec on a project's own Jest, in jsdom and with no transform of our packages. */
export async function expectHooksToPassInJest(project: string) {
  await build({
    entryPoints: [join(import.meta.dirname, '../apps/tools/hooks.spec.jsx')],
    outdir: join(project, 'specs'),
    format: 'cjs',
    jsx: 'automatic',
  })
  await shell(
    project,
    'node_modules/.bin/jest --env jsdom --no-cache --no-watchman --json --outputFile jest.json specs/hooks',
  )
  const results = JSON.parse(readFileSync(join(project, 'jest.json'), 'utf8'))
  expect(results.numPassedTests).toBeGreaterThan(0)
  expect(results.numPassedTests).toBe(results.numTotalTests)
}
