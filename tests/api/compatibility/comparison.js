import ts from 'typescript'
import { found, onePerCause, under, unlessAnyPasses } from './findings.js'
import { EITHER, flowOfMember, flowOfObject, IN, OUT, reversed } from './flow.js'
import {
  alternativesOf,
  elementsOf,
  hasModifier,
  isClassInstance,
  isForeign,
  isFrameworkAlias,
  isOpenMapping,
  isOptional,
  isPlainObject,
  isReadonly,
  isTuple,
  membersOf,
  nameOf,
  parametersOf,
  partsOf,
  placeOf,
  typeArgumentsOf,
  unwrapped,
} from './shapes.js'

const { ModifierFlags, SignatureKind, TypeFlags } = ts

const MAX_DEPTH = 150

/** The two versions as what is given and what takes it. */
const giverFirst = (flow, was, now) => (flow === IN ? [was, now] : [now, was])

/**
 * Walks a released type (`was`) and its successor (`now`) side by side, and gives findings.
 * Assignability cannot do this: it misses a removed option, is loose about methods' parameters, and
 * tells two copies of a class or of a unique symbol apart.
 */
export class Comparison {
  #checker
  #successors
  #results = new Map()
  #depth = 0

  /** `successors` has the current symbol for the symbol of each released export. */
  constructor(checker, successors) {
    this.#checker = checker
    this.#successors = successors
  }

