// Runs after `changeset version`, which leaves a peer range alone while it still fits.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packages } from './packages.js'

// Not a caret: below 1.0 each minor release would leave it, and Changesets would make that a major.
const upToNextMajor = (version) => `>=${version} <${parseInt(version) + 1}.0.0`

for (const { folder, manifest } of packages) {
  for (const peer of packages) {
    if (manifest.peerDependencies?.[peer.name]) {
      manifest.peerDependencies[peer.name] = upToNextMajor(peer.manifest.version)
    }
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}
