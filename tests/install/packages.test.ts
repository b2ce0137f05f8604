import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { checkout, packages } from '../../scripts/packages.js'
import { tarballs } from './support/projects'

describe.each(packages)('the tarball of $name', ({ name, tarball, entries, manifest: source }) => {
  const bytes = new Uint8Array(readFileSync(join(tarballs, tarball)))
  const contents = createPackageFromTarballData(bytes)
  const read = (file: string) => contents.readFile(`/node_modules/${name}/${file}`)
  const manifest = JSON.parse(read('package.json'))

  test('has its README, licence and metadata', () => {
    expect(read('README.md').split('\n')[0]).toBe(`# ${name}`)
    expect(read('LICENSE')).toBe(readFileSync(join(checkout, 'LICENSE'), 'utf8'))
    expect(manifest).toMatchObject({
      description: expect.stringMatching(/\w/),
      keywords: expect.arrayContaining(['freshet']),
      license: 'MIT',
    })
  })

  test('asks for our other packages as peers, from its own version on', () => {
    const range = `>=${manifest.version} <${parseInt(manifest.version) + 1}.0.0`
    for (const { name } of packages) {
      expect(manifest.dependencies ?? {}).not.toHaveProperty([name])
      const asked = manifest.peerDependencies?.[name]
      if (asked) expect(asked, 'Run node scripts/alignPeerRanges.js').toBe(range)
    }
  })

  test('builds itself when it is installed from git', () => {
    expect(source.scripts.prepack).toBe('pnpm --filter "{.}..." run build')
  })

  test('leads a resolver that ignores `exports` to the same files', () => {
    for (const subpath of entries.map((entry) => entry.replace(name, '.'))) {
      const entry = manifest.exports[subpath]
      const { main, module, types } = JSON.parse(read(posix.join(subpath, 'package.json')))
      expect([main, module, types].map((file) => `./${posix.join(subpath, file)}`)).toEqual([
        entry.require.default,
        // The core's many modules need `imports`, which such a resolver ignores too.
        entry.import['react-native'] ?? entry.import.default,
        entry.import.types,
      ])
    }
  })

  test('imports only what it declares', () => {
    const declared = [
      name,
      ...Object.keys({
        ...manifest.imports,
        ...manifest.dependencies,
        ...manifest.peerDependencies,
      }),
    ]
    const undeclared = contents
      .listFiles()
      .filter((file) => /\.c?[jt]s$/.test(file))
      .flatMap((file) => ts.preProcessFile(contents.readFile(file), true, true).importedFiles)
      .map(({ fileName }) => fileName)
      .filter((path) => !['.', '..', ...declared].some((name) => `${path}/`.startsWith(`${name}/`)))
    expect(undeclared).toEqual([])
  })

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  test('passes are-the-types-wrong', async () => {
    const analysis = await checkPackage(contents)
    expect(analysis.types).toEqual({ kind: 'included' })
    expect(analysis.problems).toEqual([])
  })
})
