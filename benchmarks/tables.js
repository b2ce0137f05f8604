// Markdown tables of what `compare` gives.
import { OURS, PEER } from './groups.js'
import { geometricMean, median, spread } from './statistics.js'

export const format = (figure, digits = 3) =>
  figure.toLocaleString('en', { maximumSignificantDigits: digits })

export const timesBetter = (row) => median(row[PEER]) / median(row[OURS])

export const meanOf = (rows) => geometricMean(Object.values(rows).map(timesBetter))

function controlOf({ rows, control }) {
  const [first] = Object.values(Object.values(rows)[0])
  return median(control) / median(first)
}

export const markdownTable = (columns, rows) =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')

const cellOf = (figures) =>
  figures ? `${format(median(figures))} ±${Math.round(spread(figures) * 100)}%` : ''

/** The table of one group, and a line on how it was measured. */
export function tableOf(group, result) {
  const rows = Object.entries(result.rows)
  const sides = Object.keys(rows[0][1])
  const better = sides.length > 2 ? `Times better than ${PEER}` : 'Times better'
  const ratios = Object.entries({
    [better]: result.rows,
    'On a first run': result.firstRuns,
  }).filter(([, compared]) => compared && sides.includes(PEER))
  const lines = rows.map(([name, row]) => [
    name,
    ...sides.map((side) => cellOf(row[side])),
    ...ratios.map(([, compared]) => (row[PEER] ? format(timesBetter(compared[name])) : '')),
  ])
  if (group === 'everyday')
    lines.push([
      'geometric mean',
      '',
      '',
      ...ratios.map(([, compared]) => format(meanOf(compared))),
    ])
  const table = markdownTable(['Work', ...sides, ...ratios.map(([title]) => title)], lines)
  return `${table}\n\n${methodOf(result)}`
}

function methodOf(result) {
  const { host, processes } = result
  const control = controlOf(result)
  const doubt =
    Math.abs(control - 1) > 0.1 || processes < 3
      ? ' **These figures are rough:** they need a quieter machine, or more processes.'
      : ''
  const count = processes === 1 ? '1 process' : `${processes} processes`
  return `${host}, ${count}. Control: ${control.toFixed(2)}.${doubt}`
}
