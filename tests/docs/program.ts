import { join } from 'node:path'
import ts from 'typescript'
import { root } from './pages'

export const here = join(root, 'tests/docs')

const base = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile).config
const options: ts.CompilerOptions = {
  ...ts.convertCompilerOptionsFromJson(base.compilerOptions, root).options,
  allowJs: true,
  checkJs: true,
  moduleDetection: ts.ModuleDetectionKind.Force,
}

const disk = ts.createCompilerHost(options)
const parsed = new Map<string, ts.SourceFile | undefined>()

/** A program of files that are only in memory. They import the built packages, as an app would. */
export function programOf(files: Map<string, string>, more: ts.CompilerOptions = {}): ts.Program {
  const paths = [...files.keys()]
  return ts.createProgram(
    paths,
    { ...options, ...more },
    {
      ...disk,
      fileExists: (path) => files.has(path) || disk.fileExists(path),
      directoryExists: (folder) =>
        ts.sys.directoryExists(folder) || paths.some((path) => path.startsWith(`${folder}/`)),
      getSourceFile(path, version) {
        const text = files.get(path)
        if (text !== undefined) return ts.createSourceFile(path, text, version)
        if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version))
        return parsed.get(path)
      },
    },
  )
}

/** What each module exports, with the checker that knows their types. */
export function exportsOf(modules: string[]): { checker: ts.TypeChecker; exports: ts.Symbol[][] } {
  const path = join(here, 'modules.ts')
  const text = modules.map((name) => `import {} from '${name}'`).join('\n')
  const program = programOf(new Map([[path, text]]))
  const checker = program.getTypeChecker()
  const imports = program.getSourceFile(path)!.statements.filter(ts.isImportDeclaration)
  const exports = imports.map(({ moduleSpecifier }, index) => {
    const module = checker.getSymbolAtLocation(moduleSpecifier)
    if (!module) throw new Error(`${modules[index]} has no types. Run npm run build first.`)
    return checker.getExportsOfModule(module)
  })
  return { checker, exports }
}

export const originalOf = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
