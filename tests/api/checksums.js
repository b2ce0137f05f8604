import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from '../../scripts/packages.js'

const pinFile = join(import.meta.dirname, 'checksums.json')

/** The checksum of everything released, by its path in the checkout. */
export const readPins = () => JSON.parse(readFileSync(pinFile, 'utf8'))

/** Of a file, or of a folder's names and contents. Line endings are Git's to choose. */
export function checksumOf(path) {
  const content = statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((name) => name[0] !== '.')
        .sort()
        .map((name) => `${name} ${checksumOf(join(path, name))}\n`)
        .join('')
    : readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
  return createHash('sha256').update(content).digest('hex')
}

/** Pins what is new in these folders of the checkout. An existing pin stays as it is. */
export function pinNewIn(folders) {
  const pins = readPins()
  for (const folder of folders)
    for (const name of readdirSync(join(checkout, folder)).filter((each) => each[0] !== '.'))
      pins[`${folder}/${name}`] ??= checksumOf(join(checkout, folder, name))
  writeFileSync(pinFile, `${JSON.stringify(pins, null, 2)}\n`)
}
