import { join } from 'node:path'
import ts from 'typescript'
import { checkout, packages } from '../../scripts/packages.js'
import { compilerOptions, declarationFile, isPublic } from './declarations.js'

const files = packages.flatMap(({ entries, folder }) =>
  entries
    .filter(isPublic)
    .map((specifier) => ({ specifier, folder, file: declarationFile(specifier, folder) })),
)
const program = ts.createProgram(
  files.map(({ file }) => file),
  compilerOptions,
)
const checker = program.getTypeChecker()

const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** Every public entry of every built package, with its exports in the order of their names. */
export const entries = files.map(({ specifier, folder, file }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module))
  const exports = checker
    .getExportsOfModule(module)
    .map((symbol) => ({
      name: symbol.name,
      symbol: original(symbol),
      isValue: values.some(({ name }) => name === symbol.name),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
  return { specifier, folder, exports }
})

export const entriesInOrder = entries.toSorted(
  (a, b) => b.specifier.endsWith('/query-core') - a.specifier.endsWith('/query-core'),
)

/** A symbol is written out once, under the first entry that exports it, with the core first. */
export const homeOf = (symbol) =>
  entriesInOrder.find(({ exports }) => exports.some((each) => each.symbol === symbol))

/** A symbol's doc comment: its text, and its tags. */
export const commentOf = (symbol) => ({
  summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
  tags: symbol
    .getJsDocTags(checker)
    .map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
})

const isOurs = (node) =>
  join(node.getSourceFile().fileName).startsWith(join(checkout, 'packages')) &&
  !program.isSourceFileFromExternalLibrary(node.getSourceFile())

/** The top-level statements of our packages that declare a symbol. */
export const statementsOf = (symbol) =>
  (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOurs(node))

/** The symbols that a symbol's declarations mention. */
export function mentionedBy(symbol) {
  const mentioned = []
  function visit(node) {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (found) mentioned.push(original(found))
    ts.forEachChild(node, visit)
  }
  statementsOf(symbol).forEach(visit)
  return mentioned
}
