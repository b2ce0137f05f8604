import { readFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import ts from 'typescript'
import { checkout, packages } from '../../scripts/packages.js'

/**
 * @typedef {object} Declarations One version of the packages' types, complete in itself.
 * @property {Record<string, string>} entries The path of each entry's file, by specifier.
 * @property {Record<string, string>} files The text of each file, by its path under `packages/`.
 */

export const compilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  types: [],
}

export const isPublic = (specifier) => !specifier.endsWith('/internal')

export function declarationFile(specifier, folder) {
  const importer = join(folder, 'app.ts')
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, compilerOptions, ts.sys)
  if (!resolvedModule)
    throw new Error(`${specifier} has no declarations. Build the packages first.`)
  return resolvedModule.resolvedFileName
}

export const importedPath = (specifier, importer) =>
  posix.join(posix.dirname(importer), specifier).replace(/(\.js)?$/, '.d.ts')

/** @returns {Declarations} What is built now, without comments. */
export function builtDeclarations() {
  const root = join(checkout, 'packages')
  const entries = {}
  for (const { entries: specifiers, folder } of packages)
    for (const specifier of specifiers)
      entries[specifier] = relative(root, declarationFile(specifier, folder)).replaceAll(sep, '/')

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
  const files = {}
  const paths = new Set(Object.values(entries))
  for (const path of paths) {
    const text = readFileSync(join(root, path), 'utf8')
    files[path] = printer.printFile(ts.createSourceFile(path, text, compilerOptions.target))
    for (const { fileName } of ts.preProcessFile(text).importedFiles)
      if (fileName.startsWith('.')) paths.add(importedPath(fileName, path))
  }
  return { entries, files }
}
