// Fills npm's cache for the install tests. On an empty one npm waits minutes for the registry and
// hardly computes, so CI does this beside its other steps.
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { shell } from './support/shell.js'

const apps = join(import.meta.dirname, 'apps')

async function install(app) {
  const folder = mkdtempSync(join(tmpdir(), 'freshet-warm-'))
  try {
    cpSync(join(apps, app, 'package.json'), join(folder, 'package.json'))
    // At a low priority, so that tests go first. The `node` package fetches its binary from a script.
    await shell(folder, 'nice npm install --ignore-scripts; nice npm rebuild node')
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

await Promise.all(readdirSync(apps).map(install))
