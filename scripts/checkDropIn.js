// Run in an app, after the drop-in recipe: node vendor/drop-in/check.mjs
// Follows the app's dependencies as Node finds them, and fails if a second core or binding is among them.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

const app = realpathSync('.')

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

function findPackage(name, from) {
  const folder = join(from, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder)
  return from === dirname(from) ? undefined : findPackage(name, dirname(from))
}

/** Not a scan of node_modules, where pnpm keeps packages that nothing uses any more. */
function reachablePackages() {
  const byFolder = new Map([[app, { folder: app, manifest: readManifest(app) }]])
  for (const { folder, manifest } of byFolder.values()) {
    const names = Object.keys({
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.peerDependencies,
      ...(folder === app && manifest.devDependencies),
    })
    for (const name of names) {
      const found = findPackage(name, folder)
      if (!found || byFolder.has(found)) continue
      byFolder.set(found, { folder: found, manifest: readManifest(found), user: manifest.name })
    }
  }
  return [...byFolder.values()]
}

const CORE = '@freshet/query-core'
const packages = reachablePackages()
const named = (name) => packages.filter(({ manifest }) => manifest.name === name)
const describe = ({ folder, manifest, user }) =>
  `${manifest.name} ${manifest.version} in ${relative(app, folder)}, used by ${user ?? 'the app'}`

const ours = new Set(packages.map(({ manifest }) => manifest.name))
const faults = ours.has(CORE) ? [] : [`${CORE} is not installed.`]
for (const name of ours.add(CORE)) {
  const shortName = /^@freshet\/(query-core|\w+-query)$/.exec(name)?.[1]
  if (!shortName) continue
  for (const copy of named(name).slice(1)) faults.push(`A second copy: ${describe(copy)}.`)
  for (const peer of named(`@tanstack/${shortName}`)) {
    const isForwarder = peer.manifest.peerDependencies?.[name]
    if (!isForwarder) faults.push(`Still TanStack Query: ${describe(peer)}.`)
  }
}

if (faults.length) {
  console.error(faults.join('\n'))
  console.error('Check the overrides, run `npm dedupe` or `pnpm dedupe`, and check again.')
  process.exitCode = 1
} else {
  console.log('Everything runs on one Freshet core.')
}
