import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeApi, snapshotFolder } from './snapshots.js'

const snapshots = await describeApi()

rmSync(snapshotFolder, { recursive: true, force: true })
mkdirSync(snapshotFolder)
for (const [file, text] of Object.entries(snapshots))
  writeFileSync(join(snapshotFolder, file), text)
