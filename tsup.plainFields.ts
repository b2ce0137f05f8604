import MagicString from 'magic-string'
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Options } from 'tsup'
import ts from 'typescript'
import { RETIRED, SHORT_NAMES } from './tsup.shortNames'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

/** With a capital, which a subclass of an app's is unlikely to start a name with. */
const NAMES = [...'tesrinoachudlfpmyvgbwkqxzj']
  .map((letter) => `P${letter}`)
  .filter((name) => ![...Object.values(SHORT_NAMES), ...RETIRED].includes(name))
const nameAt = (index: number): string => NAMES[index] ?? `P${index}`

function nodesUnder(root: ts.Node): ts.Node[] {
  const nodes = [root]
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child))
  return nodes
}

/** A getter and its setter share a name. */
const privateNamesOf = ({ members }: ts.ClassLikeDeclaration): string[] => [
  ...new Set(
    members.flatMap(({ name }) => (name && ts.isPrivateIdentifier(name) ? name.text : [])),
  ),
]

/** Whether a field would be missing for a while. One that is marked `?` or `!` may be. */
function startsUnset(field: ts.PropertyDeclaration): boolean {
  const isOnlyDeclared =
    ts.getCombinedModifierFlags(field) & (ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract)
  if (field.initializer || field.questionToken || field.exclamationToken || isOnlyDeclared)
    return false
  const statements = field.parent.members.find(ts.isConstructorDeclaration)?.body?.statements
  return !statements?.some((each) => each.getText().startsWith(`this.${field.name.getText()} = `))
}

/** Every source file of the package that is being built, without `#`, by path. */
function convertSources(): Map<string, string> {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => resolve('src', path))
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true),
    )
  const classes = files.flatMap(nodesUnder).filter(ts.isClassLike)

  /** How many names the classes above this one have taken. */
  function firstIndexOf(subclass: ts.ClassLikeDeclaration): number {
    const base = subclass.heritageClauses
      ?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      ?.types[0]!.expression.getText()
    if (!base || base in globalThis) return 0
    const candidates = classes.filter(({ name }) => name?.text === base)
    if (!candidates.length)
      throw new Error(
        `Cannot tell which class ${base} is. Extend it by the name in its declaration.`,
      )
    return Math.max(...candidates.map((each) => firstIndexOf(each) + privateNamesOf(each).length))
  }

  function plainNameOf(name: ts.PrivateIdentifier): string {
    const owner = ts.findAncestor(
      name,
      (node): node is ts.ClassLikeDeclaration =>
        ts.isClassLike(node) && privateNamesOf(node).includes(name.text),
    )
    if (!owner || ts.isBinaryExpression(name.parent))
      throw new Error(`${name.parent.getText()} cannot be built with plain fields.`)
    return nameAt(firstIndexOf(owner) + privateNamesOf(owner).indexOf(name.text))
  }

  function convert(file: ts.SourceFile): string {
    const code = new MagicString(file.text)
    for (const node of nodesUnder(file)) {
      if (ts.isPrivateIdentifier(node)) code.update(node.getStart(), node.end, plainNameOf(node))
      // So that all the objects of a class have one shape, which keeps the code that reads them fast.
      if (ts.isPropertyDeclaration(node) && startsUnset(node))
        code.appendRight(node.end, ' = void 0')
    }
    const map = code.generateMap({ source: file.fileName, includeContent: true, hires: 'boundary' })
    return `${code}\n//# sourceMappingURL=${map.toUrl()}`
  }

  const withClasses = new Set(classes.map((each) => each.getSourceFile()))
  return new Map([...withClasses].map((file) => [resolve(file.fileName), convert(file)]))
}

/** Shared by the builds of the package's formats. */
let converted: Map<string, string> | undefined

/**
 * Builds `#private` members to plain ones with short names. For a target before ES2022, an app's
 * bundler would make a WeakMap of each, which is larger and several times slower.
 */
export const plainFields: Plugin = {
  name: 'plain-fields',
  setup(build) {
    build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) => {
      const contents = (converted ??= convertSources()).get(path)
      return contents === undefined ? undefined : { contents, loader: 'ts' }
    })
  },
}
