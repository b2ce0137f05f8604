/** The fields through which a library's own object hands the app's types back. */
const CARRIERS =
  /^(data|error|variables|context|queryKey|pageParam|pages|pageParams|state|current|__@dataTag\w*Symbol@\d+)$/

const MAX_DEPTH = 7

/** Ends a type in which a `NoInfer` was left, where it can keep a union from narrowing. */
export const WITH_NO_INFER = ', with NoInfer'

/**
 * Makes a function that writes a type down so that two libraries can be compared: without their
 * aliases, with unions in order, and with each of their objects cut down to its `CARRIERS`.
 */
export function typeDescriber(ts, checker) {
  const { SignatureKind, SymbolFlags, TypeFlags } = ts
  const fileOf = (symbol) => symbol?.declarations?.[0]?.getSourceFile().fileName ?? ''
  const isOfLibrary = (symbol) =>
    /\/@tanstack\/|\/packages\/[\w-]+\/(dist|src)\//.test(fileOf(symbol))
  const sorted = (parts, separator) => [...new Set(parts)].sort().join(separator)

  let hasNoInfer

  function describe(type, depth) {
    if (depth > MAX_DEPTH) return '…'
    const inner = (each) => describe(each, depth + 1)
    if (type.flags & TypeFlags.Substitution) {
      hasNoInfer = true
      return describe(type.baseType, depth)
    }
    // `[T][0]`, waiting for its `T`.
    if (type.flags & TypeFlags.IndexedAccess && checker.isTupleType(type.objectType))
      return describe(checker.getTypeArguments(type.objectType)[0], depth)
    if (isRef(type)) return `Ref<${inner(checker.getTypeOfSymbol(type.getProperty('value')))}>`
    if (type.flags & TypeFlags.UniqueESSymbol) return `typeof ${type.symbol.name}`
    if (type.flags & (TypeFlags.Conditional | TypeFlags.IndexedAccess)) return 'unresolved'
    if (type.isUnion()) return union(type, depth)
    if (type.isIntersection()) return intersection(type, depth)
    if (!(type.flags & TypeFlags.Object)) return checker.typeToString(type)
    if (checker.isTupleType(type)) return tuple(type, inner)
    if (isNamed(type)) {
      const count = type.target?.typeParameters?.length ?? 0
      const given = count ? checker.getTypeArguments(type).slice(0, count) : []
      return type.symbol.name + (count ? `<${given.map(inner).join(', ')}>` : '')
    }
    // What a function takes is judged by whether the app's calls compile.
    const calls = checker.getSignaturesOfType(type, SignatureKind.Call)
    return calls.length ? `(() => ${inner(calls.at(-1).getReturnType())})` : fields(type, inner)
  }

  /** One of Vue's refs, or a union of them. */
  const isRef = (type) =>
    type.getProperty('value') &&
    type.getProperties().some(({ escapedName }) => escapedName.startsWith('__@RefSymbol@'))

  const isNamed = ({ symbol }) =>
    symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface) && !isOfLibrary(symbol)

  const isRecord = (type) =>
    type.flags & TypeFlags.Object &&
    !isNamed(type) &&
    !checker.isTupleType(type) &&
    !type.getCallSignatures().length

  const isLibraryObject = (type) => checker.getPropertiesOfType(type).some(isOfLibrary)

  /** The phases of a result are written as one. The apps narrow them where that matters. */
  function union(type, depth) {
    const [phases, others] = [true, false].map((wanted) =>
      type.types.filter(
        (each) => (isLibraryObject(each) && !each.getProperty('length')) === wanted,
      ),
    )
    const merged = phases.length
      ? [fields(checker.getUnionType(phases), (each) => describe(each, depth + 1))]
      : []
    const parts = [...merged, ...others.map((each) => describe(each, depth))]
    return sorted(parts, ' | ').replace('false | true', 'boolean')
  }

  function intersection(type, depth) {
    const names = type.types.filter(isRecord).flatMap((each) => each.getProperties())
    const others = type.types
      // Every Svelte result is also a store, which tests/types covers.
      .filter((each) => !isRecord(each) && each.symbol?.name !== 'Readable')
      .map((each) => describe(each, depth))
    const merged = fields(type, (each) => describe(each, depth + 1), names)
    return sorted(merged === '{}' && others.length ? others : [...others, merged], ' & ')
  }

  function tuple(type, inner) {
    const { elementFlags, readonly } = type.target
    const elements = elementFlags.map(
      (flags, i) =>
        (flags & ts.ElementFlags.Variable ? '...' : '') + inner(checker.getTypeArguments(type)[i]),
    )
    return `${readonly ? 'readonly ' : ''}[${elements.join(', ')}]`
  }

  function fields(type, inner, among = checker.getPropertiesOfType(type)) {
    const names = new Set(among.map(({ escapedName }) => escapedName))
    const showsAll = !among.some(isOfLibrary)
    const shown = checker
      .getPropertiesOfType(type)
      .filter(({ escapedName: name }) => names.has(name) && (showsAll || CARRIERS.test(name)))
      .map((each) => {
        const name = each.escapedName.replace(/^__@(\w+)@\d+$/, '[$1]')
        const mark = each.flags & SymbolFlags.Optional ? '?' : ''
        return `${name}${mark}: ${inner(checker.getTypeOfSymbol(each))}`
      })
    return shown.length ? `{ ${sorted(shown, '; ')} }` : '{}'
  }

  return (type) => {
    hasNoInfer = false
    return describe(type, 0) + (hasNoInfer ? WITH_NO_INFER : '')
  }
}
