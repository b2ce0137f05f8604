import { join } from 'node:path'
import ts from 'typescript'
import { compilerOptions, importedPath, isPublic } from '../declarations.js'

// Nothing is written here. From this place, the frameworks resolve to those that the tests install.
const root = join(import.meta.dirname, 'in-memory').replaceAll('\\', '/')
const diskHost = ts.createCompilerHost(compilerOptions)
const resolutions = ts.createModuleResolutionCache(root, (name) => name, compilerOptions)
const parsedFromDisk = new Map()

export const isOurs = (node) => node.getSourceFile().fileName.startsWith(root)

function mount({ entries, files }, index) {
  const inRoot = (path) => `${root}/${index}/${path}`
  const mounted = Object.fromEntries(
    Object.entries(entries).map(([at, path]) => [at, inRoot(path)]),
  )
  const texts = Object.entries(files).map(([path, text]) => [inRoot(path), { text, mounted }])
  return { mounted, texts }
}

function hostFor(files) {
  function resolve(specifier, importer) {
    const fromDisk = () =>
      ts.resolveModuleName(specifier, importer, compilerOptions, ts.sys, resolutions).resolvedModule
    if (!files.has(importer)) return fromDisk()

    const isRelative = specifier.startsWith('.')
    const own = isRelative
      ? importedPath(specifier, importer)
      : files.get(importer).mounted[specifier]
    if (files.has(own)) return { resolvedFileName: own, extension: ts.Extension.Dts }
    const found = !isRelative && !specifier.startsWith('@freshet/') && fromDisk()
    // Its types would be `any`, which hides every change.
    if (!found) throw new Error(`${importer.slice(root.length)} cannot import ${specifier}`)
    return found
  }

  return {
    ...diskHost,
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, importer) })),
    getSourceFile(path, language) {
      if (files.has(path)) return ts.createSourceFile(path, files.get(path).text, language)
      if (!parsedFromDisk.has(path))
        parsedFromDisk.set(path, diskHost.getSourceFile(path, language))
      return parsedFromDisk.get(path)
    },
  }
}

function exportsOf(checker, file) {
  const module = checker.getSymbolAtLocation(file)
  const values = new Set(
    checker
      .getTypeOfSymbol(module)
      .getProperties()
      .map(({ name }) => name),
  )
  return new Map(
    checker.getExportsOfModule(module).map((symbol) => [
      symbol.name,
      {
        symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        isValue: values.has(symbol.name),
      },
    ]),
  )
}

/**
 * Loads several versions into one program, so that they share the platform's and the frameworks'
 * types. Gives each version's exports, by public entry and then by name.
 */
export function loadTogether(versions) {
  const mounts = versions.map(mount)
  const files = new Map(mounts.flatMap(({ texts }) => texts))
  const program = ts.createProgram([...files.keys()], compilerOptions, hostFor(files))
  const checker = program.getTypeChecker()
  const surfaces = mounts.map(
    ({ mounted }) =>
      new Map(
        Object.entries(mounted)
          .filter(([specifier]) => isPublic(specifier))
          .map(([specifier, path]) => [specifier, exportsOf(checker, program.getSourceFile(path))]),
      ),
  )
  return { checker, surfaces }
}
