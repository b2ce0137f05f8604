import ts from 'typescript'
import { Comparison, restrictions } from './comparison.js'
import { found, onePerCause, under } from './findings.js'
import { flowOfExport, OUT } from './flow.js'
import { loadTogether } from './program.js'
import { ownerOf } from './shapes.js'

const isSame = (a, b) => a?.symbol === b.symbol && a.isValue === b.isValue

/** What would break a program written against `released`, as `entry: Export.member problem`. */
export function breakingChanges(released, current) {
  const { checker, surfaces } = loadTogether([released, current])
  const [before, after] = surfaces
  const pairs = [...before]
    .filter(([entry]) => after.has(entry))
    .flatMap(([entry, exports]) =>
      [...exports].map(([name, was]) => ({ entry, name, was, now: after.get(entry).get(name) })),
    )
  // Where entries disagree on a successor, the first stands.
  const successors = new Map(
    pairs
      .filter(({ now }) => now)
      .toReversed()
      .map(({ was, now }) => [was.symbol, now.symbol]),
  )
  const comparison = new Comparison(checker, successors)

  function compare({ name, was, now }) {
    if (!now) return found('was removed')
    if (was.isValue && !now.isValue) return found('is now only a type')
    const [wasType, isType] = [was, now].map(({ symbol }) => symbol.flags & ts.SymbolFlags.Type)
    if (wasType && !isType) return found('is no longer a type')
    const asValue = () => [
      ...restrictions(was.symbol.valueDeclaration, now.symbol.valueDeclaration),
      ...comparison.types(
        checker.getTypeOfSymbol(was.symbol),
        checker.getTypeOfSymbol(now.symbol),
        OUT,
      ),
    ]
    return [
      ...(wasType ? comparison.declared(was.symbol, now.symbol, flowOfExport(name)) : []),
      ...(was.isValue ? asValue() : []),
    ]
  }

  // What many entries export, and none has changed on its own, is reported under the first.
  const isRepeat = ({ was, now }, index) =>
    now &&
    pairs.slice(0, index).some((earlier) => isSame(earlier.was, was) && isSame(earlier.now, now))
  const findings = pairs
    .filter((pair, index) => !isRepeat(pair, index))
    .flatMap((pair) => under(`${pair.entry}: ${pair.name}`, compare(pair)))
  const isAtHome = ({ path, member }) => member && path[0].endsWith(` ${ownerOf(member)}`)
  return [
    ...[...before.keys()]
      .filter((entry) => !after.has(entry))
      .map((entry) => `${entry} was removed`),
    ...onePerCause(findings, (finding) => (isAtHome(finding) ? 0 : 100) + finding.path.length).map(
      ({ path, problem }) => `${path.join('')} ${problem}`,
    ),
  ]
}
