import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const checkout = fileURLToPath(new URL('..', import.meta.url))

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Every published package, with the specifiers by which an app can import it. */
export const packages = readdirSync(join(checkout, 'packages'))
  .map((shortName) => ({ shortName, folder: join(checkout, 'packages', shortName) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map((place) => ({ ...place, manifest: readManifest(place.folder) }))
  .filter(({ manifest }) => !manifest.private)
  .map(({ shortName, folder, manifest }) => ({
    name: manifest.name,
    shortName,
    folder,
    manifest,
    tarball: `freshet-${shortName}-${manifest.version}.tgz`,
    entries: Object.keys(manifest.exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => manifest.name + subpath.slice(1)),
  }))