  types(wrappedWas, wrappedNow, flow) {
    const [was, now] = [wrappedWas, wrappedNow].map((type) => unwrapped(this.#checker, type))
    if (was === now) return []
    if (flow === EITHER) return unlessAnyPasses([OUT, IN], (each) => this.types(was, now, each))

    const key = `${was.id} ${now.id} ${flow}`
    if (!this.#results.has(key)) {
      if (++this.#depth > MAX_DEPTH) throw new Error(`${this.#print(was)} expands without end`)
      // A type that contains itself passes inside, and is judged by the rest.
      this.#results.set(key, [])
      this.#results.set(key, onePerCause(this.#byKind(was, now, flow)))
      this.#depth--
    }
    return this.#results.get(key)
  }

  /** What a class, an interface or an alias declares, as opposed to a use of it. */
  declared(wasSymbol, nowSymbol, flow) {
    const [was, now] = [wasSymbol, nowSymbol].map((each) =>
      this.#checker.getDeclaredTypeOfSymbol(each),
    )
    const [wasParameters, nowParameters] = [wasSymbol, nowSymbol].map(({ declarations }) =>
      declarations
        .find((node) => node.typeParameters)
        ?.typeParameters.map((node) => this.#checker.getTypeAtLocation(node)),
    )
    return [
      ...this.#typeParameters(wasParameters, nowParameters),
      ...(wasSymbol.flags & ts.SymbolFlags.Class
        ? this.#members(was, now, OUT)
        : this.types(was, now, flow)),
    ]
  }

  #byKind(was, now, flow) {
    const [giver, taker] = giverFirst(flow, was, now)
    const bothAre = (flag) => was.flags & flag && now.flags & flag
    if (
      now.flags & TypeFlags.Any ||
      (taker.flags & TypeFlags.Unknown && !(flow === OUT && was.flags & TypeFlags.Any))
    )
      return []
    if (was.flags & TypeFlags.Any) return this.#mismatch(was, now, flow)
    if (was.aliasSymbol === now.aliasSymbol && isFrameworkAlias(was.aliasSymbol))
      return this.#pairwise(was.aliasTypeArguments, now.aliasTypeArguments, flow)
    if ((was.flags | now.flags) & (TypeFlags.Union | TypeFlags.Never))
      return this.#unions(was, now, flow)
    if (was.isIntersection() || now.isIntersection()) return this.#intersections(was, now, flow)
    if (bothAre(TypeFlags.Object)) return this.#objects(was, now, flow)
    if (bothAre(TypeFlags.Conditional)) return this.#conditionals(was, now, flow)
    if (bothAre(TypeFlags.Index)) return this.types(was.type, now.type, EITHER)
    if (bothAre(TypeFlags.IndexedAccess))
      return this.#pairwise(
        [was.objectType, was.indexType],
        [now.objectType, now.indexType],
        EITHER,
      )

    const passes = bothAre(TypeFlags.TypeParameter)
      ? placeOf(was) === placeOf(now)
      : bothAre(TypeFlags.UniqueESSymbol)
        ? was.symbol.name === now.symbol.name
        : this.#checker.isTypeAssignableTo(giver, taker)
    return passes ? [] : this.#mismatch(was, now, flow)
  }

  #unions(was, now, flow) {
    const [before, after] = [was, now].map((type) => alternativesOf(this.#checker, type))
    const match = (type, others, problem, compare) => {
      if (others.some((other) => other === type)) return []
      const alike = this.#mostAlikeFirst(type, others)
      if (alike.length) return unlessAnyPasses(alike, compare)
      return others.some((other) => !compare(other).length)
        ? []
        : found(`${problem} ${this.#print(type)}`)
    }
    const lost = before
      .filter((type) => flow === IN || !(type.flags & (TypeFlags.Undefined | TypeFlags.Null)))
      .flatMap((type) =>
        match(type, after, `no longer ${flow === IN ? 'accepts' : 'gives'}`, (other) =>
          this.types(type, other, flow),
        ),
      )
    if (flow === IN) return lost
    const gained = after
      .filter((type) => !this.#isNewKind(type, before))
      .flatMap((type) =>
        match(type, before, 'may now give', (other) => this.types(other, type, flow)),
      )
    return [...lost, ...gained]
  }

  /** One more name in a list of names, or an event or an action with a `type` of its own. */
  #isNewKind(type, before) {
    if (type.isStringLiteral()) return before.some((other) => other.isStringLiteral())
    const tag = this.#tagOf(type)
    const known = before.map((other) => this.#tagOf(other))
    return tag !== undefined && known.some(Boolean) && !known.includes(tag)
  }

  #tagOf(type) {
    const member = type.getProperty('type')
    return member && this.#checker.getTypeOfSymbol(member).value
  }

  /** The alternatives that may be another version of `type`, so that a report can go into detail. */
  #mostAlikeFirst(type, others) {
    const composite =
      TypeFlags.Object | TypeFlags.Intersection | TypeFlags.Conditional | TypeFlags.IndexedAccess
    if (!(type.flags & composite)) return []
    const kindOf = (each) =>
      each.flags & composite &&
      `${this.#tagOf(each)} ${each.getCallSignatures().length > 0} ${isForeign(each) && nameOf(each)}`
    const namesOf = (each) => partsOf(each).map(nameOf).join()
    const members = this.#memberTypes(type)
    const likeness = (other) => {
      const theirs = this.#memberTypes(other)
      const shared = [...members].filter(([name, memberType]) => theirs.get(name) === memberType)
      return (namesOf(other) === namesOf(type) ? 1000 : 0) + shared.length
    }
    return others
      .filter((other) => kindOf(other) === kindOf(type))
      .sort((a, b) => likeness(b) - likeness(a))
  }

  #memberTypes(type) {
    return new Map(
      type.getProperties().map((each) => [each.name, this.#checker.getTypeOfSymbol(each)]),
    )
  }

  #intersections(was, now, position) {
    const flow = flowOfObject(was, position)
    const [given, taken] = giverFirst(flow, was, now).map((type) =>
      partsOf(type).map((part) => unwrapped(this.#checker, part)),
    )
    const opaque = taken
      .filter((part) => !isPlainObject(part))
      .flatMap((part) =>
        unlessAnyPasses([...this.#mostAlikeFirst(part, given), ...given], (other) =>
          this.types(...giverFirst(flow, other, part), flow),
        ),
      )
    return [...opaque, ...this.#members(was, now, flow)]
  }

  #objects(was, now, flow) {
    const [giver, taker] = giverFirst(flow, was, now)
    const [wasArguments, nowArguments] = [was, now].map((type) =>
      typeArgumentsOf(this.#checker, type),
    )
    const successor = isClassInstance(was) && this.#successors.get(was.symbol)
    if (successor) {
      // Its members are compared once, under its export.
      if (successor === now.symbol) return this.#pairwise(wasArguments, nowArguments, flow)
      const current = this.#checker.getDeclaredTypeOfSymbol(successor)
      if (flow === IN && this.#checker.isTypeAssignableTo(current, now)) return []
    }
    if (isPlainObject(was) && isPlainObject(now))
      return this.#members(was, now, flowOfObject(was, flow))
    if (isOpenMapping(was) && isOpenMapping(now)) return this.#mappings(was, now, flow)

    // This is what tells `Array` from `ReadonlyArray`, and `Promise` from `PromiseLike`.
    const offered = new Set(giver.getProperties().map((each) => each.escapedName))
    const hasAllMembers = taker
      .getProperties()
      .every((each) => isOptional(each) || offered.has(each.escapedName))
    if (hasAllMembers && isTuple(was) && isTuple(now))
      return this.#elements(
        elementsOf(this.#checker, was),
        elementsOf(this.#checker, now),
        flow,
        (name) => `[${name}]`,
      )
    if (
      hasAllMembers &&
      isForeign(was) &&
      isForeign(now) &&
      wasArguments.length &&
      nowArguments.length
    )
      return this.#pairwise(wasArguments, nowArguments, flow)
    return this.#checker.isTypeAssignableTo(giver, taker) ? [] : this.#mismatch(was, now, flow)
  }

  #members(was, now, flow) {
    const [before, after] = [membersOf(was), membersOf(now)]
    const changed = [...before].flatMap(([name, member]) =>
      under(
        `.${name}`,
        after.has(name)
          ? this.#member(member, after.get(name), flowOfMember(member, flow))
          : found('was removed'),
        member.declarations?.[0],
      ),
    )
    const isDemanded = (member) =>
      flow === IN
        ? !isOptional(member)
        : hasModifier(member.valueDeclaration, ModifierFlags.Abstract)
    const demanded = [...after]
      .filter(([name, member]) => !before.has(name) && isDemanded(member))
      .flatMap(([name, member]) =>
        under(`.${name}`, found('is new and required'), member.declarations?.[0]),
      )
    const indexed = partsOf(was)
      .filter(isPlainObject)
      .flatMap((part) => this.#checker.getIndexInfosOfType(part))
      .flatMap(({ keyType, type }) => {
        const next = this.#checker.getIndexInfosOfType(now).find((each) => each.keyType === keyType)
        return under(
          `[${this.#print(keyType)}]`,
          next ? this.types(type, next.type, flow) : found('was removed'),
        )
      })
    const called = [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
      this.#overloads(
        ...[was, now].map((type) => this.#checker.getSignaturesOfType(type, kind)),
        flow,
      ),
    )
    return [...changed, ...demanded, ...indexed, ...called]
  }

  #member(was, now, flow) {
    if (flow === IN && isOptional(was) && !isOptional(now)) return found('became required')
    if (flow === OUT && !isOptional(was) && isOptional(now)) return found('became optional')
    if (flow === OUT && !isReadonly(was) && isReadonly(now)) return found('became readonly')
    const [wasType, nowType] = [was, now].map((member) => this.#checker.getTypeOfSymbol(member))
    return [
      ...restrictions(was.valueDeclaration, now.valueDeclaration),
      ...this.types(wasType, nowType, flow),
      ...(flow === OUT && /status$/i.test(was.name) ? this.#newStatuses(wasType, nowType) : []),
    ]
  }

  /** Programs handle every status, so this list of names may not grow as others may. */
  #newStatuses(was, now) {
    return alternativesOf(this.#checker, now)
      .filter((type) => type.isStringLiteral() && !this.#checker.isTypeAssignableTo(type, was))
      .flatMap((type) => found(`may now give ${this.#print(type)}`))
  }

  #overloads(before, after, flow) {
    if (before.length && !after.length) return found('can no longer be called')
    return before.flatMap((was, index) => {
      const candidates = [after[index] ?? after.at(-1), ...after]
      const findings = unlessAnyPasses(candidates, (now) => this.#signature(was, now, flow))
      return findings.length && after.length < before.length
        ? found(`lost overload ${index + 1}`)
        : findings
    })
  }

  #signature(was, now, flow) {
    const [wasResult, nowResult] = [was.getReturnType(), now.getReturnType()]
    const isResultIgnored = giverFirst(flow, wasResult, nowResult)[1].flags & TypeFlags.Void
    const [wasGuard, nowGuard] = [was, now].map(
      (each) => this.#checker.getTypePredicateOfSignature(each)?.type,
    )
    const isGuardLost = wasGuard && (!nowGuard || this.types(wasGuard, nowGuard, flow).length)
    return [
      ...restrictions(was.declaration, now.declaration),
      ...(was.typeParameters ? this.#typeParameters(was.typeParameters, now.typeParameters) : []),
      ...this.#elements(
        parametersOf(this.#checker, was),
        parametersOf(this.#checker, now),
        reversed(flow),
        (name) => `(${name})`,
      ),
      ...under('()', isResultIgnored ? [] : this.types(wasResult, nowResult, flow)),
      ...(isGuardLost ? found(`no longer narrows to ${this.#print(wasGuard)}`) : []),
    ]
  }

  /** Parameters, or the elements of a tuple. */
  #elements(before, after, flow, stepTo) {
    const rest = after.find(({ isRest }) => isRest)
    const changed = before.flatMap((was, index) => {
      const now = after[index] ?? rest
      const compare = () => {
        if (!now || (was.isRest && !rest)) return found('was removed')
        if (flow === IN && now.isRequired && !was.isRequired) return found('became required')
        return this.types(was.type, now.type, flow)
      }
      return under(stepTo(was.name), compare())
    })
    const demanded = after
      .slice(before.length)
      .filter(({ isRequired }) => flow === IN && isRequired)
      .flatMap(({ name }) => under(stepTo(name), found('is new and required')))
    return [...changed, ...demanded]
  }

  #typeParameters(before = [], after = []) {
    const boundOf = (type) => type.getConstraint() ?? this.#checker.getUnknownType()
    const compare = (was, now) => {
      if (!now) return found('was removed')
      if (!was) return now.getDefault() ? [] : found('is new and required')
      if (was.getDefault() && !now.getDefault()) return found('lost its default')
      return [
        ...this.types(boundOf(was), boundOf(now), IN),
        ...(was.getDefault()
          ? under(' by default', this.types(was.getDefault(), now.getDefault(), OUT))
          : []),
      ]
    }
    return [...before, ...after.slice(before.length)].flatMap(({ symbol }, index) =>
      under(`<${symbol.name}>`, compare(before[index], after[index])),
    )
  }

  // The next two cannot be evaluated without type arguments, so they are compared as written.

  #conditionals(was, now, flow) {
    const testOf = (type) => [type.checkType, type.extendsType]
    const branchesOf = ({ root: { node } }) => this.#typesAt(node.trueType, node.falseType)
    return [
      ...this.#pairwise(testOf(was), testOf(now), EITHER),
      ...this.#pairwise(branchesOf(was), branchesOf(now), flow),
      ...this.#aliasArguments(was, now),
    ]
  }

  #mappings(was, now, flow) {
    const nodes = [was, now].map(({ symbol }) => symbol.declarations[0])
    const addsOptional = ({ questionToken }) =>
      Boolean(questionToken) && questionToken.kind !== ts.SyntaxKind.MinusToken
    const [giver, taker] = giverFirst(flow, ...nodes)
    if (addsOptional(giver) && !addsOptional(taker)) return this.#mismatch(was, now, flow)
    return [
      ...this.#pairwise(
        ...nodes.map((node) => this.#typesAt(node.typeParameter.constraint, node.type)),
        flow,
      ),
      ...this.#aliasArguments(was, now),
    ]
  }

  #aliasArguments(was, now) {
    const isSameAlias = was.aliasSymbol?.name === now.aliasSymbol?.name
    return isSameAlias ? this.#pairwise(was.aliasTypeArguments, now.aliasTypeArguments, EITHER) : []
  }

  #pairwise(before = [], after = [], flow) {
    return before
      .slice(0, after.length)
      .flatMap((was, index) => this.types(was, after[index], flow))
  }

  #typesAt(...nodes) {
    return nodes.map((node) => this.#checker.getTypeFromTypeNode(node))
  }

  #mismatch(was, now, flow) {
    return found(
      `${flow === IN ? 'accepts' : 'gives'} ${this.#print(now)} instead of ${this.#print(was)}`,
    )
  }

  #print(type) {
    return this.#checker.typeToString(type)
  }
}

/** The modifiers that a declaration has gained, of those that forbid something. */
export const restrictions = (was, now) =>
  ['Private', 'Protected', 'Abstract']
    .filter(
      (name) => hasModifier(now, ModifierFlags[name]) && !hasModifier(was, ModifierFlags[name]),
    )
    .flatMap((name) => found(`became ${name.toLowerCase()}`))
