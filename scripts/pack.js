// Packs the built packages, with their forwarders and a check under drop-in/: node scripts/pack.js [folder]
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { forwarders } from './forwarders.js'
import { checkout, packages } from './packages.js'

const destination = resolve(process.argv[2] ?? join(checkout, 'tarballs'))

/** Without scripts, as `prepack` would build every package again. */
function pack(folder, file) {
  execFileSync('pnpm', ['pack', '--config.ignore-scripts=true', '--out', join(destination, file)], {
    cwd: folder,
    shell: process.platform === 'win32',
  })
  console.log(join(destination, file))
}

// The docs' commands match tarballs by a pattern, which an earlier version's would fit too.
mkdirSync(destination, { recursive: true })
for (const file of readdirSync(destination)) {
  if (/^freshet-.*\.tgz$/.test(file)) rmSync(join(destination, file))
}

for (const { folder, tarball } of packages) pack(folder, tarball)

for (const { shortName, files } of forwarders) {
  const folder = mkdtempSync(join(tmpdir(), 'freshet-forwarder-'))
  try {
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
    pack(folder, `drop-in/${shortName}.tgz`)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

copyFileSync(join(checkout, 'scripts/checkDropIn.js'), join(destination, 'drop-in/check.mjs'))
