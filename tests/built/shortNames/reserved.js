// The names that something outside our own built code relies on, which the build must leave alone.
import * as peer from '@tanstack/query-core'
import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { checkout, packages } from '../../../scripts/packages.js'
import { isOurs, loadTogether } from '../../api/compatibility/program.js'
import { builtDeclarations, compilerOptions, declarationFile } from '../../api/declarations.js'
import { readRelease, releaseNames } from '../../api/releases.js'
import { exportsIn, nodesUnder, propertiesIn, runTimeStringsIn, stringsIn } from './syntax.js'

const read = (path) => readFileSync(path, 'utf8')
const parse = (path, text = read(path)) =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)
const wordsIn = (text) => text.match(/[\w$]+/g) ?? []

/** The files in one folder of every package that has it. */
export const filesIn = (folderName, pattern) =>
  packages
    .filter(({ folder }) => readdirSync(folder).includes(folderName))
    .map(({ folder }) => join(folder, folderName))
    .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => join(root, path)))
    .filter((path) => pattern.test(path))

/** Every node of the packages' sources, without their tests. */
export const sourceNodes = filesIn('src', /(?<!\.test)\.tsx?$/).flatMap((path) =>
  nodesUnder(parse(path)),
)

const nodesIn = (folder) =>
  sourceNodes.filter((node) => node.getSourceFile().fileName.replaceAll('\\', '/').includes(folder))

/** What the public entries mention, however indirectly, now or in any release. */
function declaredInPublic() {
  const { checker, surfaces } = loadTogether([
    builtDeclarations(),
    ...releaseNames().map(readRelease),
  ])
  const exports = surfaces.flatMap((entries) => [...entries.values()].flatMap((each) => [...each]))
  const reached = new Set(exports.map(([, { symbol }]) => symbol))
  const names = exports.map(([name]) => name)
  for (const { declarations = [] } of reached) {
    const nodes = declarations.filter(isOurs).flatMap((node) => nodesUnder(node))
    names.push(...propertiesIn(nodes), ...stringsIn(nodes))
    for (const node of nodes.filter(ts.isIdentifier)) {
      const symbol = checker.getSymbolAtLocation(node)
      if (symbol)
        reached.add(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    }
  }
  return names
}

/** Libraries built on the peer use members that our declarations leave out. */
function onThePeersObjects() {
  const options = { queryKey: ['a'], gcTime: Infinity }
  const client = new peer.QueryClient()
  const observer = new peer.InfiniteQueryObserver(client, options)
  const objects = [
    ...Object.values(peer).map((value) => value?.prototype ?? value),
    client,
    client.getQueryCache(),
    client.getMutationCache(),
    client.getMutationCache().build(client, options),
    observer,
    observer.options,
    observer.getCurrentQuery(),
    observer.getCurrentResult(),
    new peer.MutationObserver(client, options),
    new peer.QueriesObserver(client, []),
  ]
  return objects.filter((value) => typeof value === 'object').flatMap(membersOf)
}

/** An object's own members, and those that it inherits. */
export const membersOf = (object) =>
  object ? [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))] : []

function inSvelteComponents() {
  return filesIn('components', /\.svelte$/).flatMap((path) => {
    const [, script, markup] = read(path).match(/<script>(.*)<\/script>(.*)/s)
    const nodes = nodesUnder(parse(path, script))
    return [...propertiesIn(nodes), ...stringsIn(nodes), ...wordsIn(markup)]
  })
}

/** What the sources import, by the folder from which it resolves. */
const LIBRARIES = {
  tests: [
    'react',
    'vue',
    'svelte',
    'svelte/reactivity',
    'svelte/store',
    'solid-js',
    'solid-js/store',
  ],
  'tests/solid2': ['solid-js'],
  'packages/query-devtools': ['preact', 'preact/hooks'],
  'packages/query-persist': ['devalue', 'idb'],
}

