import { deepStrictEqual } from 'node:assert'
import { measuringProgram } from './bundle.js'
import { HOSTS } from './hosts.js'

/**
 * Measures every case on every side, and gives each one's figures by side, one for each process. A
 * process runs one case, since it would inherit the heap and the compiled code of any before it.
 * The control is the first side's first case once more, in the place of another library.
 */
export async function compare(cases, group, isWanted = () => true) {
  const { sides, seconds, warmUps, repeats } = group
  const endsAt = performance.now() + seconds * 1000
  const host = await HOSTS[group.host](group.needsDom)
  try {
    const series = await seriesOf(cases, sides, host, isWanted)
    const settings = JSON.stringify({ warmUps, repeats })
    const checks = new Map()
    const startedAt = performance.now()
    let processes = 0
    const hasTimeForRound = () =>
      performance.now() + (performance.now() - startedAt) / processes < endsAt
    const wantsRound = () =>
      group.processes ? processes < group.processes : processes < 3 || hasTimeForRound()
    // A row's processes are spread over the whole run, so that a busy spell cannot take them all.
    for (; series.length && wantsRound(); processes++) {
      for (const { name, code, figures, colds } of processes % 2 ? series.toReversed() : series) {
        const call = `measure(cases[${JSON.stringify(name)}], ${settings})`
        const { figure, cold, check } = await host.evaluate(code, call)
        if (!checks.has(name)) checks.set(name, check)
        deepStrictEqual(check, checks.get(name), `The runs of "${name}" disagree`)
        figures.push(Number(figure.toPrecision(4)))
        colds.push(Number(cold.toPrecision(4)))
      }
    }
    const [rows, firstRuns] = [{}, {}]
    for (const { name, side, figures, colds } of series.filter(({ side }) => side)) {
      ;(rows[name] ??= {})[side] = figures
      ;(firstRuns[name] ??= {})[side] = colds
    }
    const control = series.find(({ side }) => !side)?.figures
    return { host: host.name, processes, rows, control, ...(warmUps && { firstRuns }) }
  } finally {
    await host.close()
  }
}

/** In the order of a round, in which the sides of a case follow each other. */
async function seriesOf(cases, sides, host, isWanted) {
  const programs = []
  for (const [side, [suite, library]] of Object.entries(sides)) {
    const code = await measuringProgram(suite, cases, library)
    programs.push({ side, code, names: await host.evaluate(code, 'Object.keys(cases)') })
  }
  const [first] = programs
  return first.names
    .filter(isWanted)
    .flatMap((name, row) =>
      [
        ...(row ? [] : [{ code: first.code }]),
        ...programs.filter(({ names }) => names.includes(name)),
      ].map(({ side, code }) => ({ name, side, code, figures: [], colds: [] })),
    )
}
