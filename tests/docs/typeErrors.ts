import { join } from 'node:path'
import ts from 'typescript'
import { countLines } from './pages'
import { exportsOf, here, originalOf, programOf } from './program'
import { FRAMEWORKS, type Framework, type Placed, type Sample } from './samples'

const SAME_APP = ['docs/testing.md', 'docs/react.md']
const APP = join(here, 'app')
const SHARED = ['@freshet/query-persist', 'react-dom/client', 'react-dom/server', APP]
const bindingOf = (framework: Framework): string => `@freshet/${framework}-query`

const modules = [...FRAMEWORKS.map(bindingOf), ...SHARED]
const { checker, exports } = exportsOf(modules)
const exportsByModule = new Map(modules.map((module, index) => [module, exports[index]!]))

const isValue = (symbol: ts.Symbol): boolean =>
  !!(originalOf(checker, symbol).flags & ts.SymbolFlags.Value)

function declaredBy(statement: ts.Node): string[] {
  if (ts.isImportDeclaration(statement) || ts.isVariableStatement(statement)) {
    return boundIn(statement)
  }
  const name = ts.getNameOfDeclaration(statement as ts.DeclarationStatement)
  return name && ts.isIdentifier(name) ? [name.text] : []
}

function boundIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text]
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isImportSpecifier(node)) {
    return boundIn(node.name)
  }
  const names: string[] = []
  node.forEachChild((child) => void names.push(...boundIn(child)))
  return names
}

/** Imports what a short sample leaves out, and puts a component's body in a function. No line moves. */
function completed({ code, extension, framework }: Sample): string {
  const source = ts.createSourceFile(`sample.${extension}`, code, ts.ScriptTarget.Latest)
  const wanted = new Set(code.match(/[\w$]+/g))
  for (const name of source.statements.flatMap(declaredBy)) wanted.delete(name)
  const imports = [bindingOf(framework), ...SHARED].map((module) => {
    const names = exportsByModule
      .get(module)!
      .filter(({ name }) => wanted.delete(name))
      .flatMap((symbol) => {
        if (isValue(symbol)) return [symbol.name]
        return extension.startsWith('ts') ? [`type ${symbol.name}`] : []
      })
    return `import { ${names.join(', ')} } from '${module}'`
  })
  const start = source.statements.find((node) => !ts.isImportDeclaration(node))?.getStart(source)
  const body = source.statements.some(ts.isReturnStatement)
    ? `${code.slice(0, start)}function Sample() { ${code.slice(start)}\n}`
    : code
  return `${body}\n${imports.join('; ')}`
}

export function textOf(sample: Sample): string {
  const pragma = sample.framework === 'solid' ? '/** @jsxImportSource solid-js */ ' : ''
  return pragma + (sample.file ? sample.code : completed(sample))
}

function pathOf({ folder, file, line, extension }: Placed): string {
  const isModule = file?.endsWith(`.${extension}`)
  return join(here, folder, isModule ? file! : `${file ?? 'sample'}-${line}.${extension}`)
}

/** Checks samples in one program, and gives each error as `page:line: message`. */
export function typeErrors(samples: Placed[]): string[] {
  const files = new Map(samples.map((sample) => [pathOf(sample), textOf(sample)]))
  files.set(join(here, 'ambient.ts'), '/// <reference path="components.d.ts" />')
  // The guide to testing tests the files of React's quick start.
  const program = programOf(files, { rootDirs: SAME_APP.map((page) => join(here, page)) })
  const errorsIn = (path: string, page: string, firstLine: number): string[] => {
    const source = program.getSourceFile(path)!
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => {
      const line = firstLine + countLines(source.text.slice(0, start))
      return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  }
  return [
    // A fault there would turn its names into `any`.
    ...errorsIn(`${APP}.ts`, 'tests/docs/app.ts', 1),
    ...samples.flatMap((sample) => errorsIn(pathOf(sample), sample.page, sample.line)),
  ]
}
