import ts from 'typescript'
import { isOurs } from './program.js'

const { ModifierFlags, ObjectFlags, SymbolFlags, TypeFlags } = ts

export const nameOf = (type) => (type.aliasSymbol ?? type.symbol)?.name ?? ''

/** The name of the interface, class or alias that a node is written in. */
export const ownerOf = (node) =>
  ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent))?.name?.text ?? ''

export const partsOf = (type) => (type.isIntersection() ? type.types : [type])

const hasObjectFlag = (type, flag) =>
  Boolean(type.flags & TypeFlags.Object && type.objectFlags & flag)

export const isClassInstance = (type) => hasObjectFlag(type.target ?? type, ObjectFlags.Class)

export const isTuple = (type) => hasObjectFlag(type.target ?? type, ObjectFlags.Tuple)

/** A class or an interface of the platform or of a framework, such as `Promise` or `Ref`. */
export const isForeign = (type) =>
  hasObjectFlag(type.target ?? type, ObjectFlags.ClassOrInterface) &&
  !type.symbol?.declarations.some(isOurs)

/** The language's own aliases, such as `Omit`, do not count: what they give is ours. */
export const isFrameworkAlias = (symbol) =>
  Boolean(
    symbol?.declarations.every(
      (node) => !isOurs(node) && ts.isExternalModule(node.getSourceFile()),
    ),
  )

/** Such as `Partial<T>`, whose members are unknown until `T` is. */
export const isOpenMapping = (type) =>
  hasObjectFlag(type, ObjectFlags.Mapped) &&
  // A mapping of an unknown array shows the members of `Array`.
  Boolean(type.getNumberIndexType() ?? (!type.getProperties().length && !type.getStringIndexType()))

/** An object type that its members and signatures describe in full. */
export const isPlainObject = (type) =>
  Boolean(type.flags & TypeFlags.Object) &&
  !isTuple(type) &&
  !isForeign(type) &&
  !isOpenMapping(type)

/** Takes off `NoInfer`, and its distributive and indexed forms, which steer inference and leave the type alone. */
export function unwrapped(checker, type) {
  if (type.flags & TypeFlags.Substitution) return unwrapped(checker, type.baseType)
  if (type.flags & TypeFlags.Conditional && type.extendsType.flags & TypeFlags.Unknown) {
    const branch = unwrapped(checker, checker.getTypeFromTypeNode(type.root.node.trueType))
    if (branch === type.root.checkType) return unwrapped(checker, type.checkType)
  }
  if (type.flags & TypeFlags.IndexedAccess && isTuple(type.objectType)) {
    const elements = typeArgumentsOf(checker, type.objectType)
    if (elements.length === 1) return unwrapped(checker, elements[0])
  }
  return type
}

export function alternativesOf(checker, wrapped) {
  const type = unwrapped(checker, wrapped)
  if (type.flags & TypeFlags.Never) return []
  return type.isUnion() ? type.types.flatMap((each) => alternativesOf(checker, each)) : [type]
}

export const typeArgumentsOf = (checker, type) =>
  hasObjectFlag(type, ObjectFlags.Reference)
    ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
    : []

/** What identifies a type parameter in two versions: its place, as its name may change. */
export function placeOf({ symbol }) {
  const [node] = symbol.declarations
  if (!ts.isTypeParameterDeclaration(node)) return 'this'
  if (ts.isMappedTypeNode(node.parent)) return 'key'
  if (ts.isInferTypeNode(node.parent))
    return `inferred ${[...ts.findAncestor(node, ts.isConditionalTypeNode).locals.values()].indexOf(symbol)}`
  const owner = ts.isFunctionLike(node.parent) ? 'signature' : 'type'
  return `${owner} ${node.parent.typeParameters.indexOf(node)}`
}

export const hasModifier = (node, flag) => Boolean(node && ts.getCombinedModifierFlags(node) & flag)

export const isOptional = (member) => Boolean(member.flags & SymbolFlags.Optional)

export const isReadonly = (member) =>
  hasModifier(member.valueDeclaration, ModifierFlags.Readonly) ||
  (member.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor

/** The members that a program can reach, by a name that is the same in two versions. */
export function membersOf(type) {
  const plainParts = partsOf(type).filter(isPlainObject)
  const names = new Set(
    plainParts.flatMap((part) => part.getProperties()).map((each) => each.escapedName),
  )
  return new Map(
    type
      .getProperties()
      .filter(
        ({ escapedName, flags }) => names.has(escapedName) && !(flags & SymbolFlags.Prototype),
      )
      .filter(
        ({ name, valueDeclaration }) =>
          name[0] !== '#' && !hasModifier(valueDeclaration, ModifierFlags.Private),
      )
      .map((member) => [member.name.replace(/^__@(.+)@\d+$/, '[$1]'), member]),
  )
}

export const elementsOf = (checker, tuple) =>
  typeArgumentsOf(checker, tuple).map((type, index) => ({
    name: tuple.target.labeledElementDeclarations?.[index]?.name.text ?? String(index),
    type,
    isRequired: Boolean(tuple.target.elementFlags[index] & ts.ElementFlags.Required),
    isRest: Boolean(tuple.target.elementFlags[index] & ts.ElementFlags.Variable),
  }))

export const parametersOf = (checker, signature) =>
  signature.parameters.flatMap((parameter, index) => {
    const type = checker.getTypeOfSymbol(parameter)
    const { dotDotDotToken, questionToken } = parameter.valueDeclaration ?? {}
    if (dotDotDotToken && isTuple(type)) return elementsOf(checker, type)
    return {
      name: parameter.name.startsWith('__') ? String(index) : parameter.name,
      type: dotDotDotToken && checker.isArrayType(type) ? typeArgumentsOf(checker, type)[0] : type,
      isRequired: !dotDotDotToken && !questionToken,
      isRest: Boolean(dotDotDotToken),
    }
  })