/** Others have these too, on objects that the sources never touch. */
const OURS_ALONE = [
  'abandoned',
  'confirm',
  'cover',
  'createIndex',
  'describe',
  'dispatch',
  'fail',
  'follow',
  'onProgress',
  'orphans',
  'overlapped',
  'refetching',
  'release',
  'restart',
  'scopeId',
  'scopes',
  'settle',
  'show',
  'stopped',
  'strong',
  'targets',
  'trigger',
  'visits',
  'waits',
  'writes',
  'written',
]

function declaredByOthers() {
  const roots = Object.entries(LIBRARIES).flatMap(([folder, names]) =>
    names.map((name) => declarationFile(name, join(checkout, folder))),
  )
  const lib = ['lib.esnext.full.d.ts']
  const nodes = ts
    .createProgram(roots, { ...compilerOptions, lib, types: ['node'] })
    .getSourceFiles()
    // Vue's types import those of its compiler, which no app runs.
    .filter(({ fileName }) => !/@babel|compiler-/.test(fileName))
    .flatMap((file) => nodesUnder(file))
  const names = [...propertiesIn(nodes), ...stringsIn(nodes), ...exportsIn(nodes)]
  return names.filter((name) => !OURS_ALONE.includes(name))
}

/** The build renames in these too, as it holds a copy of them. */
function inBundledLibraries() {
  const files = [
    'query-devtools/node_modules/preact/src',
    'query-devtools/node_modules/preact/hooks/src',
    'query-persist/node_modules/devalue/src',
  ]
    .map((folder) => realpathSync(join(checkout, 'packages', folder)))
    .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => join(root, path)))
    .filter((path) => /(?<!\.test)\.js$/.test(path))
  const nodes = files.flatMap((path) => nodesUnder(parse(path)))
  return [...propertiesIn(nodes), ...stringsIn(nodes)]
}

/**
 * The fields of what is stored or sent to other tabs: of every type in query-persist, as any of them
 * may be, of those named `…Record`, `…Message` or `…Preferences`, and of the types that they hold.
 */
function storedOrSent() {
  const types = sourceNodes.filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  )
  const classes = new Set(sourceNodes.filter(ts.isClassDeclaration).map(({ name }) => name?.text))
  // Neither a function nor an instance of one of our classes survives the trip.
  const cannotTravel = ({ kind, type }) =>
    kind === ts.SyntaxKind.MethodSignature ||
    (kind === ts.SyntaxKind.PropertySignature &&
      (ts.isFunctionTypeNode(type) || classes.has(type.getText())))
  const dataIn = (type) => nodesUnder(type, cannotTravel)

  const reached = new Set(
    types.filter(({ name }) => /(Record|Message|Preferences)$/.test(name.text)),
  )
  for (const type of reached) {
    const mentioned = new Set(dataIn(type).map((node) => ts.isIdentifier(node) && node.text))
    for (const other of types) if (mentioned.has(other.name.text)) reached.add(other)
  }
  const inPersist = nodesIn('/query-persist/src/').filter(ts.isPropertySignature)
  return propertiesIn([...reached, ...inPersist].flatMap(dataIn))
}

/** For each reason to keep a name, the function that lists such names. */
export const RESERVED = {
  'is in the public declarations, or those of a release': declaredInPublic,
  "is on one of the peer's objects": onThePeersObjects,
  'is written as a string in the sources': () => runTimeStringsIn(sourceNodes),
  'is exported by an entry': () =>
    exportsIn(filesIn('dist', /\.d\.ts$/).flatMap((path) => nodesUnder(parse(path)))),
  'is used by a Svelte component, which the app compiles': inSvelteComponents,
  'belongs to the platform, a framework or a library': declaredByOthers,
  'is used by a library that is bundled in': inBundledLibraries,
  'is in a stored fixture': () =>
    filesIn('fixtures', /\.json$/).flatMap((path) => wordsIn(read(path))),
  'may be stored or sent to another tab': storedOrSent,
  "may be read from another library's error": () => propertiesIn(nodesIn('/src/failures/')),
  'may be shown as a label in the devtools': () =>
    propertiesIn(nodesIn('/query-devtools/src/').filter(ts.isObjectLiteralElementLike)),
}
