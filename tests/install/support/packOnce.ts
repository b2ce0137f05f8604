import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { checkout } from '../../../scripts/packages.js'
import { shell } from './shell'

/** Makes the folder that holds every test's projects, with the tarballs in it. */
export default async function packOnce({ provide }: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'freshet-install-')))
  await shell(checkout, `node scripts/pack.js '${scratch}/tarballs'`)
  provide('scratch', scratch)
  return () => rmSync(scratch, { recursive: true, force: true })
}

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string
  }
}
