import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const releasesFolder = join(import.meta.dirname, 'released')

export const releaseNames = () => readdirSync(releasesFolder).filter((name) => name[0] !== '.')

/** @returns {import('./declarations.js').Declarations} */
export function readRelease(name) {
  const read = (path) => readFileSync(join(releasesFolder, name, path), 'utf8')
  const files = readdirSync(join(releasesFolder, name), { recursive: true })
    .filter((path) => path.endsWith('.d.ts'))
    .map((path) => [path.replaceAll('\\', '/'), read(path)])
  return { entries: JSON.parse(read('entries.json')), files: Object.fromEntries(files) }
}

export function writeRelease(name, { entries, files }) {
  const folder = join(releasesFolder, name)
  if (existsSync(folder)) throw new Error(`${name} is already frozen, and is never rewritten.`)
  const contents = { ...files, 'entries.json': `${JSON.stringify(entries, null, 2)}\n` }
  for (const [path, text] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}
