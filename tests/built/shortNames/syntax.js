import ts from 'typescript'

/** `root` and every node under it, apart from those under a node for which `skips` is true. */
export function nodesUnder(root, skips = () => false) {
  const nodes = []
  function visit(node) {
    if (skips(node)) return
    nodes.push(node)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return nodes
}

const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElementLike(node)

function propertyNamesOf(node) {
  if (ts.isObjectBindingPattern(node))
    return node.elements.map(({ propertyName, name }) => propertyName ?? name)
  return isMember(node) || ts.isPropertyAccessExpression(node) ? [node.name] : []
}

/** The properties that these nodes declare, set or read. */
export const propertiesIn = (nodes) =>
  nodes.flatMap(propertyNamesOf).flatMap((name) => name?.text ?? [])

export const stringsIn = (nodes) => nodes.filter(ts.isStringLiteralLike).map(({ text }) => text)

/** Without those in types, such as `Query['state']`, which the build erases. */
export const runTimeStringsIn = (nodes) =>
  stringsIn(nodes.filter(({ parent }) => !parent || !ts.isLiteralTypeNode(parent)))

const EXPORTABLE = [
  ts.isClassDeclaration,
  ts.isFunctionDeclaration,
  ts.isVariableDeclaration,
  ts.isExportSpecifier,
]

/** What a module exports is a property too, of its namespace. */
export const exportsIn = (nodes) =>
  nodes.filter((node) => EXPORTABLE.some((is) => is(node))).flatMap(({ name }) => name?.text ?? [])
