import { typeDescriber } from './describeType.js'

/** All that moving an app takes. */
export const toFreshet = (text) => text.replaceAll("'@tanstack/", "'@freshet/")

/**
 * Compiles `files` after `edit`, and gives a function that tells what the compiler made of one:
 * its errors, and the type of every variable and parameter that has no annotation.
 */
export function compile(ts, files, edit, extraOptions) {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.Preserve,
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: [],
    ...extraOptions,
  }
  const host = ts.createCompilerHost(options, true)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  host.readFile = (path) =>
    files.includes(path) ? edit(ts.sys.readFile(path)) : ts.sys.readFile(path)
  const program = ts.createProgram(files, options, host)
  const checker = program.getTypeChecker()
  const describe = typeDescriber(ts, checker)

  return (path) => {
    const file = program.getSourceFile(path)
    const diagnostics = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ]
    const errors = new Map(diagnostics.map((each) => describeError(ts, file, each)))
    const types = new Map()
    for (const statement of file.statements) {
      for (const name of inferredNames(ts, statement)) {
        let place = `${statement.name?.text ?? 'module'}: ${name.text}`
        while (types.has(place)) place += "'"
        types.set(place, describe(checker.getTypeAtLocation(name)))
      }
    }
    return { errors, types }
  }
}

function inferredNames(ts, node, names = []) {
  const declares =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)
  // A generic function is judged by its calls.
  const isInferred = declares && !node.type && !node.initializer?.typeParameters
  if (isInferred && ts.isIdentifier(node.name)) names.push(node.name)
  ts.forEachChild(node, (child) => void inferredNames(ts, child, names))
  return names
}

const UNUSED_EXPECT_ERROR = 2578

function describeError(ts, file, { start, code, messageText }) {
  const { line } = file.getLineAndCharacterOfPosition(start)
  const text = file.text.split('\n')[line].trim()
  const scope = file.statements.find(({ end }) => start < end).name?.text ?? 'module'
  return code === UNUSED_EXPECT_ERROR
    ? [`${scope}: ${text}`, 'The mistake is accepted']
    : [`${scope}: ${text}`, ts.flattenDiagnosticMessageText(messageText, '\n')]
}
